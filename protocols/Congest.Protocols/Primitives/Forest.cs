namespace Congest.Protocols;

/// <summary>Rooted trees that cover the network, and what they can all do at once in as many rounds as they are high.</summary>
public class Forest
{
    internal Forest(Network network, PerNode<TreeLinks> links, PerNode<Count> depth, Count height) =>
        (Network, Links, Depth, Height) = (network, links, depth, height);

    /// <summary>The network.</summary>
    public Network Network { get; }

    /// <summary>Each node's parent and children.</summary>
    public PerNode<TreeLinks> Links { get; }

    /// <summary>Each node's distance from its root.</summary>
    public PerNode<Count> Depth { get; }

    /// <summary>The greatest depth, h.</summary>
    public Count Height { get; }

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
}
