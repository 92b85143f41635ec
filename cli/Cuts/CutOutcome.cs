using System.Numerics;
using System.Text.Json;
using Congest.Graphs;
using Congest.Protocols;
using Congest.Reports;

namespace Congest.Cli;

/// <summary>What any algorithm found, on a network or on one machine. Weights are the graph's whole ones.</summary>
sealed record CutOutcome(Session Session, CutAlgorithm Algorithm, long Value, long LowerBound, CutStop Stop) : IOutcome
{
    public CutSide? Side { get; init; }

    /// <summary>Under <c>--all</c>, unless the run was interrupted. <see cref="Side"/> is then the most even.</summary>
    public EveryCut? Every { get; init; }

    public bool IsCertain { get; init; } = true;

    public long Trees { get; init; }

    public int Levels { get; init; }

    public double SampleProbability { get; init; } = 1;

    public long BfsHeight { get; init; }

    /// <summary>λ as found on one machine, in <see cref="Units"/>, if that was asked for.</summary>
    public BigInteger? Minimum { get; init; }

    public GraphInput Input => Session.Input;

    public FileUnits Units => new(Session?.Input);

    /// <summary>The cut's weight as the file spells it or, where there is no side, the most that it can be.</summary>
    public BigInteger FileValue => Side is { } side ? Units.Of(side.Edges, Value) : Units.AtMost(Value);

    public BigInteger FileBound => Units.AtLeast(LowerBound);

    public bool IsExact => FileValue == FileBound;

    public string Title => IsExact ? "Minimum cut" : Side is null ? "Estimate" : "Best cut";

    /// <summary>D + √n.</summary>
    public double Yardstick => Input.Diameter + Math.Sqrt(Input.Graph.NodeCount);

    public (string Name, double Rounds)? Bound => ("D + √n", Yardstick);

    public (string Step, long Count)? Repeats => ("tree", Trees);

    public IEnumerable<(string Name, string Text)> Facts => CutSummary.Facts(this);

    public IEnumerable<IReadOnlyList<Cell>> Rows
    {
        get
        {
            var (graph, smaller) = (Input.Graph, Side!.Nodes.ToHashSet());
            yield return Every is null ? ["node", "name", "side"] : ["node", "name", "side", "class"];
            for (var node = 0; node < graph.NodeCount; node++)
            {
                var side = Cell.Number(smaller.Contains(node) ? "1" : "0");
                List<Cell> row = [graph.Label(node), graph.Name(node) ?? "", side];
                if (Every is not null) row.Add(Cell.Number($"{Every.Cactus.ClassOf(node)}"));
                yield return row;
            }
        }
    }

    public ExitStatus Status => Stop switch
    {
        CutStop.Cancelled => ExitStatus.Interrupted,
        CutStop.MaxTrees => ExitStatus.Stopped,
        _ => ExitStatus.Done,
    };

    public void WriteFigures(Utf8JsonWriter json) => CutJson.WriteFigures(json, this);

    public void WriteDetails(Utf8JsonWriter json) => CutJson.WriteDetails(json, this);

    public void Draw(Report report) => CutReport.Draw(report, this);

    public IOutcome Verify() => Verifier.Verify(this);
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
