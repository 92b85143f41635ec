namespace Congest.Protocols;

/// <summary>
/// Rooted trees that cover the network, and what they can all do at once in as many rounds as they are high.
/// </summary>
public class Forest
{
    PerNode<Port?>? parent;
    PerNode<PortSet>? children;

    internal Forest(Network network, PerNode<TreeLinks> links, PerNode<Count> depth, Count height)
    {
        Network = network;
        Links = links;
        Depth = depth;
        Height = height;
        IsRoot = links.Map(static links => links.IsRoot);
    }

    /// <summary>The network.</summary>
    public Network Network { get; }

    /// <summary>Each node's parent and children.</summary>
    public PerNode<TreeLinks> Links { get; }

    /// <summary>Each node's distance from its root.</summary>
    public PerNode<Count> Depth { get; }

    /// <summary>h: the greatest depth, or the bound on it that <see cref="From"/> was given.</summary>
    public Count Height { get; }

    /// <summary>Whether each node is the root of its tree.</summary>
    public PerNode<bool> IsRoot { get; }

    internal PerNode<Port?> Parent => parent ??= Links.Map(static links => links.Parent);

    internal PerNode<PortSet> Children => children ??= Links.Map(static links => links.Children);

    /// <summary>The forest in which each node knows its parent. It takes h + 1 rounds, and no BFS tree.</summary>
    /// <param name="network">The network.</param>
    /// <param name="parent">Each node's parent; null at a root.</param>
    /// <param name="height">h, a bound on the depths that all nodes know.</param>
    /// <exception cref="ProtocolException">The parents are no forest of that height. The network stops.</exception>
    public static Forest From(Network network, PerNode<Port?> parent, Count height)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(height.Value, nameof(height));
        network.RequireReliable("Building a forest");
        var adopted = AdoptChildren.Run(network, parent, height, Until.Round(height + 1));
        var depth = adopted.Depth.Map(height, static (depth, height) => depth ?? throw new ArgumentException(
            $"The parents are no forest of height {height}: from this node they lead into a cycle, or take more steps "
            + "than that to a root."));
        return new Forest(network, adopted.Links, depth, height);
    }

    /// <summary>A BFS tree of each component of a subgraph, in as many rounds as the widest is across.</summary>
    /// <param name="bfs">The network's BFS tree, which tells the nodes when all are done.</param>
    /// <param name="edges">Each node's edges in the subgraph. It is refused unless both ends of each agree.</param>
    public static Forest Spanning(BfsTree bfs, PerNode<PortSet> edges)
    {
        bfs.Network.RequireSubgraph(edges);
        var election = LeaderElection.Run(bfs.Network, edges, (NodeId?)null, bfs.Quiet);
        return new Forest(bfs.Network, election.Links, election.Depth, bfs.Max(election.Height));
    }

    /// <summary>Roots each tree of a forest at a given node. All learn the greatest height.</summary>
    /// <param name="bfs">The network's BFS tree.</param>
    /// <param name="edges">Each node's edges in the forest. Both ends of an edge must agree.</param>
    /// <param name="isRoot">True at one node of each tree.</param>
    /// <param name="maxHeight">A bound on the heights.</param>
    internal static Forest Of(BfsTree bfs, PerNode<PortSet> edges, PerNode<bool> isRoot, long maxHeight)
    {
        var rooted = Reroot.Run(bfs.Network, edges, isRoot, bfs.Quiet.OrRound(maxHeight));
        return new Forest(bfs.Network, rooted.Links, rooted.Depth, bfs.Max(rooted.Depth));
    }

    /// <summary>
    /// Runs an algorithm on the graph in which each tree is one node, with its root's ID. Every member learns its
    /// tree's result. A round there takes up to 2h + 1 rounds here, and more if many messages share an edge of a tree.
    /// </summary>
    /// <param name="algorithm">Gives each tree a number, a truth value, or a struct of these.</param>
    /// <param name="until">How the nodes know that all is over.</param>
    /// <param name="count">
    /// The number of trees, if the nodes have learnt it. Without it, the trees have the host's n.
    /// </param>
    public PerNode<T> Contract<T>(
        Func<ClusterGraph, PerNode<T>> algorithm, Until until = default, Count? count = null) =>
        Network.Contract(Parent, algorithm, until, count);

    /// <summary>Each node learns the combination of the values in its subtree, in any order. h rounds.</summary>
    public PerNode<T> Convergecast<[MaxWidth(6, 13)] T>(PerNode<T> values, [NodeCode] Func<T, T, T> combine)
        where T : struct =>
        Protocols.Convergecast<T>.Run(Network, Links, values, combine, Until.Round(Height)).Value;

    /// <summary>Each node learns the combination of the values from its root down to itself. h rounds.</summary>
    public PerNode<T> Downcast<[MaxWidth(6, 13)] T>(PerNode<T> values, [NodeCode] Func<T, T, T> combine)
        where T : struct =>
        Protocols.Downcast<T>.Run(Network, Links, values, combine, Until.Round(Height)).Value;

    /// <summary>Each node learns the value of its root. h rounds.</summary>
    public PerNode<T> Broadcast<[MaxWidth(6, 13)] T>(PerNode<T> values) where T : struct =>
        Downcast(values, static (above, _) => above);

    /// <summary>Each node learns the combination of all the values in its tree. 2h rounds.</summary>
    public PerNode<T> Combine<[MaxWidth(6, 13)] T>(PerNode<T> values, [NodeCode] Func<T, T, T> combine)
        where T : struct =>
        Broadcast(Convergecast(values, combine));

    /// <summary>Each node learns the least value that any node of its tree has. 2h rounds.</summary>
    public PerNode<T?> Least<[MaxWidth(5)] T>(PerNode<T?> values) where T : struct, IComparable<T> =>
        Combine(values.Map(static value => new Optional<T>(value)), Combining.Least).Map(static least => least.Value);

    /// <summary>Each node learns the least of the values in its tree. 2h rounds.</summary>
    public PerNode<T> Least<[MaxWidth(6, 13)] T>(PerNode<T> values) where T : struct, IComparable<T> =>
        Combine(values, Combining.Min);

    /// <summary>A node without a name takes the nearest above it. Every root must have one. h rounds.</summary>
    internal PerNode<NodeId> Inherit(PerNode<NodeId?> names) =>
        Downcast(names.Map(static name => new Optional<NodeId>(name)), static (above, own) =>
            own.Value is null ? above : own).Map(static name => name.Value!.Value);

    /// <summary>
    /// Each node learns its side of a cut, given the nodes that are not on their parent's side. h rounds.
    /// </summary>
    internal PerNode<bool> Sides(PerNode<bool> crossesOver) =>
        Downcast(crossesOver.AsCount(), static (above, own) => above ^ own).Map(static parity => parity == 1);

    /// <summary>
    /// Each node learns the combination of the items in its subtree whose key is its depth. O(h) rounds.
    /// </summary>
    internal PerNode<T?> CombineByDepth<[MaxWidth(5)] T>(
        PerNode<IReadOnlyList<Keyed<T>>> items, [NodeCode] Func<T, T, T> combine, Until quiet, int perRound = 1)
        where T : struct
    {
        var until = quiet.OrRound(Height + (Height + 1) / perRound);
        return KeyedConvergecast<T>.Run(Network, Links, items, Depth.AsOptional(), combine, until)
            .Kept.Map(static kept => kept is [var own] ? own.Value : (T?)null);
    }
}
