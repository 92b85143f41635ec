namespace Congest.Protocols;

/// <summary>
/// Packs trees for as long as that is cheaper than gathering, and then gathers. So it is always exact, and takes about
/// twice the rounds of the better of the two at most.
/// </summary>
static class PackOrGather
{
    public static void FindCut(CutSearch search)
    {
        var network = search.Network;
        var start = network.Clock;
        var gathering = Gathering.Rounds(search);
        var packing = TreePacking.WithFreeLeaves(search);
        packing.FillWhile(() => network.Clock - start + RoundsPerTree() < gathering);
        if (search.IsOver) return;

        // Labelling components takes about as long as a tree, so it has to save more than that.
        if (packing.Trees > 0 && gathering > 2 * RoundsPerTree())
        {
            var needless = packing.EdgesOutsideLighterCuts();
            if (gathering * ShareOf(needless, search.Bfs) > RoundsPerTree())
            {
                search.Run.Levels++;
                Gathering.FindCut(search, Components.Of(search.Bfs, needless));
                return;
            }
        }

        Gathering.FindCut(search);

        long RoundsPerTree() =>
            packing.Trees > 0 ? (network.Clock - start) / packing.Trees : ExpectedForTree(search.Bfs);
    }

    // A little above what meshes and expanders take, since a first tree that is too dear cannot be undone.
    static long ExpectedForTree(BfsTree bfs) => 30 + 15 * bfs.Height + (long)(9 * Math.Sqrt(bfs.Network.NodeCount));

    static double ShareOf(PerNode<PortSet> edges, BfsTree bfs)
    {
        using var step = bfs.Network.Step("count the edges left");
        var all = bfs.Sum(bfs.Network.Ports.Map(static ports => ports.Count));
        return (double)bfs.Sum(edges.Map(static edges => edges.Count)) / (double)all;
    }
}
