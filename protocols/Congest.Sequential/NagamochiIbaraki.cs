using Congest.Graphs;

namespace Congest.Sequential;

/// <summary>The exact minimum cut algorithm of Nagamochi and Ibaraki, with the Padberg-Rinaldi reductions.</summary>
public static class NagamochiIbaraki
{
    /// <summary>Finds a minimum cut. If cancelled, it returns the best cut so far, with a lower bound of 0.</summary>
    /// <exception cref="ArgumentException">The graph has fewer than two nodes.</exception>
    public static SequentialCut MinimumCut(Graph graph, CancellationToken cancellation = default)
    {
        Cuts.RequireTwoNodes(graph);
        var contracted = new ContractedGraph(graph);
        var lightest = new LightestCut(contracted);
        var sets = new DisjointSets(graph.NodeCount);
        var scan = new AdjacencyScan(contracted);
        PadbergRinaldi? tests = null;
        AugmentingPaths? flows = null;
        while (contracted.NodeCount > 2 && lightest.Value > 0)
        {
            if (cancellation.IsCancellationRequested)
                return new(lightest.Value, 0, Cuts.SmallerSide(lightest.Sides())) { Stop = SequentialStop.Cancelled };

            sets.Reset(contracted.NodeCount);
            scan.Run(lightest.Value, sets, lightest);
            if (LeavesMoreThan(0.5))
            {
                tests ??= new PadbergRinaldi(contracted);
                tests.Run(lightest.Value, sets);
            }

            if (LeavesMoreThan(0.8))
            {
                flows ??= new AugmentingPaths(contracted);
                flows.Run(sets, lightest, cancellation);
            }

            if (sets.Count == 1) break;
            contracted.Contract(sets);
            lightest.OfferSingleNodes();
        }

        return new(lightest.Value, lightest.Value, Cuts.SmallerSide(lightest.Sides()));

        // The dearer ways of joining nodes run only where the cheaper ones leave most of them.
        bool LeavesMoreThan(double share) => lightest.Value > 0 && sets.Count > share * contracted.NodeCount;
    }
}
