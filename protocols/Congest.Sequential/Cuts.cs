using Congest.Graphs;

namespace Congest.Sequential;

/// <summary>Cuts given as one flag a node.</summary>
static class Cuts
{
    public static void RequireTwoNodes(Graph graph)
    {
        if (graph.NodeCount < 2)
            throw new ArgumentException($"A cut needs at least 2 nodes, not {graph.NodeCount}.", nameof(graph));
    }

    public static long Weigh(Graph graph, bool[] sides) =>
        graph.Edges.Sum(edge => sides[edge.From] == sides[edge.To] ? 0 : edge.Weight);

    /// <summary>The nodes of the smaller side; of two equal sides, the one with node 0.</summary>
    public static int[] SmallerSide(bool[] sides)
    {
        var withFirst = sides.AsSpan().Count(sides[0]);
        var smaller = 2 * withFirst <= sides.Length ? sides[0] : !sides[0];
        var side = new int[Math.Min(withFirst, sides.Length - withFirst)];
        var node = -1;
        for (var at = 0; at < side.Length; at++)
        {
            node = Array.IndexOf(sides, smaller, node + 1);
            side[at] = node;
        }

        return side;
    }
}
