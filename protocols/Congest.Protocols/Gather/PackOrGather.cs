namespace Congest.Protocols;

/// <summary>
/// Packs trees for as long as that is cheaper than gathering, and then gathers. So it is always exact, and takes about
/// twice the rounds of the better of the two at most.
/// </summary>
static class PackOrGather
{
    public static void FindCut(CutSearch search)
    {
        var packing = TreePacking.WithFreeLeaves(search);
        var budget = new PackingBudget(search, packing);
        packing.FillWhile(() => budget.AllowsAnotherTree);
        if (search.IsOver) return;

        // Labelling components takes about as long as a tree, so it has to save more than that.
        if (packing.Trees > 0 && budget.Gathering > 2 * budget.RoundsPerTree)
        {
            var needless = packing.EdgesOutsideCuts(upTo: search.Upper - search.Unit);
            if (budget.Gathering * ShareOf(needless, search.Bfs) > budget.RoundsPerTree)
            {
                search.Run.Levels++;
                Gathering.FindCut(search, Components.Of(search.Bfs, needless));
                return;
            }
        }

        Gathering.FindCut(search);
    }

    static double ShareOf(PerNode<PortSet> edges, BfsTree bfs)
    {
        using var step = bfs.Network.Step("count the edges left");
        var all = bfs.Sum(bfs.Network.Ports.Map(static ports => ports.Count));
        return (double)bfs.Sum(edges.Map(static edges => edges.Count)) / (double)all;
    }
}
