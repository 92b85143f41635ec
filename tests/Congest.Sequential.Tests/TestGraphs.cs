using Congest.Graphs;
using static Congest.Graphs.GraphFamilies;

namespace Congest.Sequential.Tests;

static class TestGraphs
{
    public static IEnumerable<Graph> Many(int count, int size) =>
        Enumerable.Range(0, count).Select(seed => Shuffled(Weighted(Shape(seed, size), seed), seed));

    /// <summary>Dense clusters with few edges between them, so that the minimum cut is seldom a single node.</summary>
    public static Graph Clusters(int clusters, int size, int links, Random random)
    {
        var inside = from cluster in Enumerable.Range(0, clusters)
                     from edge in Regular(size, Math.Min(size - 1, 6), random.Next()).Edges
                     select new Edge(cluster * size + edge.From, cluster * size + edge.To);
        var between = from cluster in Enumerable.Range(0, clusters)
                      from link in Enumerable.Range(0, random.Next(1, links + 1))
                      select new Edge(Member(cluster), Member((cluster + 1) % clusters));
        return Graph.FromEdges(clusters * size, inside.Concat(between));

        int Member(int cluster) => cluster * size + random.Next(size);
    }

    static Graph Shape(int seed, int size)
    {
        var random = new Random(seed);
        var n = random.Next(2, size + 1);
        var even = Math.Max(4, n / 4 * 2);
        return (seed % 7) switch
        {
            0 => RandomConnected(n, random.Next(n - 1, n * (n - 1) / 2 + 1), seed),
            1 => Planted(even, random.Next(2, Math.Min(even, 8)), random.Next(0, 7), seed),
            2 => Regular(2 * even, random.Next(2, 7), seed),
            3 => Torus(3, Math.Max(3, n / 3)),
            4 => Graph.FromEdges(n, Enumerable.Range(0, 2 * n).Select(_ => new Edge(random.Next(n), random.Next(n)))),
            _ => Clusters(random.Next(2, 5), Math.Max(3, n / 3), links: 4, random),
        };
    }

    static Graph Weighted(Graph graph, int seed)
    {
        var most = Graph.MaxTotalWeight / Math.Max(1, graph.EdgeCount);
        return (seed % 6) switch
        {
            0 => WithRandomWeights(graph, 0, 3, seed),
            1 => WithRandomWeights(graph, 1, 100, seed),
            2 => WithRandomWeights(graph, 900, 1000, seed),
            3 => WithRandomWeights(graph, most / 2, most, seed),
            _ => graph,
        };
    }
}
