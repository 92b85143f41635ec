using Congest.Graphs;

namespace Congest.Protocols.Tests;

/// <summary>Plain centralised answers, which share no code with the protocols.</summary>
static class Reference
{
    /// <summary>Stoer and Wagner's algorithm on an adjacency matrix.</summary>
    public static long MinimumCut(Graph graph)
    {
        var weight = new long[graph.NodeCount, graph.NodeCount];
        foreach (var (from, to, amount) in graph.Edges) weight[from, to] = weight[to, from] = amount;
        var best = long.MaxValue;
        for (var alive = Enumerable.Range(0, graph.NodeCount).ToList(); alive.Count > 1;)
        {
            var attachment = new long[graph.NodeCount];
            int previous = -1, last = -1;
            for (var waiting = alive.ToList(); waiting.Count > 0;)
            {
                (previous, last) = (last, waiting.MaxBy(node => attachment[node]));
                waiting.Remove(last);
                foreach (var node in waiting) attachment[node] += weight[last, node];
            }

            best = Math.Min(best, attachment[last]);
            alive.Remove(last);
            foreach (var node in alive) weight[node, previous] = weight[previous, node] += weight[last, node];
        }

        return best;
    }

    /// <summary>The lightest of all 2ⁿ⁻¹ − 1 cuts, each a step of the Gray code from the last.</summary>
    public static long MinimumCutByTrial(Graph graph)
    {
        var (side, weight, best) = (new bool[graph.NodeCount], 0L, long.MaxValue);
        for (var step = 1; step < 1 << graph.NodeCount - 1; step++)
        {
            var node = int.TrailingZeroCount(step);
            side[node] = !side[node];
            for (var at = 0; at < graph.Neighbours(node).Length; at++)
                weight += graph.Weights(node)[at] * (side[graph.Neighbours(node)[at]] == side[node] ? -1 : 1);
            best = Math.Min(best, weight);
        }

        return best;
    }

    public static long CutWeight(Graph graph, Func<int, bool> side) =>
        graph.Edges.Where(edge => side(edge.From) != side(edge.To)).Sum(edge => edge.Weight);

    /// <summary>Kruskal's algorithm, with ties broken by the IDs of the ends.</summary>
    public static List<Edge> MinimumSpanningTree(Graph graph)
    {
        var sets = new Sets(graph.NodeCount);
        var ranked = from edge in graph.Edges
                     let ends = new[] { graph.Id(edge.From), graph.Id(edge.To) }
                     orderby edge.Weight, ends.Min(), ends.Max()
                     select edge;
        return [.. ranked.Where(edge => sets.Unite(edge.From, edge.To))];
    }

    /// <summary>For each node, some member of its component that all the members name.</summary>
    public static int[] Components(int nodes, IEnumerable<Edge> edges)
    {
        var sets = new Sets(nodes);
        foreach (var edge in edges) sets.Unite(edge.From, edge.To);
        return [.. Enumerable.Range(0, nodes).Select(sets.Find)];
    }

    /// <summary>Each node's distance from the root, and its parent on a shortest path.</summary>
    public static (int[] Depth, int[] Parent) Search(Graph graph, int root)
    {
        var (depth, parent) =
            (Enumerable.Repeat(-1, graph.NodeCount).ToArray(), Enumerable.Repeat(-1, graph.NodeCount).ToArray());
        depth[root] = 0;
        for (var queue = new Queue<int>([root]); queue.TryDequeue(out var node);)
        {
            foreach (var next in graph.Neighbours(node))
            {
                if (depth[next] >= 0) continue;
                (depth[next], parent[next]) = (depth[node] + 1, node);
                queue.Enqueue(next);
            }
        }

        return (depth, parent);
    }

    /// <summary>w(C_v) for every v, by walking each edge's path in the tree.</summary>
    public static long[] SubtreeCuts(Graph graph, IEnumerable<Edge> tree, int root)
    {
        var (depth, parent) = Search(Graph.FromEdges(graph.NodeCount, tree), root);
        var cuts = new long[graph.NodeCount];
        foreach (var edge in graph.Edges)
        {
            for (var (one, other) = (edge.From, edge.To); one != other; one = parent[one])
            {
                if (depth[one] < depth[other]) (one, other) = (other, one);
                cuts[one] += edge.Weight;
            }
        }

        return cuts;
    }

    /// <summary>
    /// For each node, a name that it shares with just the nodes from which no cut below k parts it (k is 2 or 3).
    /// </summary>
    public static string[] EdgeConnectedComponents(Graph graph, int k)
    {
        var edges = graph.Edges.Where(edge => edge.Weight > 0).ToList();
        var removals = from one in edges.Prepend(new Edge(0, 0, 0))
                       from other in edges.Prepend(new Edge(0, 0, 0))
                       where one.Weight + other.Weight < k
                       select Components(graph.NodeCount, edges.Where(edge => edge != one && edge != other));
        var splits = removals.ToList();
        return [.. Enumerable.Range(0, graph.NodeCount).Select(node =>
            string.Join(',', splits.Select(split => split[node])))];
    }

    public sealed class Sets(int count)
    {
        readonly int[] parent = [.. Enumerable.Range(0, count)];

        public int Find(int node)
        {
            while (parent[node] != node) node = parent[node] = parent[parent[node]];
            return node;
        }

        public bool Unite(int one, int other)
        {
            (one, other) = (Find(one), Find(other));
            parent[one] = other;
            return one != other;
        }
    }
}
