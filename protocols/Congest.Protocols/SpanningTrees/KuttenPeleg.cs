namespace Congest.Protocols;

/// <summary>
/// Grows fragments of a minimum spanning forest (Kutten and Peleg, 1998), in O(D + √n log* n) rounds.
/// </summary>
static class KuttenPeleg
{
    // Going on to height H costs some tens of H rounds, now and in later steps, and saves a few rounds on each of
    // half the fragments. Total rounds change little from half this value to twice it.
    const int FragmentsWorthAPhase = 16;

    /// <summary>
    /// After the phase for height H, a fragment has more than H nodes or is a whole component, and its height is O(H).
    /// Growth ends when fragments have <paramref name="size"/> nodes or, without one, when they are few enough.
    /// </summary>
    public static PerNode<Fragment> Grow<[MaxWidth(1, 20)] TCost>(
        BfsTree bfs, PerNode<PortSet> edges, PerNode<PortMap<TCost>> costs, int? size)
        where TCost : struct, IPayload<TCost>, IComparable<TCost>
    {
        var network = bfs.Network;
        using var step = network.Step("grow fragments");
        var fragments = network.Ids.Zip(edges, static (id, edges) => new Fragment(id, default, edges));
        PerNode<Proposal> proposals = default(Proposal);
        var wantedSize = Math.Min(size ?? long.MaxValue, network.NodeCount);
        for (long height = 0, leastSize = 1; leastSize < wantedSize; height = 2 * height + 1)
        {
            if (size is null && AreFewEnough(bfs, fragments, proposals, height, leastSize)) break;

            // The rounds in which news crosses a small fragment and the edge to the next.
            var hop = 2 * height + 1;
            var choice = ChooseEdge<TCost>.Run(network, fragments, costs, (Count)height, Within(hop + 1));
            (fragments, proposals) = (choice.Fragment, choice.Proposal);
            var chains = BreakChains.Run(network, fragments, proposals, Within(BreakChains.Hops * hop));
            fragments = MergeFragments.Run(
                network, fragments, chains.Proposal, chains.Withdraws, Within(BreakChains.DeepestPiece * hop)).Fragment;
            leastSize = Math.Min(2 * leastSize, height + 2);
        }

        return fragments;

        Until Within(long rounds) => bfs.Quiet.OrRound(rounds);
    }

    static bool AreFewEnough(
        BfsTree bfs, PerNode<Fragment> fragments, PerNode<Proposal> proposals, long height, long leastSize)
    {
        var enough = FragmentsWorthAPhase * (height + 1);
        if (bfs.Network.NodeCount / leastSize <= enough) return true;

        // Counting takes 2h rounds, so it is done only before phases that may cost as much.
        if (height == 0 || bfs.Height > FragmentsWorthAPhase * height) return false;

        // A small fragment that found no edge to choose is a whole component, and costs later steps nothing.
        var isCounted = fragments.Zip(proposals, static (fragment, proposal) =>
            fragment.Links.IsRoot && proposal is not { IsSmall: true, Chosen: null });
        return bfs.CountOf(isCounted) <= enough;
    }
}
