using Congest.Graphs;
using Congest.Protocols;

namespace Congest.Cli;

/// <summary>What any algorithm found, on a network or on one machine. Weights are the graph's whole ones.</summary>
sealed record CutOutcome(Algorithm Algorithm, CutOptions Options, long Value, long LowerBound, CutStop Stop)
{
    public CutSide? Side { get; init; }

    public bool IsCertain { get; init; } = true;

    public long Trees { get; init; }

    public int Levels { get; init; }

    public double SampleProbability { get; init; } = 1;

    /// <summary>Null on one machine.</summary>
    public Cost? Cost { get; init; }

    public long BfsHeight { get; init; }

    /// <summary>λ as found on one machine, if that was asked for.</summary>
    public long? Minimum { get; init; }

    public TimeSpan RunTime { get; init; }

    public bool IsExact => Value == LowerBound;

    public ExitStatus Status => Stop switch
    {
        CutStop.Cancelled => ExitStatus.Interrupted,
        CutStop.MaxTrees => ExitStatus.OutOfTrees,
        _ => ExitStatus.Done,
    };
}

/// <summary>What a network has spent, and under which bandwidth.</summary>
sealed record Cost(RunCounts Counts, int WordBits, int BandwidthBits)
{
    public static Cost Of(Network network) => new(Observer.Counts(network), network.WordBits, network.BandwidthBits);
}

/// <summary>The smaller side of a cut, and the edges that leave it.</summary>
sealed record CutSide(List<int> Nodes, List<Edge> Edges)
{
    /// <summary>Of two equal sides, takes the one with the first node.</summary>
    public static CutSide Of(Graph graph, bool[] sides)
    {
        var smaller = 2 * sides.AsSpan().Count(sides[0]) <= sides.Length ? sides[0] : !sides[0];
        var side = new CutSide([], []);
        for (var node = 0; node < sides.Length; node++)
        {
            if (sides[node] != smaller) continue;
            side.Nodes.Add(node);
            var neighbours = graph.Neighbours(node);
            for (var at = 0; at < neighbours.Length; at++)
            {
                if (sides[neighbours[at]] != smaller)
                    side.Edges.Add(new Edge(node, neighbours[at], graph.Weights(node)[at]));
            }
        }

        return side;
    }

    public static CutSide Of(Graph graph, IEnumerable<int> nodes)
    {
        var sides = new bool[graph.NodeCount];
        foreach (var node in nodes) sides[node] = true;
        return Of(graph, sides);
    }

    public long Weigh()
    {
        long weight = 0;
        foreach (var edge in Edges) weight += edge.Weight;
        return weight;
    }
}
