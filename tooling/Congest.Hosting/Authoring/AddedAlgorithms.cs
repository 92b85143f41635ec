namespace Congest.Hosting;

/// <summary>The tables of an application that has no <see cref="Problem"/>: counts and figures.</summary>
sealed class AddedAlgorithms(IReadOnlyList<Algorithm> algorithms) : Problem("", "", algorithms)
{
    static readonly string[] Taken =
    [
        "algorithm", "nodes", "edges", "diameter", "diameterExact", "rounds", "messages", "bits", "bound", "ratio",
        "seed", "lost", "model",
    ];

    public static bool IsTaken(string column) => Taken.Contains(column, StringComparer.OrdinalIgnoreCase);

    public override IEnumerable<Column> CompareColumns(IReadOnlyList<Algorithm> chosen) => Figures(chosen, absent: "-");

    public override IEnumerable<Column> SweepColumns(IReadOnlyList<Algorithm> chosen)
    {
        yield return new("rounds", run => $"{run.Counts!.Rounds}");
        yield return new("messages", run => $"{run.Counts!.Messages}");
        yield return new("bits", run => $"{run.Counts!.Bits}");
        if (chosen.Any(algorithm => algorithm is AddedAlgorithm { HasBound: true }))
        {
            yield return new("bound", run => $"{run.Outcome.Bound?.Rounds:F2}");
            yield return new("ratio",
                run => run.Outcome.Bound is (_, > 0 and var bound) ? $"{run.Counts!.Rounds / bound:F2}" : "");
        }

        foreach (var figure in Figures(chosen, absent: "")) yield return figure;
    }

    static IEnumerable<Column> Figures(IReadOnlyList<Algorithm> chosen, string absent) =>
        chosen.OfType<AddedAlgorithm>().SelectMany(algorithm => algorithm.FigureNames).Distinct()
            .Select(name => new Column(name, run => (run.Outcome as AddedOutcome)?.Figure(name) ?? absent));
}
