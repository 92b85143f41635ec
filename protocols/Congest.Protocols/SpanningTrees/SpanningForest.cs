namespace Congest.Protocols;

/// <summary>
/// A minimum spanning forest, as Kutten and Peleg's algorithm leaves it: fragments of height O(√n), joined by O(√n)
/// links that every node knows. Ties are broken by the IDs of an edge's ends, so it does not depend on the fragments.
/// </summary>
public sealed class SpanningForest
{
    SpanningForest(BfsTree bfs, PerNode<Fragment> fragments, Table<FragmentLink> links) =>
        (Bfs, Fragments, Links) = (bfs, fragments, links);

    /// <summary>Each node's edges in the forest.</summary>
    public PerNode<PortSet> Edges =>
        Bfs.Network.Ids.Zip(Bfs.Network.Ports, LinkedNeighbours(), LinkedPorts)
            .Union(Fragments.Map(static fragment => fragment.Links.Edges));

    /// <summary>The name of each node's fragment.</summary>
    public PerNode<NodeId> FragmentIds => Fragments.Map(static fragment => fragment.Id);

    internal BfsTree Bfs { get; }

    internal PerNode<Fragment> Fragments { get; }

    internal Table<FragmentLink> Links { get; }

    /// <summary>Finds the minimum spanning tree of the network, in O(D + √n log* n) rounds.</summary>
    /// <param name="bfs">The network's BFS tree.</param>
    /// <param name="fragmentSize">
    /// The least size of a fragment. Without it, the nodes choose one that saves rounds.
    /// </param>
    public static SpanningForest Minimum(BfsTree bfs, int? fragmentSize = null) =>
        Minimum(bfs, bfs.Network.AllEdges(), bfs.Network.EdgeWeights(), fragmentSize);

    /// <summary>All nodes learn the weight of the forest. 2h rounds.</summary>
    public Weight Weigh()
    {
        using var step = Bfs.Network.Step("weigh the tree");
        return Bfs.Weigh(Edges, Bfs.Network.EdgeWeights());
    }

    /// <summary>
    /// The minimum spanning forest of some of the edges. Both ends of an edge must know the same about it.
    /// </summary>
    internal static SpanningForest Minimum<[MaxWidth(1, 20)] TCost>(
        BfsTree bfs, PerNode<PortSet> edges, PerNode<PortMap<TCost>> costs, int? fragmentSize = null)
        where TCost : struct, IPayload<TCost>, IComparable<TCost> =>
        Join(bfs, KuttenPeleg.Grow(bfs, edges, costs, fragmentSize), costs);

    /// <summary>Completes fragments to a forest over the BFS tree, in O(D + k) rounds for k fragments.</summary>
    internal static SpanningForest Join<[MaxWidth(1, 20)] TCost>(
        BfsTree bfs, PerNode<Fragment> fragments, PerNode<PortMap<TCost>> costs)
        where TCost : struct, IPayload<TCost>, IComparable<TCost>
    {
        var network = bfs.Network;
        using var step = network.Step("join fragments");
        var ids = fragments.Map(static fragment => fragment.Id);
        var outward = fragments.Map(static fragment => fragment.Outward);
        var theirs = Exchange<NodeId>.Run(network, ids, outward, Until.Round(1)).Heard;
        var chosen = FilteredUpcast<TCost>.Run(network, bfs.Links, ids, outward, theirs, costs, bfs.Quiet).Chosen;
        return new SpanningForest(bfs, fragments, bfs.Publish(chosen));
    }

    /// <summary>
    /// Roots each fragment at a given node. All learn the greatest height, and so a deadline for work in fragments.
    /// </summary>
    internal static Forest Root(BfsTree bfs, PerNode<Fragment> fragments, PerNode<bool> isRoot)
    {
        var edges = fragments.Map(static fragment => fragment.Links.Edges);
        var rooted = Reroot.Run(bfs.Network, edges, isRoot, bfs.Quiet);
        return new Forest(bfs.Network, rooted.Links, rooted.Depth, bfs.Max(rooted.Depth));
    }

    static PortSet LinkedPorts(NodeId id, PortList ports, IdIndex linked)
    {
        if (linked[id].IsEmpty) return default;
        HashSet<long> neighbours = [.. linked[id]];
        return ports.ToSet(port => neighbours.Contains(port.Neighbour));
    }

    IdIndex LinkedNeighbours() => new(2 * Links.Count, end => (Links.SeenFrom(end).Low, Links.SeenFrom(end).High));
}
