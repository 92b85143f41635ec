using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Congest;

/// <summary>Refuses to hand several nodes one object through which they could talk without messages.</summary>
static class Sharing
{
    public const BindingFlags InstanceFields = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    static readonly ConcurrentDictionary<Type, bool> Immutable = new();

    public static bool IsShareable<T>(T value) => value switch
    {
        null => true,
        Delegate code => !Captures(code),
        _ => IsImmutable(value.GetType()),
    };

    public static T Require<T>(T value)
    {
        if (value is Delegate code) RequireStatic(code);
        else if (value is not null && !IsImmutable(value.GetType()))
        {
            throw new ModelViolationException(
                $"Nodes cannot share a value of type {value.GetType()}: one could change it and another see the "
                + "change. Share structs, immutable collections and sealed classes with read-only fields, or let each "
                + "node make its own with Map.");
        }

        return value;
    }

    public static void RequireStatic(Delegate code)
    {
        ArgumentNullException.ThrowIfNull(code);
        if (Captures(code))
        {
            throw new ModelViolationException(
                "A function that nodes call may not capture anything. Make the lambda static, and pass common "
                + "knowledge as an argument.");
        }
    }

    /// <summary>The instance fields of a type and of its base classes, in the order of their declaration.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "Only fields that nothing uses are trimmed.")]
    public static IEnumerable<FieldInfo> FieldsOf(Type type) => type
        .GetFields(InstanceFields | BindingFlags.DeclaredOnly)
        .OrderBy(field => field.MetadataToken)
        .Concat(type.BaseType is { } parent ? FieldsOf(parent) : []);

    public static bool IsImmutable(Type type) => Immutable.GetOrAdd(type, static type => IsImmutable(type, []));

    static bool Captures(Delegate code) => code.Target is { } target && FieldsOf(target.GetType()).Any();

    static bool IsImmutable(Type type, HashSet<Type> entered)
    {
        if (type.IsPrimitive || type.IsEnum || type == typeof(string) || type == typeof(System.Numerics.BigInteger))
            return true;
        if (type == typeof(PortSet) || type == typeof(PortList) || !entered.Add(type)) return true;
        if (IsImmutableCollection(type)) return type.GenericTypeArguments.All(item => MayBeHeld(item, entered));
        if (type.IsArray || type.IsPointer || type.IsSubclassOf(typeof(Delegate))) return false;

        // Each node gets its own copy of a struct, so its fields need not be read-only.
        return FieldsOf(type)
            .All(field => (type.IsValueType || field.IsInitOnly) && MayBeHeld(field.FieldType, entered));
    }

    // A field of a type that is not sealed could hold a mutable subclass.
    static bool MayBeHeld(Type type, HashSet<Type> entered) =>
        (type.IsSealed || IsImmutableCollection(type)) && IsImmutable(type, entered);

    public static bool IsImmutableCollection(Type type) =>
        (type.Namespace is "System.Collections.Immutable" or "System.Collections.Frozen"
            && type is { IsInterface: false, IsNested: false })
        || (type.IsGenericType && type.GetGenericTypeDefinition() == typeof(Table<>));
}
