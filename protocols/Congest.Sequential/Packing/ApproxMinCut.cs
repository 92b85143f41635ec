using Congest.Graphs;

namespace Congest.Sequential;

/// <summary>Algorithm 1 of Nanongkai and Su, one tree at a time, so that its caller can stop it at any point.</summary>
sealed class ApproxMinCut
{
    readonly ContractedGraph graph;
    readonly Tolerance tolerance;
    readonly bool contractsEarly;
    readonly long seed;
    long bound;

    /// <param name="graph">The graph to cut.</param>
    /// <param name="knownCut">A cut to start from. Its weight stands for λ in the number of trees.</param>
    /// <param name="tolerance">The ratio that the last step guarantees.</param>
    /// <param name="contractsEarly">
    /// Whether to end a level as soon as the loads let half of the nodes go. Only then are leaves freed.
    /// </param>
    /// <param name="seed">It decides among edges that cost the same.</param>
    public ApproxMinCut(Graph graph, bool[] knownCut, Tolerance tolerance, bool contractsEarly, long seed = 0)
    {
        this.graph = new ContractedGraph(graph);
        this.tolerance = tolerance;
        this.contractsEarly = contractsEarly;
        this.seed = seed;
        Lightest = new LightestCut(this.graph);
        Lightest.Offer(Cuts.Weigh(graph, knownCut), Cuts.SmallerSide(knownCut));

        // A sample can fall apart, and then it has no tree.
        var sets = new DisjointSets(graph.NodeCount);
        sets.Reset(graph.NodeCount);
        new AdjacencyScan(this.graph).Run(1, sets, Lightest);
    }

    public enum Step { LevelBegun, TreePacked, Contracted, ComponentsWeighed }

    public LightestCut Lightest { get; }

    /// <summary>Either U is the minimum, or every tree crosses a minimum cut twice, which bounds its weight.</summary>
    public long LowerBound => Math.Min(Lightest.Value, bound);

    public long PlannedTrees { get; private set; }

    /// <summary>Runs the algorithm, and pauses after each step. At its end, the bounds are within the ratio.</summary>
    public IEnumerable<Step> Steps()
    {
        var freesLeaves = contractsEarly;
        while (graph.NodeCount > 1 && Lightest.Value > 0)
        {
            var plan = new Plan(tolerance, Lightest.Value, graph.Degrees.ToArray().Sum() / 2);
            PlannedTrees = (long)plan.TreesPerLevel;
            yield return Step.LevelBegun;

            var packing = new GreedyPacking(graph, seed);
            var oneRespecting = new OneRespectingCuts(graph);
            var free = freesLeaves ? new FreeLeaves(graph) : null;
            DisjointSets? early = null;
            while (packing.Certificate.Trees < PlannedTrees && early is null)
            {
                oneRespecting.Offer(packing.AddTree(free), Lightest, free); // Lines 1 and 2
                bound = Math.Max(bound, packing.Certificate.Bound);
                yield return Step.TreePacked;
                early = EarlyContraction(packing);
            }

            // The paper's lemmas are about the plain packing, so a level that needs them starts again.
            if (early is null && freesLeaves)
            {
                freesLeaves = false;
                continue;
            }

            var components = early ?? packing.ComponentsOfLightLoads(plan); // Line 3
            var manyComponents = early is null && plan.AreMany(components.Count, graph.NodeCount); // Line 4
            graph.Contract(components);
            Lightest.OfferSingleNodes(); // Line 5
            if (manyComponents)
            {
                bound = Math.Max(bound, tolerance.LeastMinimum(Lightest.Value));
                yield return Step.ComponentsWeighed;
                yield break;
            }

            // No lighter cut was lost, so when one node is left there was none.
            if (graph.NodeCount == 1) bound = Lightest.Value;
            yield return Step.Contracted; // Line 7
        }
    }

    DisjointSets? EarlyContraction(GreedyPacking packing)
    {
        if (!contractsEarly) return null;
        var components = packing.ComponentsOutsideLighterCuts(Lightest.Value);
        return components.Count <= graph.NodeCount / 2 ? components : null;
    }
}
