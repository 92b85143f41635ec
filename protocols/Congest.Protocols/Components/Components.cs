using System.Collections.Immutable;

namespace Congest.Protocols;

/// <summary>
/// The connected components of a subgraph (Thurimella, 1997), and the cut around each (Nanongkai and Su, appendix).
/// </summary>
/// <remarks>
/// A small component is one fragment, and combines its own values. A big one has links in the spanning forest. There
/// are O(√n) of those, so they can share the BFS tree.
/// </remarks>
public sealed class Components
{
    readonly BfsTree bfs;
    readonly Forest fragments;

    // Each node's place among the big components; negative in a small one.
    readonly PerNode<int> bigIndex;
    readonly int bigCount;

    Components(BfsTree bfs, Forest fragments, JoinedFragments forest)
    {
        var ends = bfs.PublishNumbers(forest.Links.Map(static IReadOnlyList<long> (links) =>
            links.Count == 0 ? [] : [.. links.SelectMany(link => new long[] { link.Low, link.High })]));
        var labelOf = LeastLinkedNames(ends);
        ImmutableArray<NodeId> big = [.. labelOf.Values.Distinct().Order()];

        this.bfs = bfs;
        this.fragments = fragments;
        bigCount = big.Length;
        Labels = forest.Fragments.Ids.Map(labelOf, static (id, labelOf) => labelOf.GetValueOrDefault(id, id));
        bigIndex = Labels.Map(big, static (label, big) => big.BinarySearch(label));
        Count = bfs.CountOf(Labels.Is(bfs.Network.Ids));
    }

    /// <summary>The least ID in each node's component.</summary>
    public PerNode<NodeId> Labels { get; }

    /// <summary>The number of components.</summary>
    public Count Count { get; }

    /// <summary>Labels the components of a subgraph, in O(D + √n log* n) rounds.</summary>
    /// <param name="bfs">The network's BFS tree.</param>
    /// <param name="edges">Each node's edges in the subgraph. It is refused unless both ends of each agree.</param>
    /// <param name="fragmentSize">
    /// The least size of a fragment. Without it, the nodes choose one that saves rounds.
    /// </param>
    public static Components Of(BfsTree bfs, PerNode<PortSet> edges, int? fragmentSize = null)
    {
        var network = bfs.Network;
        network.RequireSubgraph(edges);
        using var step = network.Step("label components");

        // Any spanning forest will do, so all edges cost the same.
        var costs = network.Ports.Map(static ports => new PortMap<Weight>(ports));
        var ties = Ties.Hashed(bfs);
        var grown = new KuttenPeleg<Weight>(bfs, edges, costs, ties).Grow(fragmentSize);
        var fragments = grown.Rooted(bfs);
        var leastIds = fragments.Combine(network.Ids, Combining.Min);
        return new Components(bfs, fragments, JoinedFragments.Join(bfs, grown with { Ids = leastIds }, costs, ties));
    }

    /// <summary>
    /// Each node learns the combination of the values in its component, taken in any order. This is part-wise
    /// aggregation, in O(D + √n) rounds however wide a component is.
    /// </summary>
    public PerNode<T> Combine<[MaxWidth(5)] T>(PerNode<T> values, [NodeCode] Func<T, T, T> combine) where T : struct
    {
        var ofFragment = fragments.Combine(values, combine);
        if (bigCount == 0) return ofFragment;

        var reports = (ofFragment, bigIndex, fragments.IsRoot).Map(static (value, big, isRoot) =>
            big >= 0 && isRoot ? new Keyed<T>(big, value) : (Keyed<T>?)null);
        var until = bfs.Quiet.OrRound(bfs.Height + bigCount);
        var totals = KeyedConvergecast<T>.Run(bfs.Network, bfs.Links, reports.AsList(), (Count?)null, combine, until);

        // The leader has every key, in order, so the results go down without them.
        var ofBig = bfs.Publish(totals.Kept.Map(static IReadOnlyList<T> (kept) => [.. kept.Select(key => key.Value)]));
        return ofFragment.Zip(bigIndex, ofBig, static (own, big, ofBig) => big >= 0 ? ofBig[big] : own);
    }

    /// <summary>Each node learns the least value that any node of its component has. O(D + √n) rounds.</summary>
    public PerNode<T?> Least<[MaxWidth(4)] T>(PerNode<T?> values) where T : struct, IComparable<T> =>
        Combine(values.Map(static value => new Optional<T>(value)), Combining.Least).Map(static least => least.Value);

    /// <summary>Each node learns the weight of the edges that leave its component, in O(D + √n) rounds.</summary>
    public PerNode<Weight> CutWeights() => CutWeights(bfs.Network.EdgeWeights());

    internal PerNode<Weight> CutWeights(PerNode<PortMap<Weight>> weights)
    {
        using var step = bfs.Network.Step("weigh components");
        return Combine(weights.Total(over: bfs.Network.EdgesLeaving(Labels)), Combining.Sum);
    }

    // Takes the two fragments of each link in turn. Gives each of them the least name among those joined to it.
    internal static ImmutableDictionary<NodeId, NodeId> LeastLinkedNames(ImmutableArray<long> ends)
    {
        var sets = new NamedSets(ends.Length / 2);
        foreach (var link in ends.Chunk(2)) sets.Unite(link[0], link[1]);

        var labels = ImmutableDictionary.CreateBuilder<NodeId, NodeId>();
        foreach (var members in ends.Distinct().GroupBy(sets.Find))
        {
            var least = members.Min();
            foreach (var member in members) labels[member] = least;
        }

        return labels.ToImmutable();
    }
}
