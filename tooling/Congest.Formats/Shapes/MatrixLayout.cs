namespace Congest.Graphs;

/// <summary>Where a square matrix stands in a table, and what its rows and columns are called.</summary>
/// <param name="Size">The number of nodes.</param>
/// <param name="LastLineAbove">The last line of the title and header.</param>
/// <param name="ColumnNames">The header without its corner, or null if there is none.</param>
/// <param name="HasRowNames">Whether each row begins with a name.</param>
sealed record MatrixLayout(int Size, int LastLineAbove, string[]? ColumnNames, bool HasRowNames)
{
    public static MatrixLayout? Of(Table table)
    {
        var sample = table.Sample;
        var widest = sample.Count == 0 ? 0 : sample.Max(row => row.Fields.Length);
        if (sample.Count < 2 || sample.Count > widest + TableHead.MostTitleRows) return null;
        var total = 0;
        using (var rows = table.Open())
        {
            while (total <= widest + TableHead.MostTitleRows && rows.Next()) total++;
        }

        for (var top = 0; top < Math.Min(TableHead.MostTitleRows, sample.Count - 1); top++)
        {
            if ((Bare(sample, top, total - top) ?? Headed(sample, top, total - top - 1)) is { } layout) return layout;
            if (IsEntries(sample[top], 0) && sample[top].Fields.Length > 1) break;
        }

        return null;
    }

    public static bool IsWordForEntry(string cell) =>
        cell.ToLowerInvariant() is "" or "-" or "true" or "false" or "na" or "nan" or "inf";

    static bool IsEntries(SampleRow row, int from) => Enumerable.Range(from, Math.Max(row.Fields.Length - from, 0))
        .All(column => row.HasNumberAt(column) || IsWordForEntry(row[column]));

    static MatrixLayout? Bare(List<SampleRow> sample, int top, int size)
    {
        var body = sample[top..];
        var above = top > 0 ? sample[top - 1].Line : 0;
        if (body.TrueForAll(row => row.Fields.Length == size && row[0] != "" && IsEntries(row, 0)))
            return new(size, above, null, HasRowNames: false);
        return body.TrueForAll(row => row.Fields.Length == size + 1 && row[0] != "" && IsEntries(row, 1)) &&
            body.IsDistinct(0)
                ? new(size, above, null, HasRowNames: true)
                : null;
    }

    // A spreadsheet may leave the zeros empty, so below a header a row may be short.
    static MatrixLayout? Headed(List<SampleRow> sample, int top, int size)
    {
        var (header, body) = (sample[top], sample[(top + 1)..]);
        var widest = body.Max(row => row.Fields.Length);
        if (size < 2 || header.Fields.Length - size is not (0 or 1) || widest > size + 1) return null;
        if (header.Fields.Length > size && header.HasNumberAt(0)) return null;
        var names = header.Fields[^size..];
        if (names.Contains("") || names.Distinct().Count() < size) return null;
        // A line above that names a node is no title, and two short rows are as likely edges.
        if (sample[..top].Exists(row => names.Contains(row[0])) || (size == 2 && widest < 3)) return null;
        var hasRowNames = header.Fields.Length > size || widest > size || !body.TrueForAll(row => IsEntries(row, 0));
        // Rows of numbers that are uneven with no such excuse are adjacency lists.
        if (header.Fields.Length == size && header.HasNumberAt(0) &&
            body.Exists(row => row.Fields.Length != size + (hasRowNames ? 1 : 0)) &&
            !(hasRowNames && body.Exists(row => row.Fields.Contains(""))))
        {
            return null;
        }

        return body.TrueForAll(row => IsEntries(row, 1)) &&
            (!hasRowNames || (body.IsDistinct(0) && !body.Exists(row => row[0] == "")))
                ? new(size, header.Line, names, hasRowNames)
                : null;
    }
}
