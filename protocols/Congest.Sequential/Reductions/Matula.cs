namespace Congest.Sequential;

/// <summary>Matula's estimate (1993): a cut of at most three times the minimum.</summary>
static class Matula
{
    /// <summary>Lowers U while it contracts the graph away, and returns a lower bound of ⌈U / 3⌉.</summary>
    public static long Estimate(ContractedGraph graph, LightestCut lightest, CancellationToken cancellation)
    {
        var sets = new DisjointSets(graph.NodeCount);
        var scan = new AdjacencyScan(graph);
        while (graph.NodeCount > 1 && lightest.Value > 0)
        {
            if (cancellation.IsCancellationRequested) return 0;

            // A cut lighter than U / 3 survives, and at most two thirds of the total weight does.
            sets.Reset(graph.NodeCount);
            scan.Run(ThirdOf(lightest.Value), sets, lightest);
            graph.Contract(sets);
            lightest.OfferSingleNodes();
        }

        return ThirdOf(lightest.Value);
    }

    static long ThirdOf(long value) => (value + 2) / 3;
}
