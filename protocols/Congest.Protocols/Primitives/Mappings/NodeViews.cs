namespace Congest.Protocols;

/// <summary>Small mappings that many steps share. Each node applies them to its own values.</summary>
static class NodeViews
{
    public static PerNode<bool> Is(this PerNode<NodeId> values, NodeId common) =>
        values.Map(common, static (own, common) => own == common);

    public static PerNode<bool> Is(this PerNode<NodeId> values, PerNode<NodeId> others) =>
        values.Zip(others, static (own, other) => own == other);

    /// <summary>1 where a condition holds, and 0 elsewhere.</summary>
    public static PerNode<Count> AsCount(this PerNode<bool> condition) =>
        condition.Map(static holds => (Count)(holds ? 1 : 0));

    public static PerNode<T?> AsOptional<T>(this PerNode<T> values) where T : struct =>
        values.Map(static own => (T?)own);

    /// <summary>The value where a condition holds, and none elsewhere.</summary>
    public static PerNode<T?> Where<T>(this PerNode<T> values, PerNode<bool> condition) where T : struct =>
        values.Zip(condition, static (own, holds) => holds ? own : (T?)null);

    /// <summary>A list of the node's value, or an empty one.</summary>
    public static PerNode<IReadOnlyList<T>> AsList<T>(this PerNode<T?> values) where T : struct =>
        values.Map(static IReadOnlyList<T> (own) => own is { } value ? [value] : []);

    /// <summary>Each node's offer of a cut with this weight and name.</summary>
    public static PerNode<Offer<TName>> Named<[MaxWidth(4, 4)] TName>(
        this PerNode<Weight> weights, PerNode<TName> names)
        where TName : struct, IPayload<TName>, IComparable<TName> =>
        weights.Zip(names, static (weight, name) => new Offer<TName>(weight, name));
}
