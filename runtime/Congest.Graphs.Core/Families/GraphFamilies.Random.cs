namespace Congest.Graphs;

public static partial class GraphFamilies
{
    /// <summary>A random connected graph in which every node has the same number of neighbours.</summary>
    public static Graph Regular(int n, int degree, long seed)
    {
        RequireRegular(n, degree);
        RequireSize(n, (long)n * degree / 2);
        return RegularGraph.Connected(n, degree, new SeededRandom(seed, SeededRandom.Purpose.Edges));
    }

    /// <summary>
    /// Two random regular halves, the nodes below <paramref name="halfSize"/> and the rest, joined by
    /// <paramref name="crossing"/> distinct random edges. With none, the graph is disconnected.
    /// </summary>
    public static Graph Planted(int halfSize, int degree, int crossing, long seed)
    {
        RequireRegular(halfSize, degree);
        var pairs = (long)halfSize * halfSize;
        Require(crossing >= 0 && crossing <= pairs,
            $"Two halves of {halfSize} nodes can be joined by 0 to {pairs} edges, not {crossing}.");
        RequireSize(2L * halfSize, (long)halfSize * degree + crossing);

        var random = new SeededRandom(seed, SeededRandom.Purpose.Edges);
        var left = RegularGraph.Connected(halfSize, degree, random).Edges;
        var right = RegularGraph.Connected(halfSize, degree, random).Edges
            .Select(edge => new Edge(halfSize + edge.From, halfSize + edge.To));
        var across = random.Distinct(crossing, pairs)
            .Select(pair => new Edge((int)(pair / halfSize), halfSize + (int)(pair % halfSize)));
        return Graph.FromEdges(2 * halfSize, left.Concat(right).Concat(across));
    }

    /// <summary>A tree drawn uniformly from all trees on n nodes. Its diameter is of the order of √n.</summary>
    public static Graph RandomTree(int n, long seed)
    {
        Require(n >= 1, $"A tree needs at least 1 node, not {n}.");
        return RandomConnected(n, n - 1, seed);
    }

    /// <summary>A <see cref="RandomTree"/> with random further edges, <paramref name="edges"/> in all.</summary>
    public static Graph RandomConnected(int n, int edges, long seed)
    {
        Require(n >= 1, $"A connected graph needs at least 1 node, not {n}.");
        Require(edges >= n - 1 && edges <= PairCount(n),
            $"A connected graph of {n} nodes has from {n - 1} to {PairCount(n)} edges, not {edges}.");
        RequireSize(n, edges);

        var random = new SeededRandom(seed, SeededRandom.Purpose.Edges);
        var chosen = new EdgeSet(n, edges);
        AddUniformTree(chosen, n, random);
        if (edges <= PairCount(n) / 2)
        {
            while (chosen.Count < edges) chosen.TryAdd(random.Below(n), random.Below(n));
        }
        else
        {
            Edge[] pairs = [.. Pairs(n)];
            random.Shuffle(pairs);
            for (var at = 0; chosen.Count < edges; at++) chosen.TryAdd(pairs[at].From, pairs[at].To);
        }

        return chosen.ToGraph();
    }

    // Aldous (1990): each node joins the one before it or a uniform earlier one, and then the names are shuffled.
    static void AddUniformTree(EdgeSet edges, int n, SeededRandom random)
    {
        var names = random.Permutation(n);
        for (var node = 1; node < n; node++) edges.TryAdd(names[node], names[Math.Min(node - 1, random.Below(n))]);
    }

    static void RequireRegular(int n, int degree)
    {
        Require(n >= 1, $"A regular graph needs at least 1 node, not {n}.");
        var least = Math.Min(2, n - 1);
        Require(degree >= least && degree < n,
            $"A connected regular graph of {n} nodes needs a degree from {least} to {n - 1}, not {degree}.");
        Require(n % 2 == 0 || degree % 2 == 0,
            $"No graph has {n} nodes of degree {degree}: one of the two numbers must be even.");
    }
}
