using Congest.Protocols;

namespace Congest.Cli;

/// <summary>One algorithm on one size of graph.</summary>
sealed record SweepRow(int Nodes, int Edges, Diameter Diameter, CutOutcome Outcome)
{
    static readonly (string Name, Func<SweepRow, string> Cell)[] Columns =
    [
        ("algorithm", row => row.Outcome.Algorithm.Name),
        ("nodes", row => $"{row.Nodes}"),
        ("edges", row => $"{row.Edges}"),
        ("diameter", row => $"{row.Diameter.Hops}"),
        ("diameterExact", row => row.Diameter.IsExact ? "true" : "false"),
        ("dPlusSqrtN", row => $"{row.Yardstick:F2}"),
        ("rounds", row => $"{row.Rounds}"),
        ("ratio", row => $"{row.Rounds / row.Yardstick:F2}"),
        ("trees", row => $"{row.Outcome.Trees}"),
        ("ratioPerTree", row => $"{row.RoundsPerTree / row.Yardstick:F2}"),
        ("messages", row => $"{row.Outcome.Cost!.Counts.Messages}"),
        ("bits", row => $"{row.Outcome.Cost!.Counts.Bits}"),
        ("value", row => $"{row.Outcome.Value}"),
        ("lowerBound", row => $"{row.Outcome.LowerBound}"),
        ("finished", row => row.Outcome.Stop == CutStop.Done ? "true" : "false"),
    ];

    public static string CsvHeader => string.Join(',', Columns.Select(column => column.Name));

    /// <summary>Every cell is a number or one of our own words, so none needs quotes.</summary>
    public string Csv => string.Join(',', Columns.Select(column => column.Cell(this)));

    /// <summary>D + √n.</summary>
    public double Yardstick => Diameter.Hops + Math.Sqrt(Nodes);

    public long Rounds => Outcome.Cost!.Counts.Rounds;

    public double? RoundsPerTree => Outcome.Trees > 0 ? (double)Rounds / Outcome.Trees : null;
}
