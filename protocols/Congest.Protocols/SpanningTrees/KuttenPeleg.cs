namespace Congest.Protocols;

/// <summary>
/// Grows fragments of a minimum spanning forest (Kutten and Peleg, 1998), in O(D + √n log* n) rounds. In the phase for
/// height H, fragments up to that height merge along their lightest edges, and all stay O(H) high.
/// </summary>
sealed class KuttenPeleg<[MaxWidth(1, 20)] TCost>(
    BfsTree bfs, PerNode<PortSet> edges, PerNode<PortMap<TCost>> costs, Ties ties)
    where TCost : struct, IPayload<TCost>, IComparable<TCost>
{
    // Going on to height H costs some tens of H rounds, now and in later steps. Total rounds change little from half
    // this value to twice it.
    const int RoundsPerHeight = 36;

    // A phase that breaks chains takes longer, and the count that it guarantees is about twice the real one.
    const int RoundsPerHeightBreakingChains = 3 * RoundsPerHeight;

    // What a phase usually divides the number of fragments by.
    const int UsualShrinking = 4;

    // The rounds in which a name passes down most chains of single nodes.
    const int UsualChain = 4;

    readonly Network network = bfs.Network;
    PerNode<Fragment> fragments = bfs.Network.Ids.Zip(edges, static (id, edges) => new Fragment(id, edges));
    long maxHeight;

    /// <summary>Grows fragments until they have a given size or, without one, until they are few enough.</summary>
    public Fragments Grow(int? size)
    {
        using var step = network.Step("grow fragments");
        var count = size is null ? TryWithoutBreakingChains() : null;
        count ??= GrowBreakingChains(size);
        return Fragments.Of(fragments, count.Value, maxHeight);
    }

    // Where costs look random the chains are short, so a phase needs a quarter of the rounds. This gives up as soon as
    // a count shows that it has fallen behind what breaking the chains guarantees.
    long? TryWithoutBreakingChains()
    {
        long count = network.NodeCount;
        long height = 0;
        while (true)
        {
            if (AreFewEnough(count, height, RoundsPerHeight)) return count;
            var hasFallenBehind = count * (height + 1) > 4 * network.NodeCount;
            if (hasFallenBehind) return null;

            Choose(height);
            Merge(height, lastJoin: Hop(height) + UsualChain);
            height = Math.Max(3, 2 * height + 1);

            // Counting takes 2h rounds, so the nodes go by an estimate until that says that they might stop.
            count /= UsualShrinking;
            if (AreFewEnough(count, height, RoundsPerHeight)) count = CountFragments();
        }
    }

    // After the phase for height H, a fragment has more than H nodes or is a whole component.
    long GrowBreakingChains(int? size)
    {
        var wantedSize = Math.Min(size ?? long.MaxValue, network.NodeCount);
        long height = 0;
        long leastSize = 1;
        while (leastSize < wantedSize)
        {
            var mostFragments = network.NodeCount / leastSize;
            if (size is null && AreFewEnough(mostFragments, height, RoundsPerHeightBreakingChains)) break;

            Choose(height);
            fragments = BreakChains.Run(network, fragments, Within(BreakChains.Hops * Hop(height))).Fragment;
            Merge(height, lastJoin: BreakChains.DeepestPiece * Hop(height));
            leastSize = Math.Min(2 * leastSize, height + 2);
            height = 2 * height + 1;
        }

        return CountFragments();
    }

    void Choose(long height)
    {
        var until = Within(ChooseEdge<TCost>.TestRounds(height) + Hop(height));
        fragments = ChooseEdge<TCost>.Run(network, fragments, costs, ties, (Count)height, until).Fragment;
    }

    void Merge(long height, long lastJoin)
    {
        // A fragment grows only as far as its name travels.
        var rounds = lastJoin + Hop(height);
        fragments = MergeFragments.Run(network, fragments, lastJoin, Within(rounds)).Fragment;
        maxHeight += rounds;
    }

    long CountFragments() => bfs.CountOf(fragments.Map(static fragment => fragment.IsRoot && !fragment.IsWhole));

    // In later steps a fragment takes about 3 rounds of the busiest edge at the leader, and ¼ round of a broadcast.
    bool AreFewEnough(long count, long nextHeight, int roundsPerHeight) =>
        3 * Math.Min(count, bfs.Busiest.Size) + count / 4 <= roundsPerHeight * (nextHeight + 1);

    Until Within(long rounds) => bfs.Quiet.OrRound(rounds);

    // The rounds in which news crosses a small fragment and the edge to the next.
    static long Hop(long height) => 2 * height + 1;
}
