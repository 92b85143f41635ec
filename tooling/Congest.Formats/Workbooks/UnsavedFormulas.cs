using System.Text;

namespace Congest.Graphs;

/// <summary>
/// Programs that write workbooks do not calculate their formulas. Such a cell does harm only where it is used, so it
/// goes through the reading as a mark.
/// </summary>
static class UnsavedFormulas
{
    /// <summary>What <see cref="IWorksheet.Rows"/> has for such a cell.</summary>
    public const string Mark = "=?";

    static readonly byte[] MarkBytes = Encoding.UTF8.GetBytes(Mark);

    /// <summary>The refusal, if a fault is the mark's. Otherwise null.</summary>
    public static GraphFileException? Behind(Reading file, GraphFileException fault) =>
        fault.Message.Contains($"\"{Mark}\"", StringComparison.Ordinal) ? First(file, fault.Line ?? 0, null) : null;

    public static void RefuseAsEnds(Reading result)
    {
        if (result.NumberedNodes is null && result.Labels.Contains(MarkBytes) &&
            First(result, 0, result.EndColumns) is { } refusal)
        {
            throw refusal;
        }
    }

    static GraphFileException? First(Reading file, int firstLine, EndColumns? ends)
    {
        using var rows = Rows.Of(file, (byte)'\t');
        while (rows.Next())
        {
            for (var column = 0; rows.Line >= firstLine && column < rows.Count; column++)
            {
                if (ends?.Holds(column) == false || !rows[column].SequenceEqual(MarkBytes)) continue;
                return file.Error(rows.Line,
                    $"the cell {file.Sheet!.Cell(rows.Line, column)} holds a formula whose value was never saved",
                    "Open the workbook in a spreadsheet program, have it recalculate, and save it again");
            }
        }

        return null;
    }
}
