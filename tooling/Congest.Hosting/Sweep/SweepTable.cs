using System.Globalization;

namespace Congest.Hosting;

/// <summary>The CSV of a sweep, and the points that it leaves for the plot. It keeps no graph and no outputs.</summary>
sealed class SweepTable
{
    const string Rounds = "rounds";

    static readonly Column[] GraphColumns =
    [
        new("nodes", run => $"{run.Input.Graph.NodeCount}"),
        new("edges", run => $"{run.Input.Graph.EdgeCount}"),
        new("diameter", run => $"{run.Input.Extent.Hops}"),
        new("diameterExact", run => run.Input.Extent.IsExact ? "true" : "false"),
    ];

    readonly Column[] columns;
    readonly int measured;

    public SweepTable(IEnumerable<Column> figures, string? measure)
    {
        columns = [.. GraphColumns, .. figures];
        measured = Values.Pick("column", measure ?? Rounds, Array.ConvertAll(columns, column => column.Heading));
    }

    public string Measure => columns[measured].Heading;

    public string Header => Csv.Line(["algorithm", .. columns.Select(column => column.Heading), "seed"]);

    public List<Point> Points { get; } = [];

    /// <summary>The runs that a limit stopped, whose rounds are not those of the whole algorithm.</summary>
    public int Unfinished { get; private set; }

    /// <summary>Takes a run, and returns its line.</summary>
    public string Add(Measurement run, long seed)
    {
        var cells = Array.ConvertAll(columns, column => column.Cell(run));
        var name = run.Algorithm.Name;
        var nodes = run.Input.Graph.NodeCount;
        var outcome = run.Outcome;
        var value = NumberIn(cells[measured]);
        Points.Add(new(CurveKind.Measured, name, name, nodes, value));
        if (outcome.Status != ExitStatus.Done) Unfinished++;
        if (Measure == Rounds && outcome.Repeats is (var step, > 0 and var count))
            Points.Add(new(CurveKind.PerRepeat, $"{name}, per {step}", name, nodes, value / count));
        if (Measure == Rounds && outcome.Bound is var (bound, rounds))
            Points.Add(new(CurveKind.Bound, bound, null, nodes, rounds));
        return Csv.Line([name, .. cells.Select(Cell.Number), Cell.Number($"{seed}")]);
    }

    static double NumberIn(string cell) => bool.TryParse(cell, out var truth) ? Convert.ToDouble(truth)
        : double.TryParse(cell, CultureInfo.InvariantCulture, out var number) ? number : double.NaN;
}
