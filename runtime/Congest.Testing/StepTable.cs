using System.Globalization;

namespace Congest.Testing;

/// <summary>Shows where a network's rounds went.</summary>
public static class StepTable
{
    /// <summary>A plain-text table with a row for each step, and the totals.</summary>
    public static string Format(RunCounts counts)
    {
        ArgumentNullException.ThrowIfNull(counts);
        var total =
            new StepCounts("Total", counts.Steps.Sum(step => step.Runs), counts.Rounds, counts.Messages, counts.Bits);
        string[][] rows = [["Step", "Runs", "Rounds", "Messages", "Bits"], .. counts.Steps.Append(total).Select(Cells)];
        var widths = rows[0].Select((_, column) => rows.Max(row => row[column].Length)).ToArray();
        var lines = rows.Select(row => string.Join("  ", row.Select((cell, column) =>
            column == 0 ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]))));
        string?[] remarks =
        [
            counts is { Model: Model.Congest, KnowsNeighbours: true } ? null : $"The model is {counts.ModelName}.",
            counts.Lost == 0 ? null : FormattableString.Invariant($"Messages lost: {counts.Lost:N0}."),
            counts.TerminationCharged ? null : "Termination was not charged.",
            .. Unfinished(counts),
        ];
        return string.Join(Environment.NewLine, lines.Concat(remarks.OfType<string>()));
    }

    /// <summary>A sentence for each step in which programs had not returned.</summary>
    internal static IEnumerable<string> Unfinished(RunCounts counts) =>
        counts.Steps.Where(step => step.Unfinished is not null).Select(step => $"In {step.Name}, {step.Unfinished}.");

    static string[] Cells(StepCounts step) =>
    [
        step.Name,
        .. new[] { step.Runs, step.Rounds, step.Messages, step.Bits }
        .Select(count => count.ToString("N0", CultureInfo.InvariantCulture)),
    ];
}
