using System.Collections.Immutable;

namespace Congest.Protocols;

/// <summary>
/// The connected components of a subgraph (Thurimella, 1997), and the cut around each (Nanongkai and Su, appendix).
/// </summary>
/// <remarks>
/// A small component is one fragment, and does its own sums. A big one has links in the spanning forest. There are
/// O(√n) of those, so their sums can share the BFS tree.
/// </remarks>
public sealed class Components
{
    readonly BfsTree bfs;
    readonly Forest fragments;

    // Each node's place among the big components; negative in a small one.
    readonly PerNode<int> bigIndex;
    readonly int bigCount;

    Components(BfsTree bfs, Forest fragments, SpanningForest forest)
    {
        var sets = new DisjointSets();
        foreach (var link in forest.Links) sets.Unite(link.LowFragment, link.HighFragment);
        var labelOf = forest.Links.SelectMany(link => new[] { link.LowFragment, link.HighFragment }).Distinct()
            .ToImmutableDictionary(fragment => fragment, sets.Find);
        ImmutableArray<NodeId> big = [.. labelOf.Values.Distinct().Order()];

        (this.bfs, this.fragments, bigCount) = (bfs, fragments, big.Length);
        Labels = forest.FragmentIds.Map(labelOf, static (id, labelOf) => labelOf.GetValueOrDefault(id, id));
        bigIndex = Labels.Map(big, static (label, big) => big.BinarySearch(label));
        Count = bfs.CountOf(Labels.Is(bfs.Network.Ids));
    }

    /// <summary>The least ID in each node's component.</summary>
    public PerNode<NodeId> Labels { get; }

    /// <summary>The number of components.</summary>
    public Count Count { get; }

    /// <summary>Labels the components of a subgraph, in O(D + √n log* n) rounds.</summary>
    /// <param name="bfs">The network's BFS tree.</param>
    /// <param name="edges">Each node's edges in the subgraph. Both ends of an edge must agree.</param>
    /// <param name="fragmentSize">
    /// The least size of a fragment. Without it, the nodes choose one that saves rounds.
    /// </param>
    public static Components Of(BfsTree bfs, PerNode<PortSet> edges, int? fragmentSize = null)
    {
        var network = bfs.Network;
        using var step = network.Step("label components");
        var costs = network.Ids.Zip(network.Ports, static (id, ports) => ports.ToMap(port => Scatter(id, port)));
        var grown = KuttenPeleg.Grow(bfs, edges, costs, fragmentSize);
        var fragments = SpanningForest.Root(bfs, grown, grown.Map(static fragment => fragment.Links.IsRoot));
        var leastIds = fragments.Combine(network.Ids, Combining.Min);
        var renamed = grown.Zip(leastIds, static (fragment, least) => fragment with { Id = least });
        return new Components(bfs, fragments, SpanningForest.Join(bfs, renamed, costs));
    }

    /// <summary>Each node learns the weight of the edges that leave its component, in O(D + √n) rounds.</summary>
    public PerNode<Weight> CutWeights() => CutWeights(bfs.Network.EdgeWeights());

    internal PerNode<Weight> CutWeights(PerNode<PortMap<Weight>> weights)
    {
        using var step = bfs.Network.Step("weigh components");
        var ofFragment = fragments.Combine(weights.Total(over: bfs.Network.EdgesLeaving(Labels)), Combining.Sum);
        var reports = bigIndex.Zip(fragments.IsRoot, static (big, isRoot) => big >= 0 && isRoot);
        var ofBig = bfs.SumByKey(ofFragment.Under(bigIndex).Where(reports).AsList(), bigCount);
        return ofFragment.Zip(bigIndex, ofBig, static (own, big, ofBig) => big >= 0 ? ofBig[big] : own);
    }

    // Any spanning forest will do. In the order of the IDs, a mesh would fall into long thin fragments, and many more
    // of them; so both ends of an edge give it a cost of 8 bits that looks random.
    static Weight Scatter(NodeId id, Port port)
    {
        var bits = (ulong)(id + port.Neighbour) * 0x9E3779B97F4A7C15 ^ (ulong)(id ^ port.Neighbour);
        return (long)((bits ^ bits >> 32) * 0xD6E8FEB86659FD93 >> 56);
    }
}
