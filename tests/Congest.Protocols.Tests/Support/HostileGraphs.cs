using Congest.Graphs;

namespace Congest.Protocols.Tests;

/// <summary>Graphs that are built to make one tree take many rounds. The tests and the benchmarks share them.</summary>
static class HostileGraphs
{
    public static readonly string[] Names =
        ["torus", "path", "rising path", "heavy path", "rising path with a hub", "rising grid"];

    /// <summary>A graph of side² nodes, and its diameter. Any seed but 0 shuffles the IDs.</summary>
    public static (Graph Graph, int Diameter) Named(string name, int side, int seed)
    {
        var n = side * side;
        var (graph, diameter) = name switch
        {
            "torus" => (GraphFamilies.Torus(side, side), side / 2 * 2),
            "path" => (GraphFamilies.Path(n), n - 1),
            "rising path" => (Rising(GraphFamilies.Path(n)), n - 1),
            "heavy path" => (GraphFamilies.HeavyPath(n), 2),
            "rising path with a hub" => (WithHub(Rising(GraphFamilies.Path(n - 1))), 2),
            "rising grid" => (Rising(GraphFamilies.Grid(side, side)), 2 * side - 2),
            _ => throw new ArgumentException(name),
        };
        return (seed == 0 ? graph : GraphFamilies.Shuffled(graph, seed), diameter);
    }

    /// <summary>
    /// The rounds of the paper schedule's 3-approximation on two cliques of k nodes and a bridge, where the least
    /// degree is k − 1 times the minimum cut.
    /// </summary>
    public static long RoundsOfApproximation(int k, double? epsilon = null)
    {
        var clique = GraphFamilies.Complete(k).Edges.ToList();
        var other = clique.Select(edge => new Edge(k + edge.From, k + edge.To));
        var network = new Network(Graph.FromEdges(2 * k, [.. clique, .. other, new Edge(k - 1, k)]));
        MinimumCut.NanongkaiSu(network, new CutOptions { Schedule = Schedule.Paper, Epsilon = epsilon, MaxTrees = 1 });
        return Observer.Counts(network).Steps
            .Where(step => step.Name.StartsWith("3-approximation", StringComparison.Ordinal))
            .Sum(step => step.Rounds);
    }

    /// <summary>The rounds of the election, one tree and all its cuts, divided by D + √n.</summary>
    public static double RoundsPerBound(string name, int side, int seed)
    {
        var (graph, diameter) = Named(name, side, seed);
        var network = new Network(graph, new NetworkOptions { Seed = seed, Words = 6 });
        MinimumCut.NanongkaiSu(network, new CutOptions { MaxTrees = 1 });
        return (double)network.Clock / (diameter + side);
    }

    // Each edge weighs more than the one before it, so every node chooses the next and the chains are long.
    static Graph Rising(Graph graph) =>
        Graph.FromEdges(graph.NodeCount, graph.Edges.Select((edge, at) => edge with { Weight = 1000 + at }));

    // The hub is listed last, so it does not lead, and its edges are too light for the tree to use more than one.
    static Graph WithHub(Graph graph)
    {
        var hub = graph.NodeCount;
        var spokes = Enumerable.Range(0, hub).Select(node => new Edge(node, hub));
        return Graph.FromEdges(hub + 1, graph.Edges.Concat(spokes));
    }
}
