using System.Text;

namespace Congest.Graphs;

/// <summary>A line that begins with a comment mark may be an edge all the same, as "#a,#b" is among hashtags.</summary>
static class SkippedComments
{
    static ReadOnlySpan<byte> Marks => "#%/"u8;

    /// <summary>Whether a header has nothing below it but comments, and those are shaped like its rows.</summary>
    public static bool AreTheRows(Table table)
    {
        if (table.Head is not { Header: { } header, Body.Count: 0 }) return false;
        var lines = new Lines(table.File.Text);
        while (lines.NextContent([], out var line))
        {
            if (lines.Number > table.Head.LastLine && AsRow(table, line, header.Fields.Length) is not null) return true;
        }

        return false;
    }

    public static void Check(Reading file, Table table, TableColumns columns)
    {
        if (!file.Text.AsSpan().ContainsAny(Marks) || table.Sample is not [var top, ..]) return;
        var width = table.Sample[^1].Fields.Length;
        var lines = new Lines(file.Text);
        List<int> comments = [], likeEdges = [];
        while (lines.Next(out var line) && lines.Number <= file.LastLineWithComments)
        {
            if (!Rows.IsComment(line)) continue;
            RefuseLabelOrError(file, line, lines.Number);
            if (lines.Number < top.Line) continue;
            comments.Add(lines.Number);
            if (likeEdges.Count > Rows.SampleSize || AsRow(table, line, width) is not { } row) continue;
            likeEdges.Add(lines.Number);
            var isUnderHeader = table.Head.Header is not null && table.Head.LastLine > 0;
            if ((isUnderHeader && BeginsWithNewNode(file, row, columns)) || likeEdges.Count > file.Edges.Count + 1)
                throw MayBeEdge(file, lines.Number, $"{Excerpt.Of(row[0])} may also be a node");
        }

        if (comments.Count == 0) return;
        var skipped = $"Comment lines skipped among the edges: {comments.Count}";
        if (likeEdges.Count == 0) file.Note($"{skipped}, the first being {file.Place(comments[0])}.");
        else file.Guess($"{skipped}, though {file.Place(likeEdges[0])} is shaped like an edge", Remedy(file));
    }

    static string Remedy(Reading file) => (file.Sheet is null
        ? "If it is an edge, put its first field in double quotes"
        : "If it is an edge, begin its first cell with another character") + ". If not, put a blank after the mark";

    static GraphFileException MayBeEdge(Reading file, int line, string reason) =>
        file.Error(line, $"this looks like a comment, but {reason}", Remedy(file));

    // An edge that someone has put out of use begins with a node once the mark is gone.
    static bool BeginsWithNewNode(Reading file, SampleRow row, TableColumns columns) =>
        columns.Ends.Holds(0) && !file.Labels.Contains(Encoding.UTF8.GetBytes(row[0]).AsSpan().TrimStart(Marks));

    /// <summary>The fields of a comment that has as many as a row, and whose mark is part of the first.</summary>
    static SampleRow? AsRow(Table table, ReadOnlySpan<byte> line, int width)
    {
        if (!Rows.IsComment(line) || line.TrimStart(Marks) is [] or [(byte)' ' or (byte)'\t', ..]) return null;
        var alone = new Reading("", table.File.Options) { Text = line.ToArray(), LastLineWithComments = 0 };
        using var rows = Rows.Of(alone, table.Separator);
        return rows.Sample() is [var row] && row.Fields.Length == width ? row : null;
    }

    static void RefuseLabelOrError(Reading file, ReadOnlySpan<byte> line, int number)
    {
        var word = line[..Math.Max(line.IndexOfAny(" \t,;|"u8), 0)];
        if (word.Length > 1 && file.Labels.Contains(word))
            throw MayBeEdge(file, number, $"{Excerpt.Of(word)} is also a node");
        if (Encoding.UTF8.GetString(word) is "#N/A" or "#DIV/0!" or "#REF!" or "#VALUE!" or "#NAME?" or "#NUM!")
        {
            throw file.Error(number, $"this row begins with a spreadsheet's error, {Excerpt.Of(word)}",
                "Correct the cell, or remove the row");
        }
    }
}
