using Congest.Graphs;

namespace Congest.Protocols.Tests;

/// <summary>
/// One level of Algorithm 1 on one machine, written from the paper's text. It shares only the order of tied edges with
/// the protocols. The weights must be positive, with no common divisor.
/// </summary>
sealed class CentralLevel(Graph graph, bool[] contracted)
{
    readonly Edge[] edges = [.. graph.Edges];

    public int[] Loads { get; } = new int[graph.EdgeCount];

    public int Trees { get; private set; }

    /// <summary>pack_val: the trees, divided by the greatest load on a unit of weight.</summary>
    public decimal PackingValue => Enumerable.Range(0, edges.Length)
        .Where(at => Loads[at] > 0)
        .Min(at => (decimal)Trees * edges[at].Weight / Loads[at]);

    /// <summary>ε′, from (1 − 2ε′)(1 − ε′) = 1/(1 + ε) by the school formula.</summary>
    public static double InnerEpsilon(double epsilon) => (3 - Math.Sqrt(9 - 8 * (1 - 1 / (1 + epsilon)))) / 4;

    public static int TreesFor(Graph graph, long lambda, double epsilon) =>
        (int)Math.Ceiling(6 * lambda * Math.Log(graph.TotalWeight) / (epsilon * epsilon));

    /// <summary>Lines 1 and 2: adds a minimum spanning tree, and gives its lightest 1-respecting cut.</summary>
    public long AddTree(Ties ties)
    {
        var ranked = from at in Enumerable.Range(0, edges.Length)
                     let ends = new[] { graph.Id(edges[at].From), graph.Id(edges[at].To) }
                     let cost = contracted[at] ? 0 : (Loads[at] + 1m) / edges[at].Weight
                     orderby cost, ties.Of(ends.Min(), ends.Max())
                     select at;
        var sets = new Reference.Sets(graph.NodeCount);
        var tree = ranked.Where(at => sets.Unite(edges[at].From, edges[at].To)).ToList();

        foreach (var at in tree.Where(at => !contracted[at])) Loads[at]++;
        Trees++;
        return Reference.SubtreeCuts(graph, tree.Select(at => edges[at]), root: 0).Skip(1).Min();
    }

    /// <summary>ℓ(e): the share of the trees that use one unit of an edge's weight.</summary>
    public double RelativeLoad(int edge) => (double)Loads[edge] / edges[edge].Weight / Trees;

    /// <summary>Line 3: the edges that are contracted, or whose relative load is below l_a.</summary>
    public bool[] LightEdges(double epsilon)
    {
        var threshold = (1 - 2 * InnerEpsilon(epsilon)) / (double)PackingValue;
        return [.. Enumerable.Range(0, edges.Length).Select(at => contracted[at] || RelativeLoad(at) < threshold)];
    }

    /// <summary>Line 4: a name for each node's component.</summary>
    public int[] Components(bool[] light) => Reference.Components(graph.NodeCount, edges.Where((_, at) => light[at]));

    /// <summary>Line 5: the lightest cut around a component.</summary>
    public long LightestCutAround(int[] components) =>
        components.Distinct().Min(name => Reference.CutWeight(graph, node => components[node] == name));
}
