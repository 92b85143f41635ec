namespace Congest.Protocols;

/// <summary>Grows fragments of a minimum spanning forest (Kutten and Peleg, 1998), in O(D + √n log* n) rounds.</summary>
static class KuttenPeleg
{
    // Going on to height H costs some tens of H rounds, now and in later steps, and saves a few rounds on each of
    // half the fragments. Total rounds change little from half this value to twice it.
    const int FragmentsWorthAPhase = 16;

    /// <summary>
    /// After the phase for height H, a fragment has more than H nodes or is a whole component, and its height is O(H).
    /// Growth ends when fragments have <paramref name="size"/> nodes or, without one, when they are few enough.
    /// </summary>
    public static PerNode<Fragment> Grow<[MaxWidth(1, 20)] TCost>(BfsTree bfs, PerNode<PortSet> edges, PerNode<PortMap<TCost>> costs, int? size)
        where TCost : struct, IPayload<TCost>, IComparable<TCost>
    {
        var network = bfs.Network;
        using var step = network.Step("grow fragments");
        var fragments = network.Ids.Zip(edges, static (id, edges) => new Fragment(id, default, edges));
        PerNode<bool> isFinished = false;
        for (long height = 0, leastSize = 1; leastSize < Math.Min(size ?? long.MaxValue, network.NodeCount); height = 2 * height + 1)
        {
            if (size is null && AreFewEnough(bfs, fragments, isFinished, height, leastSize)) break;
            var hop = 2 * height + 1;
            var choice = ChooseEdge<TCost>.Run(network, fragments, costs, (Count)height, bfs.Quiet.OrRound(hop + 1));
            var chains = BreakChains.Run(network, choice.Fragment, choice.Proposal, bfs.Quiet.OrRound((BreakChains.Steps + 2) * hop));
            fragments = MergeFragments.Run(
                network, choice.Fragment, chains.Proposal, chains.Withdraws, bfs.Quiet.OrRound(BreakChains.DeepestPiece * hop)).Fragment;
            isFinished = choice.Proposal.Map(static proposal => proposal is { IsSmall: true, Chosen: null });
            leastSize = Math.Min(2 * leastSize, height + 2);
        }

        return fragments;
    }

    static bool AreFewEnough(BfsTree bfs, PerNode<Fragment> fragments, PerNode<bool> isFinished, long height, long leastSize)
    {
        var enough = FragmentsWorthAPhase * (height + 1);
        if (bfs.Network.NodeCount / leastSize <= enough) return true;

        // Counting takes 2h rounds. Doing it only before phases that may cost as much keeps D out of the cost of a phase.
        if (height == 0 || bfs.Height > FragmentsWorthAPhase * height) return false;
        return bfs.CountOf(fragments.Zip(isFinished, static (fragment, isFinished) => fragment.Links.IsRoot && !isFinished)) <= enough;
    }
}
