using Congest.Graphs;
using static Congest.Graphs.GraphFamilies;

namespace Congest.Sequential.Tests;

/// <summary>Graphs with many minimum cuts.</summary>
static class TiedGraphs
{
    /// <summary>A graph of about this many nodes at most, in a shuffled order.</summary>
    public static Graph Any(int seed, int size)
    {
        var random = new Random(seed);
        var n = random.Next(4, size + 1);
        var graph = (seed % 8) switch
        {
            0 => WithRandomWeights(Cycle(n), seed % 5 == 0 ? 0 : 1, 2, seed),
            1 => RingOfCliques(Math.Max(2, n / 4), size: 4, between: random.Next(1, 3)),
            2 => TreeOfCycles(n, random),
            3 => WithRandomWeights(RandomConnected(n, Math.Min(2 * n, n * (n - 1) / 2), seed), 0, 2, seed),
            4 => Regular(n / 2 * 2, 3, seed),
            5 => Grid(2, n / 2),
            _ => ToursOfCactus(TreeOfCycles(n, random), random),
        };
        return Shuffled(graph, seed);
    }

    public static Graph RingOfCliques(int cliques, int size, int between)
    {
        var links = Enumerable.Range(0, between).Select(node => new Edge(node, 2 * size - 1 - node));
        var edges = from clique in Enumerable.Range(0, cliques)
                    from edge in Complete(size).Edges.Concat(links)
                    select new Edge(clique * size + edge.From, (clique * size + edge.To) % (cliques * size));
        return Graph.FromEdges(cliques * size, edges);
    }

    /// <summary>A cactus. A cycle of two nodes is a bridge of weight 2.</summary>
    public static Graph TreeOfCycles(int n, Random random)
    {
        List<Edge> edges = [];
        var count = 1;
        while (count < n)
        {
            var added = Math.Min(random.Next(1, 6), n - count);
            int[] cycle = [random.Next(count), .. Enumerable.Range(count, added)];
            edges.AddRange(cycle.Select((node, at) => new Edge(node, cycle[(at + 1) % cycle.Length])));
            count += added;
        }

        return Graph.FromEdges(n, edges);
    }

    // A closed walk round a cactus crosses each of its cuts twice, and still does if it skips some nodes. So a sum of
    // such tours has those cuts, with the skipped nodes as empty nodes of the cactus, and edges between distant nodes.
    static Graph ToursOfCactus(Graph cactus, Random random)
    {
        int[] kept = [.. Enumerable.Range(0, cactus.NodeCount).Where(node => node < 2 || random.Next(4) > 0)];
        List<Edge> edges = [];
        for (var tours = random.Next(2, 5); tours > 0; tours--)
        {
            List<int> visits = [];
            Visit(random.Next(cactus.NodeCount), visits, []);
            int[] tour = [.. visits.Select(node => Array.IndexOf(kept, node)).Where(index => index >= 0)];
            edges.AddRange(tour.Select((node, at) => new Edge(node, tour[(at + 1) % tour.Length])));
        }

        return Graph.FromEdges(kept.Length, edges);

        void Visit(int node, List<int> visits, HashSet<int> seen)
        {
            if (!seen.Add(node)) return;
            visits.Add(node);
            int[] neighbours = [.. cactus.Neighbours(node)];
            random.Shuffle(neighbours);
            foreach (var neighbour in neighbours) Visit(neighbour, visits, seen);
        }
    }
}
