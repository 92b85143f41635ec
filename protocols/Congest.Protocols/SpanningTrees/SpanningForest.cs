namespace Congest.Protocols;

/// <summary>
/// A minimum spanning forest by Kutten and Peleg's algorithm: fragments of height O(√n), joined by O(√n) links. The
/// edges have one order throughout, so the forest does not depend on the fragments.
/// </summary>
public sealed class SpanningForest
{
    internal SpanningForest(JoinedFragments joined)
    {
        var network = joined.Bfs.Network;
        using var step = network.Step("join fragments");
        var (atLow, atHigh) = joined.Tell(joined.Links.Map(static IReadOnlyList<Count> (links) =>
            links.Count == 0 ? [] : new Count[links.Count]));
        var links = network.Ports.Zip(atLow, atHigh, static (ports, low, high) =>
            low.Count + high.Count == 0 ? [] : PortSet.Of([.. low.Concat(high).Select(end => ports[(int)end.Key])]));
        Joined = joined;
        Edges = links.Union(joined.Fragments.Edges);
    }

    /// <summary>Each node's edges in the forest.</summary>
    public PerNode<PortSet> Edges { get; }

    /// <summary>The name of each node's fragment.</summary>
    public PerNode<NodeId> FragmentIds => Joined.Fragments.Ids;

    internal JoinedFragments Joined { get; }

    /// <summary>
    /// Finds the minimum spanning tree of the network, in O(D + √n log* n) rounds. Ties are broken by the IDs of an
    /// edge's ends.
    /// </summary>
    /// <param name="bfs">The network's BFS tree.</param>
    /// <param name="fragmentSize">
    /// The least size of a fragment. Without it, the nodes choose one that saves rounds.
    /// </param>
    public static SpanningForest Minimum(BfsTree bfs, int? fragmentSize = null) =>
        Minimum(bfs, Ties.ById, fragmentSize);

    /// <summary>
    /// Finds a minimum spanning tree, with ties broken by a hash whose seed the leader has sent. Where many edges weigh
    /// the same, that takes fewer rounds than <see cref="Minimum(BfsTree, int?)"/>, and the tree depends on the seed.
    /// </summary>
    /// <inheritdoc cref="Minimum(BfsTree, int?)" path="/param" />
    public static SpanningForest AnyMinimum(BfsTree bfs, int? fragmentSize = null) =>
        Minimum(bfs, Ties.Hashed(bfs), fragmentSize);

    /// <summary>
    /// The fragments as rooted trees, for work that all do at once in O(√n) rounds. O(D + √n) rounds.
    /// </summary>
    public Forest RootFragments() => Joined.Fragments.Rooted(Joined.Bfs);

    /// <summary>All nodes learn the weight of the forest. 2h rounds.</summary>
    public Weight Weigh()
    {
        using var step = Joined.Bfs.Network.Step("weigh the tree");
        return Joined.Bfs.Weigh(Edges, Joined.Bfs.Network.EdgeWeights());
    }

    static SpanningForest Minimum(BfsTree bfs, Ties ties, int? fragmentSize) =>
        new(JoinedFragments.Minimum(bfs, bfs.Network.AllEdges(), bfs.Network.EdgeWeights(), ties, fragmentSize));
}
