using System.Collections;
using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Congest;

/// <summary>What a value is made of, for comparing it and for showing it.</summary>
enum Form
{
    /// <summary>Its own <c>Equals</c> has the last word.</summary>
    Whole,
    Sequence,
    Set,
    Dictionary,

    /// <summary>A record, tuple or struct whose <c>Equals</c> nobody wrote, and so goes field by field.</summary>
    Fields,
}

/// <summary>Looks inside values of any type.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "Only members that nothing uses are trimmed.")]
static class Structure
{
    const int MostItemsShown = 12;
    const int DeepestShown = 4;
    const BindingFlags Own =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    static readonly ConcurrentDictionary<Type, Form> Forms = new();
    static readonly ConcurrentDictionary<Type, FieldInfo[]> Fields = new();

    public static Form FormOf(object value) => Forms.GetOrAdd(value.GetType(), Classify);

    public static FieldInfo[] FieldsOf(Type type) => Fields.GetOrAdd(
        type, static type => [.. type.BaseType is { } parent ? FieldsOf(parent) : [], .. type.GetFields(Own)]);

    /// <summary>The compiler names the field behind a property "&lt;Name&gt;...".</summary>
    public static string NameOf(FieldInfo field) =>
        field.Name[0] == '<' ? field.Name[1..field.Name.IndexOf('>')] : field.Name;

    /// <summary>The items, or null for a default <c>ImmutableArray</c>, which cannot be walked.</summary>
    public static List<object?>? ItemsOf(object collection)
    {
        try
        {
            return [.. ((IEnumerable)collection).Cast<object?>()];
        }
        catch (InvalidOperationException) when (collection is ValueType)
        {
            return null;
        }
    }

    /// <summary>A value for people, with the first items of each collection in it.</summary>
    public static string Show(object? value, int depth = 0)
    {
        if (value is null) return "null";
        if (depth > DeepestShown) return "…";
        var form = FormOf(value);
        if (form is Form.Sequence or Form.Set or Form.Dictionary) return ShowItems(value, depth);

        // Whatever has no text of its own prints the name of its type, which says nothing.
        var text = FormattableString.Invariant($"{value}");
        var isClear = text != value.GetType().ToString() && !text.Contains('`') && !text.Contains("[]");
        if (isClear || form == Form.Whole) return text;
        var fields = FieldsOf(value.GetType())
            .Select(field => $"{NameOf(field)} = {Show(field.GetValue(value), depth + 1)}");
        return $"{{ {string.Join(", ", fields)} }}";
    }

    /// <summary>Such as <c>List&lt;Int32&gt;</c>.</summary>
    public static string NameOf(Type type) => type.IsGenericType
        ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GenericTypeArguments.Select(NameOf))}>"
        : type.Name;

    static string ShowItems(object collection, int depth)
    {
        if (ItemsOf(collection) is not { } items) return "default";
        var shown = items.Take(MostItemsShown).Select(item => Show(item, depth + 1));
        return $"[{string.Join(", ", shown)}{(items.Count > MostItemsShown ? ", …" : "")}]";
    }

    static Form Classify(Type type)
    {
        if (type == typeof(string)) return Form.Whole;
        var equals = type.GetMethod(nameof(Equals), [type]) ?? type.GetMethod(nameof(Equals), [typeof(object)])!;
        if (type.IsAssignableTo(typeof(ITuple)) || IsWrittenByCompiler(equals)) return Form.Fields;

        // The collections of .NET that have an Equals of their own only compare references in it.
        var isInherited = equals.DeclaringType == typeof(object) || equals.DeclaringType == typeof(ValueType);
        var isFromDotnet = type.Namespace?.StartsWith("System", StringComparison.Ordinal) == true;
        if (type.IsAssignableTo(typeof(IEnumerable)) && (isInherited || isFromDotnet)) return ClassifyCollection(type);
        return type.IsValueType && isInherited ? Form.Fields : Form.Whole;
    }

    static Form ClassifyCollection(Type type)
    {
        if (type.IsAssignableTo(typeof(IDictionary))) return Form.Dictionary;
        var isSet = type.GetInterfaces().Any(contract =>
            contract.IsGenericType && contract.GetGenericTypeDefinition() == typeof(IReadOnlySet<>));
        return isSet ? Form.Set : Form.Sequence;
    }

    static bool IsWrittenByCompiler(MethodInfo method) =>
        method.IsDefined(typeof(CompilerGeneratedAttribute))
        || method.DeclaringType!.IsDefined(typeof(CompilerGeneratedAttribute));
}
