namespace Congest.Protocols;

/// <summary>
/// Rooted trees that cover the network, and what they can all do at once in as many rounds as they are high.
/// </summary>
public class Forest
{
    internal Forest(Network network, PerNode<TreeLinks> links, PerNode<Count> depth, Count height)
    {
        (Network, Links, Depth, Height) = (network, links, depth, height);
        IsRoot = links.Map(static links => links.IsRoot);
        Parent = links.Map(static links => links.Parent);
        Children = links.Map(static links => links.Children);
    }

    /// <summary>The network.</summary>
    public Network Network { get; }

    /// <summary>Each node's parent and children.</summary>
    public PerNode<TreeLinks> Links { get; }

    /// <summary>Each node's distance from its root.</summary>
    public PerNode<Count> Depth { get; }

    /// <summary>The greatest depth, h.</summary>
    public Count Height { get; }

    internal PerNode<bool> IsRoot { get; }

    internal PerNode<Port?> Parent { get; }

    internal PerNode<PortSet> Children { get; }

    /// <summary>Each node learns the combination of the values in its subtree, in any order. h rounds.</summary>
    public PerNode<T> Convergecast<[MaxWidth(6)] T>(PerNode<T> values, [NodeCode] Func<T, T, T> combine)
        where T : struct, IPayload<T> =>
        Protocols.Convergecast<T>.Run(Network, Links, values, combine, Until.Round(Height)).Value;

    /// <summary>Each node learns the combination of the values from its root down to itself. h rounds.</summary>
    public PerNode<T> Downcast<[MaxWidth(6)] T>(PerNode<T> values, [NodeCode] Func<T, T, T> combine)
        where T : struct, IPayload<T> =>
        Protocols.Downcast<T>.Run(Network, Links, values, combine, Until.Round(Height)).Value;

    /// <summary>Each node learns the value of its root. h rounds.</summary>
    public PerNode<T> Broadcast<[MaxWidth(6)] T>(PerNode<T> values) where T : struct, IPayload<T> =>
        Downcast(values, static (above, _) => above);

    /// <summary>Each node learns the combination of all the values in its tree. 2h rounds.</summary>
    public PerNode<T> Combine<[MaxWidth(6)] T>(PerNode<T> values, [NodeCode] Func<T, T, T> combine)
        where T : struct, IPayload<T> =>
        Broadcast(Convergecast(values, combine));

    /// <summary>
    /// Each node learns its side of a cut, given the nodes that are not on their parent's side. h rounds.
    /// </summary>
    internal PerNode<bool> Sides(PerNode<bool> crossesOver) =>
        Downcast(crossesOver.AsCount(), static (above, own) => above ^ own).Map(static parity => parity == 1);

    /// <summary>
    /// Each node learns the combination of the items in its subtree whose key is its depth. O(h) rounds.
    /// </summary>
    internal PerNode<T?> CombineByDepth<[MaxWidth(5)] T>(
        PerNode<IReadOnlyList<Keyed<T>>> items, [NodeCode] Func<T, T, T> combine, Until quiet)
        where T : struct, IPayload<T> =>
        KeyedConvergecast<T>.Run(Network, Links, items, Depth.AsOptional(), combine, quiet.OrRound(2 * Height + 1))
            .Kept.Map(static kept => kept is [var own] ? own.Value : (T?)null);
}
