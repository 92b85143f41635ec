using System.Collections;
using System.Reflection;

namespace Congest;

/// <summary>Lets each node have mutable objects of its own, and refuses one that two nodes could reach.</summary>
sealed class Ownership
{
    readonly Dictionary<object, NodeId> owners = new(ReferenceEqualityComparer.Instance);
    readonly Dictionary<Type, FieldInfo[]> fields = [];

    public T Give<T>(T value, NodeId node)
    {
        if (value is null || Sharing.IsImmutable(value.GetType())) return value;
        HashSet<object> seen = new(ReferenceEqualityComparer.Instance);
        Stack<object?> pending = new([value]);
        while (pending.TryPop(out var part))
        {
            if (part is null || Sharing.IsImmutable(part.GetType()) || !seen.Add(part)) continue;
            if (part is Delegate code)
            {
                Sharing.RequireStatic(code);
                continue;
            }

            if (CanChange(part) && !owners.TryAdd(part, node))
            {
                throw new ModelViolationException(
                    $"Nodes {owners[part]} and {node} cannot share a value of type {part.GetType()}: one could change "
                    + "it and the other see the change. Make a new one for each node, or use an immutable type.");
            }

            foreach (var inner in PartsOf(part)) pending.Push(inner);
        }

        return value;
    }

    bool CanChange(object value) => value switch
    {
        Array array => array.Length > 0,
        ValueType => false,
        _ => !Sharing.IsImmutableCollection(value.GetType()) && FieldsOf(value).Any(field => !field.IsInitOnly),
    };

    IEnumerable PartsOf(object value) => value switch
    {
        Array array when array.GetType().GetElementType() is { IsValueType: true } item && Sharing.IsImmutable(item) =>
            Array.Empty<object>(),
        IEnumerable items when value is Array || Sharing.IsImmutableCollection(value.GetType()) => items,
        _ => FieldsOf(value).Select(field => field.GetValue(value)),
    };

    FieldInfo[] FieldsOf(object value)
    {
        var type = value.GetType();
        if (!fields.ContainsKey(type)) fields[type] = [.. Sharing.FieldsOf(type)];
        return fields[type];
    }
}
