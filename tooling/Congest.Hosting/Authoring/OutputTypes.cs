using System.Collections;
using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Congest.Hosting;

enum OutputKind { Number, Truth, Category, Ports, Collection, Record }

/// <summary>A property or a field of an output.</summary>
sealed record Member(string Name, Type Type, Func<object, object?> Read, IList<string?>? TupleNames);

/// <summary>What the type of an output says about how to show it.</summary>
static class OutputTypes
{
    public static OutputKind KindOf(Type declared)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        if (type == typeof(bool)) return OutputKind.Truth;
        if (type.IsEnum || type == typeof(string) || type == typeof(char) || type == typeof(NodeId))
            return OutputKind.Category;
        if (type == typeof(Count) || type == typeof(BigCount) || type == typeof(Weight) || type == typeof(Real)
            || Implements(type, typeof(INumber<>)))
            return OutputKind.Number;
        if (type == typeof(Port) || type.IsAssignableTo(typeof(IEnumerable<Port>))) return OutputKind.Ports;
        if (type.IsAssignableTo(typeof(IEnumerable)) || Is(type, typeof(PortMap<>))) return OutputKind.Collection;
        return type.IsAssignableTo(typeof(IFormattable)) || !MembersOf(type).Any()
            ? OutputKind.Category
            : OutputKind.Record;
    }

    public static bool Is(Type type, Type definition) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == definition;

    /// <summary>Whether this is the class that the generator writes for a protocol's outputs.</summary>
    public static bool IsGenerated(Type type) => type.DeclaringType?.IsSubclassOf(typeof(ProtocolNode)) == true
        && type.GetProperty(nameof(RunCounts.TerminationCharged)) is not null;

    /// <summary>Whether the author made the type on the spot, and so means every member of it.</summary>
    public static bool IsImprovised(Type type) =>
        type.IsAssignableTo(typeof(ITuple)) || type.IsDefined(typeof(CompilerGeneratedAttribute));

    /// <summary>A tuple's names exist only in an attribute where it is declared, outermost tuple first.</summary>
    public static IList<string?>? TupleNames(ICustomAttributeProvider declaration) =>
        declaration.GetCustomAttributes(typeof(TupleElementNamesAttribute), inherit: false) is
            [TupleElementNamesAttribute names] ? names.TransformNames : null;

    /// <summary>The members that a reader sees, named in camel case as the rest of the JSON is.</summary>
    public static IEnumerable<Member> MembersOf(Type type, IList<string?>? tupleNames = null)
    {
        var names = type.IsAssignableTo(typeof(ITuple)) ? tupleNames : null;
        var own = names is null ? 0 : type.GenericTypeArguments.Length;
        foreach (var (at, field) in type.GetFields(BindingFlags.Instance | BindingFlags.Public).Index())
        {
            var name = at < own ? names!.ElementAtOrDefault(at) : null;
            yield return new(Camel(name ?? field.Name), field.FieldType, field.GetValue, TupleNames(field));
        }

        var properties = type.GetProperties(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic);
        foreach (var property in properties.Where(IsShown).OrderBy(property => property.MetadataToken))
            yield return new(Camel(property.Name), property.PropertyType, property.GetValue, TupleNames(property));
    }

    static bool IsShown(PropertyInfo property) => IsGenerated(property.DeclaringType!)
        ? Is(property.PropertyType, typeof(PerNode<>))
        : property is { GetMethod.IsPublic: true, PropertyType.IsByRefLike: false }
            && property.GetIndexParameters() is [];

    static bool Implements(Type type, Type definition) => type.GetInterfaces().Any(face => Is(face, definition));

    static string Camel(string name) => System.Text.Json.JsonNamingPolicy.CamelCase.ConvertName(name);
}
