using Congest.Graphs;

namespace Congest.Sequential;

/// <summary>Nagamochi and Ibaraki's sparse certificate (1992): the union of k maximal forests, in one scan.</summary>
static class SparseCertificate
{
    /// <summary>
    /// A subgraph of total weight below k·n, in which a cut lighter than k keeps its weight and any other keeps at
    /// least k. The edges of positive weight must connect the graph.
    /// </summary>
    public static Graph Of(Graph graph, long k)
    {
        var positive = new ContractedGraph(graph);
        var scan = new AdjacencyScan(positive);
        var unused = new DisjointSets(graph.NodeCount);
        unused.Reset(graph.NodeCount);
        scan.Run(k, unused, new LightestCut(positive));

        // Each node keeps the first k units of weight that reach it from nodes visited before it.
        var room = new long[graph.NodeCount];
        Array.Fill(room, k);
        var kept = new List<Edge>();
        foreach (var node in scan.Order)
        {
            room[node] = 0;
            var neighbours = graph.Neighbours(node);
            var weights = graph.Weights(node);
            for (var at = 0; at < neighbours.Length; at++)
            {
                var weight = Math.Min(weights[at], room[neighbours[at]]);
                room[neighbours[at]] -= weight;
                if (weight > 0) kept.Add(new Edge(node, neighbours[at], weight));
            }
        }

        return Graph.FromEdges(graph.NodeCount, kept);
    }
}
