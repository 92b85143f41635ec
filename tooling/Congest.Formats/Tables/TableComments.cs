using System.Text;

namespace Congest.Graphs;

/// <summary>What a table's comments say: the counts of SNAP and KONECT, and the names of the columns.</summary>
sealed class TableComments
{
    readonly SampleRow? header;
    (long Count, int Line) nodes, edges;

    public TableComments(Reading file, byte separator)
    {
        var lines = new Lines(file.Text);
        while (lines.Next(out var line) && (line.IsEmpty || Rows.IsComment(line)))
        {
            if (line.IsEmpty || line.Length > Limits.RowBytes) continue;
            var comment = Words.Trim(line.TrimStart("#%/"u8));
            ReadCounts(file, comment, lines.Number);
            using var rows = Rows.Of(new Reading(file.Name, file.Options) { Text = comment.ToArray() }, separator);
            if (rows.Sample() is [var row] &&
                (ColumnNames.Ends(row.Fields) is not null || TableHead.HasAskedNames(row, file.Options)))
                header = row with { Line = lines.Number };
        }
    }

    public bool IsKonect { get; private set; }

    public bool CountsEdges => edges.Line > 0;

    /// <summary>A comment that names the columns. It is prose until its words match them in number.</summary>
    public SampleRow? HeaderFor(SampleRow first, ReadOptions options) => header?.Fields.Length == first.Fields.Length &&
        (TableHead.HasAskedNames(header, options) ||
            (ColumnNames.Ends(header.Fields) is var (from, to) && Math.Abs(from - to) == 1 &&
                header.Fields[..Math.Min(from, to)] is var before &&
                (Array.TrueForAll(before, ColumnNames.IsBookkeeping) ||
                    Array.Exists(header.Fields, ColumnNames.SpeaksOfWeight))))
            ? header
            : null;

    public void CheckCounts(Reading file)
    {
        if (file.Edges.Count < edges.Count) throw file.WrongCount(edges.Line, edges.Count, file.Edges.Count, "edges");
        if (file.Labels.Count < nodes.Count)
        {
            file.Note($"Line {nodes.Line} counts {nodes.Count} nodes, but the edges name {file.Labels.Count}. " +
                "The others are left out; with them the graph would be disconnected.");
        }
    }

    void ReadCounts(Reading file, ReadOnlySpan<byte> comment, int line)
    {
        var words = Encoding.UTF8.GetString(comment).Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries);
        if (line == 1 && words is ["bip", _])
        {
            throw file.Error(line, "this is a bipartite KONECT file, in which the two columns number different nodes",
                "Put a letter before the numbers of one column, and remove this line");
        }

        IsKonect |= line == 1 && words is ["sym" or "asym", _];
        if (IsKonect && line == 2 && words.Length > 0 && long.TryParse(words[0], out var listed))
            edges = (listed, line);
        if (words is ["Nodes:", var n, "Edges:", var m, ..] && long.TryParse(n, out var nodeCount) &&
            long.TryParse(m, out var edgeCount))
        {
            (nodes, edges) = ((nodeCount, line), (edgeCount, line));
        }
    }
}
