using System.Text;

namespace Congest.Graphs;

/// <summary>Says what keeps a grid of numbers from being a matrix. In a large one, nobody finds that by eye.</summary>
static class DamagedMatrix
{
    const string Remedy =
        "Give each node a row and a column, its name first and nothing but numbers after. " + TableDoubts.OrInsist;

    /// <param name="file">The reading that is at fault.</param>
    /// <param name="table">Its rows.</param>
    /// <param name="body">The first few. Words above the first number are not stray entries.</param>
    public static GraphFileException Error(Reading file, Table table, List<SampleRow> body)
    {
        // Every sound matrix comes this way too, when it is tried as a list of edges.
        var fault = file.Error(body[0].Line, "this looks like a matrix", Remedy);
        fault.Pinpoint = () => Pinpoint(file, table, body);
        return fault;
    }

    static GraphFileException Pinpoint(Reading file, Table table, List<SampleRow> body)
    {
        int count = 0, widest = 0;
        var first = body.Find(row => Enumerable.Range(1, row.Fields.Length).Any(row.HasNumberAt)) ?? body[0];
        using var rows = table.Open();
        while (rows.Next())
        {
            if (rows.Line < body[0].Line) continue;
            (count, widest) = (count + 1, Math.Max(widest, rows.Count));
            if (rows.Line < first.Line) continue;
            for (var column = 1; column < rows.Count; column++)
            {
                if (!IsStray(rows[column], column, body)) continue;
                return file.Error(rows.Line,
                    $"this looks like a matrix, but {Excerpt.Of(rows[column])} in column {column + 1} is no number",
                    Remedy);
            }
        }

        return file.Error(body[0].Line, "this looks like a matrix, but it is not square or its names are out of " +
            $"place: from here it has {count} rows of up to {widest} fields", Remedy);
    }

    // A column that is all words holds names, and no one of them is to blame.
    static bool IsStray(ReadOnlySpan<byte> cell, int column, List<SampleRow> body) =>
        !DecimalWeight.IsNumber(cell) && !MatrixLayout.IsWordForEntry(Encoding.UTF8.GetString(cell)) &&
        body.Exists(row => row.HasNumberAt(column));
}
