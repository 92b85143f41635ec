namespace Congest.Sequential;

/// <summary>The lightest cut seen so far in a graph, U, which outlives the graph's contractions.</summary>
sealed class LightestCut
{
    readonly ContractedGraph graph;
    readonly List<ContractedGraph.Chain> side = [];

    public LightestCut(ContractedGraph graph)
    {
        this.graph = graph;
        OfferSingleNodes();
    }

    public long Value { get; private set; } = long.MaxValue;

    public void Offer(long value, ReadOnlySpan<int> nodes)
    {
        if (value >= Value) return;
        Value = value;
        side.Clear();
        foreach (var node in nodes) side.Add(graph.Originals(node));
    }

    public void OfferSingleNodes()
    {
        if (graph.NodeCount < 2) return;
        var degrees = graph.Degrees;
        for (var node = 0; node < degrees.Length; node++)
        {
            if (degrees[node] < Value) Offer(degrees[node], [node]);
        }
    }

    /// <summary>For each original node, which side of the cut it is on.</summary>
    public bool[] Sides()
    {
        var sides = new bool[graph.OriginalNodeCount];
        foreach (var chain in side) graph.Mark(chain, sides);
        return sides;
    }
}
