namespace Congest.Graphs;

/// <summary>Random regular graphs: a random pairing of edge ends, whose loops and repeats are switched away.</summary>
static class RegularGraph
{
    const int SwitchAttempts = 200;

    public static Graph Connected(int n, int degree, SeededRandom random)
    {
        // A pairing of degree 2 is seldom connected, and a dense one leaves no room to switch.
        if (degree == 2) return RandomCycle(n, random);
        if (2 * degree >= n) return Complement(n, Simple(n, n - 1 - degree, random));
        while (true)
        {
            var graph = Simple(n, degree, random).ToGraph();
            if (ReachesEveryNode(graph)) return graph;
        }
    }

    static Graph RandomCycle(int n, SeededRandom random)
    {
        var order = random.Permutation(n);
        return Graph.FromEdges(n, order.Select((node, at) => new Edge(node, order[(at + 1) % n])));
    }

    static Graph Complement(int n, EdgeSet edges) => Graph.FromEdges(n,
        from high in Enumerable.Range(0, n)
        from low in Enumerable.Range(0, high)
        where edges.Admits(low, high)
        select new Edge(low, high));

    static EdgeSet Simple(int n, int degree, SeededRandom random)
    {
        int[] ends = [.. Enumerable.Range(0, n * degree).Select(end => end / degree)];
        while (true)
        {
            random.Shuffle(ends);
            var edges = new EdgeSet(n, ends.Length / 2);
            var refused = new List<Edge>();
            for (var at = 0; at < ends.Length; at += 2)
            {
                if (!edges.TryAdd(ends[at], ends[at + 1])) refused.Add(new Edge(ends[at], ends[at + 1]));
            }

            if (refused.TrueForAll(pair => TrySwitch(edges, pair.From, pair.To, random))) return edges;
        }
    }

    /// <summary>Gives a and b one more edge each, by replacing a random edge c-d with a-c and b-d.</summary>
    static bool TrySwitch(EdgeSet edges, int a, int b, SeededRandom random)
    {
        for (var attempt = 0; attempt < SwitchAttempts && edges.Count > 0; attempt++)
        {
            var index = random.Below(edges.Count);
            var (c, d, _) = edges[index];
            if (random.Below(2) == 0) (c, d) = (d, c);
            if (!edges.Admits(a, c) || !edges.Admits(b, d)) continue;
            edges.RemoveAt(index);
            return edges.TryAdd(a, c) && edges.TryAdd(b, d);
        }

        return false;
    }

    static bool ReachesEveryNode(Graph graph)
    {
        var seen = new bool[graph.NodeCount];
        var reached = new List<int>(graph.NodeCount) { 0 };
        seen[0] = true;
        for (var at = 0; at < reached.Count; at++)
        {
            foreach (var neighbour in graph.Neighbours(reached[at]))
            {
                if (!seen[neighbour]) reached.Add(neighbour);
                seen[neighbour] = true;
            }
        }

        return reached.Count == graph.NodeCount;
    }
}
