using Congest.Graphs;

namespace Congest.Sequential;

/// <summary>Karger's sampling (1994): with high probability, each cut keeps (1 ± ε′)·p of its weight.</summary>
static class KargerSampling
{
    /// <summary>
    /// p = 2(d + 2) ln n / (ε′²λ) with d = 1, from a lower bound on λ. A graph of under 100 nodes counts as 100, so
    /// that the chance of failure, O(1/n), is small for it too.
    /// </summary>
    public static double Probability(int nodeCount, Tolerance forSample, long lowerBound) =>
        Math.Min(1, 6 * Math.Log(Math.Max(nodeCount, 100)) / (forSample.Epsilon * forSample.Epsilon * lowerBound));

    /// <summary>Keeps each unit of weight with probability p. Each attempt draws afresh.</summary>
    public static Graph Draw(Graph graph, double p, long seed, int attempt)
    {
        const long OddMultiplier = 0x2545F4914F6CDD1D;
        var firstSeed = seed * OddMultiplier + (long)attempt * graph.EdgeCount;
        return Graph.FromEdges(graph.NodeCount,
            graph.Edges.Select((edge, at) => edge with { Weight = Binomial.Draw(edge.Weight, p, firstSeed + at) }));
    }

    /// <summary>The lower bound on λ that a lower bound on the sample's minimum cut gives.</summary>
    public static long LowerBound(long sampleBound, double p, Tolerance forSample) =>
        (long)Math.Ceiling(sampleBound / ((1 + forSample.Epsilon) * p));
}
