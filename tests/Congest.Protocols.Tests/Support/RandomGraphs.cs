using Congest.Graphs;

namespace Congest.Protocols.Tests;

/// <summary>Connected graphs of many shapes, weights and IDs, each fixed by its seed.</summary>
static class RandomGraphs
{
    public static Graph Any(int seed, int maxNodes)
    {
        var random = new Random(seed);
        var n = random.Next(2, maxNodes + 1);
        var shape = (seed % 10) switch
        {
            0 => GraphFamilies.Path(n),
            1 => GraphFamilies.Star(n),
            2 => GraphFamilies.Complete(Math.Min(n, 12)),
            3 => GraphFamilies.Cycle(Math.Max(n, 3)),
            4 => GraphFamilies.Grid(random.Next(2, 5), Math.Max(1, n / 4)),
            5 or 6 => Clusters(random, Math.Max(n, 8)),
            _ => Sparse(random, n, extraEdges: random.Next(3 * n)),
        };
        return Disguise(Reweigh(shape, random), random);
    }

    /// <summary>Dense heavy clusters in a light ring, so that the minimum cut is far below the least degree.</summary>
    public static Graph WithHiddenCut(int seed, int nodes = 24, long scale = 1)
    {
        var random = new Random(seed);
        var (clusters, size) = (random.Next(2, 4), nodes / 3);
        var inside = from cluster in Enumerable.Range(0, clusters)
                     from edge in GraphFamilies.Complete(size).Edges
                     let weight = random.NextInt64(20 * scale, 40 * scale)
                     select new Edge(edge.From + cluster * size, edge.To + cluster * size, weight);
        var ring = from cluster in Enumerable.Range(0, clusters)
                   select new Edge(
                       cluster * size + random.Next(size), (cluster + 1) % clusters * size + random.Next(
                           size), random.NextInt64(scale, 3 * scale));
        return Disguise(Graph.FromEdges(clusters * size, inside.Concat(ring)), random);
    }

    /// <summary>A random tree and further random edges, some of which are parallel.</summary>
    public static Graph Sparse(Random random, int n, int extraEdges)
    {
        var reach = random.Next(2) == 0 ? n : 3;
        var tree = Enumerable.Range(1, n - 1).Select(node =>
            new Edge(random.Next(Math.Max(0, node - reach), node), node));
        return Graph.FromEdges(
            n, tree.Concat(Enumerable.Range(0, extraEdges).Select(_ => new Edge(random.Next(n), random.Next(n)))));
    }

    public static Graph Disguise(Graph graph, Random random) => random.Next(3) switch
    {
        0 => graph,
        1 => GraphFamilies.Shuffled(graph, random.Next()),
        _ => GraphFamilies.WithScatteredIds(graph, random.Next()),
    };

    static Graph Clusters(Random random, int n)
    {
        var half = n / 2;
        var dense = Sparse(random, half, 4 * half).Edges.ToList();
        var crossing = Enumerable.Range(0, random.Next(1, 5)).Select(_ =>
            new Edge(random.Next(half), half + random.Next(half)));
        return Graph.FromEdges(
            2 * half,
            [.. dense, .. dense.Select(edge => new Edge(edge.From + half, edge.To + half, edge.Weight)), .. crossing]);
    }

    static Graph Reweigh(Graph graph, Random random)
    {
        var (least, most, unit) = random.Next(8) switch
        {
            0 => (0, 4, 1L),
            1 or 2 => (1, 10, 1),
            3 => (1, 1000, 1),
            4 => (1, 3, 1L << 45),
            _ => (1, 1, 1),
        };
        return Graph.FromEdges(graph.NodeCount, graph.Edges.Select(edge =>
            edge with { Weight = edge.Weight * unit * random.Next(least, most + 1) }));
    }
}
