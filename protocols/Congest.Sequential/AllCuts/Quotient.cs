using Congest.Graphs;

namespace Congest.Sequential;

/// <summary>A smaller graph, without edges of weight 0, whose nodes stand for sets of another's nodes.</summary>
/// <param name="Graph">The smaller graph.</param>
/// <param name="NodeOf">For each node of the other graph, the node that stands for it.</param>
sealed record Quotient(Graph Graph, int[] NodeOf)
{
    // A scan is cheaper than flows for as long as it removes a tenth of the nodes.
    const double MostLeftByUsefulScan = 0.9;

    public static Quotient Of(Graph graph, int[] nodeOf)
    {
        var edges = from edge in graph.Edges
                    where edge.Weight > 0 && nodeOf[edge.From] != nodeOf[edge.To]
                    select new Edge(nodeOf[edge.From], nodeOf[edge.To], edge.Weight);
        return new Quotient(Graph.FromEdges(nodeOf.Max() + 1, edges), nodeOf);
    }

    /// <summary>Joins nodes that Nagamochi and Ibaraki's scan shows to be more than λ-connected.</summary>
    public static Quotient KeepingMinimumCuts(Graph graph, SequentialCut minimum, CancellationToken cancellation)
    {
        var contracted = new ContractedGraph(graph);
        var lightest = new LightestCut(contracted);
        lightest.Offer(minimum.Value, [.. minimum.Side]);
        var scan = new AdjacencyScan(contracted);
        var sets = new DisjointSets(graph.NodeCount);
        int nodesBefore;
        do
        {
            cancellation.ThrowIfCancellationRequested();
            nodesBefore = contracted.NodeCount;
            sets.Reset(nodesBefore);
            scan.Run(minimum.Value + 1, sets, lightest);
            contracted.Contract(sets);
        }
        while (contracted.NodeCount <= MostLeftByUsefulScan * nodesBefore);

        return Of(graph, contracted.NodeOfEachOriginal());
    }
}
