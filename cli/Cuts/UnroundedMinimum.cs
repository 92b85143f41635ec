using System.Numerics;
using Congest.Graphs;

namespace Congest.Cli;

/// <summary>
/// λ for a file's own weights, of any size: Nagamochi and Ibaraki's contractions, with one test of Padberg and
/// Rinaldi's. It shares neither the cap nor the rounding with what it checks.
/// </summary>
static class UnroundedMinimum
{
    /// <summary>Null if the search was interrupted.</summary>
    public static BigInteger? Of(Graph graph, FileUnits units, CancellationToken cancellation)
    {
        var nodes = Enumerable.Range(0, graph.NodeCount).Select(_ => new Dictionary<int, BigInteger>()).ToArray();
        foreach (var edge in graph.Edges) nodes[edge.From][edge.To] = nodes[edge.To][edge.From] = units.Of(edge);
        BigInteger? best = null;
        while (nodes.Length > 1 && best != 0)
        {
            if (cancellation.IsCancellationRequested) return null;
            var degrees = Array.ConvertAll(nodes, edges => edges.Values.Aggregate(BigInteger.Zero, BigInteger.Add));
            best = BigInteger.Min(degrees.Min(), best ?? degrees[0]);
            var sets = DisjointSets.Singletons(nodes.Length);
            JoinHeavyPairs(nodes, degrees, sets);
            if (!JoinWellConnected(nodes, best.Value, sets)) return 0;
            nodes = Contract(nodes, sets);
        }

        return best;
    }

    // A node with half of its weight on one edge can move to that neighbour's side at no cost.
    static void JoinHeavyPairs(Dictionary<int, BigInteger>[] nodes, BigInteger[] degrees, DisjointSets sets)
    {
        var isPaired = new bool[nodes.Length];
        for (var node = 0; node < nodes.Length; node++)
        {
            foreach (var (other, weight) in nodes[node])
            {
                if (isPaired[node] || isPaired[other] || 2 * weight < degrees[node]) continue;
                isPaired[node] = true;
                isPaired[other] = true;
                sets.Join(node, other);
            }
        }
    }

    /// <summary>Visits the nodes by maximum adjacency. Returns false if the graph is disconnected.</summary>
    static bool JoinWellConnected(Dictionary<int, BigInteger>[] nodes, BigInteger best, DisjointSets sets)
    {
        var (attachment, isVisited) = (new BigInteger[nodes.Length], new bool[nodes.Length]);
        var queue = new PriorityQueue<int, BigInteger>([(0, 0)]);
        while (queue.TryDequeue(out var node, out _))
        {
            if (isVisited[node]) continue;
            isVisited[node] = true;
            foreach (var (other, weight) in nodes[node])
            {
                if (isVisited[other]) continue;
                attachment[other] += weight;
                queue.Enqueue(other, -attachment[other]);
                if (attachment[other] >= best) sets.Join(node, other);
            }
        }

        return !isVisited.Contains(false);
    }

    static Dictionary<int, BigInteger>[] Contract(Dictionary<int, BigInteger>[] nodes, DisjointSets sets)
    {
        var (numbers, count) = (new int[nodes.Length], 0);
        for (var node = 0; node < nodes.Length; node++)
        {
            if (sets.IsRoot(node)) numbers[node] = count++;
        }

        var merged = Enumerable.Range(0, count).Select(_ => new Dictionary<int, BigInteger>()).ToArray();
        for (var node = 0; node < nodes.Length; node++)
        {
            foreach (var (other, weight) in nodes[node])
            {
                int from = numbers[sets.Find(node)], to = numbers[sets.Find(other)];
                if (from != to) merged[from][to] = merged[from].GetValueOrDefault(to) + weight;
            }
        }

        return merged;
    }
}
