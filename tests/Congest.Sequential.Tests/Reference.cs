using Congest.Graphs;

namespace Congest.Sequential.Tests;

/// <summary>Slow and plain answers that share no code with the solvers.</summary>
static class Reference
{
    /// <summary>Stoer and Wagner's algorithm on a matrix.</summary>
    public static long MinimumCut(Graph graph)
    {
        var weights = new long[graph.NodeCount, graph.NodeCount];
        foreach (var (from, to, weight) in graph.Edges) weights[from, to] = weights[to, from] = weight;
        var alive = Enumerable.Range(0, graph.NodeCount).ToList();
        var best = long.MaxValue;
        while (alive.Count > 1)
        {
            var attached = new long[graph.NodeCount];
            var left = alive.ToList();
            int previous = -1, last = -1;
            while (left.Count > 0)
            {
                (previous, last) = (last, left.MaxBy(node => attached[node]));
                left.Remove(last);
                foreach (var node in left) attached[node] += weights[last, node];
            }

            best = Math.Min(best, attached[last]);
            alive.Remove(last);
            foreach (var node in alive) weights[node, previous] = weights[previous, node] += weights[last, node];
        }

        return best;
    }

    /// <summary>Every side of a cut in a tiny graph.</summary>
    public static IEnumerable<int[]> Sides(Graph graph) => Enumerable.Range(1, (1 << (graph.NodeCount - 1)) - 1)
        .Select(bits => Enumerable.Range(0, graph.NodeCount).Where(node => ((bits >> node) & 1) == 1).ToArray());

    public static long Weigh(Graph graph, IEnumerable<int> side)
    {
        var inside = side.ToHashSet();
        return graph.Edges.Where(e => inside.Contains(e.From) != inside.Contains(e.To)).Sum(e => e.Weight);
    }

    /// <summary>Asserts that the cut is real and that its bounds hold the minimum, which it returns.</summary>
    public static long AssertSound(Graph graph, SequentialCut cut)
    {
        var minimum = MinimumCut(graph);
        Assert.InRange(cut.Side.Count, 1, graph.NodeCount / 2);
        Assert.Equal(cut.Side.Distinct().Order(), cut.Side);
        Assert.Equal(Weigh(graph, cut.Side), cut.Value);
        Assert.InRange(minimum, cut.LowerBound, cut.Value);
        return minimum;
    }
}
