namespace Congest.Graphs;

/// <summary>Shapes that are damaged or not read, and whose first two columns would pass for edges.</summary>
static class TableLookalikes
{
    public static void Refuse(Reading file, Table table)
    {
        var sample = table.Sample;
        if (sample.Find(row => row[1] is "{}" or ['{', '\'', ..]) is { } found)
        {
            throw file.Error(found.Line, "this looks like NetworkX's multiline adjacency list",
                $"Save it with write_edgelist. {TableDoubts.OrInsist}");
        }

        for (var top = 0; top < Math.Min(sample.Count - 2, TableHead.MostTitleRows); top++)
        {
            var below = sample[(top + 1)..];
            if (NamesRowsBelow(sample[top], below)) throw DamagedMatrix.Error(file, table, below);
        }
    }

    /// <summary>Read as ends, a matrix's first entries give loops all over, or else nodes of two kinds.</summary>
    public static bool IsGridOfNumbers(List<SampleRow> body, TableColumns columns, EdgePattern pattern)
    {
        var width = body.Max(row => row.Fields.Length);
        var cells = body.Count * (width - 1);
        var words = body.Sum(row => Enumerable.Range(1, row.Fields.Length - 1)
            .Count(column => row[column] != "" && !row.HasNumberAt(column)));
        if (body.Count < 2 || width < 3 || words > body.Count || 4 * words > cells) return false;
        var zeros = body.Sum(row => row.Fields.Skip(1).Count(field => field is "0" or "0.0"));
        var isBits = body.TrueForAll(row => row.Fields.Skip(1).All(field => field is "0" or "1"));
        if (4 * zeros < cells && !isBits) return false;
        if (width > 3 && body.Count > 2 && pattern.IsLoopy) return true;
        return body.IsDistinct(0) && (columns.Names is ["", ..] ? !pattern.IsSimple : width > 3 && body.IsText(0));
    }

    // A header whose words stand again in one column, among numbers.
    static bool NamesRowsBelow(SampleRow header, List<SampleRow> rows)
    {
        var width = Math.Min(header.Fields.Length, Rows.SampleSize);
        if (width < 3 || Enumerable.Range(0, width).Any(header.HasNumberAt) ||
            2 * Enumerable.Range(0, width).Count(rows[1].HasNumberAt) < width)
        {
            return false;
        }

        return Enumerable.Range(0, width + 1).Any(column => rows.Values(column).Intersect(header.Fields)
            .Count(name => name != "") >= Math.Max(3, Math.Min(width, rows.Count) / 2));
    }
}
