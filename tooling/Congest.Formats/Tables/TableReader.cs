using System.Text;

namespace Congest.Graphs;

/// <summary>Edge lists, CSV and TSV: an edge a row.</summary>
sealed class TableReader(Reading file, Table table, TableColumns columns, EdgeBatch batch)
{
    readonly WeightCells weights = new(file, table.Separator, batch);
    readonly byte separator = table.Separator;
    readonly int from = columns.Ends.From, to = columns.Ends.To;
    readonly bool checksWidth = !table.Comments.IsKonect && file.Options is { Weight: null, Source: null };
    readonly byte[][]? header =
        table.Head.LastLine > 0 ? table.Head.Header?.Fields.Select(Encoding.UTF8.GetBytes).ToArray() : null;

    int firstWidth, widest, edgesRead;
    bool anyNumberPastWeight, anyOtherWidth;

    public static TableColumns Read(Reading file, Table table, EndColumns? ends = null, int lastLineOfCounts = 0,
        int mostRows = int.MaxValue)
    {
        var head = table.Head;
        var columns = TableColumns.Choose(file, table, head.Body.FindAll(row => row.Line > lastLineOfCounts), ends);
        var reader = new TableReader(file, table, columns, new EdgeBatch(file));
        file.Edges.Reserve(Math.Min(table.LineCount, mostRows), file.Text.Count);
        if (!reader.ReadRows(Math.Max(lastLineOfCounts, head.LastLine), mostRows)) return columns;
        head.Confirm(file);
        head.Note(file, withCounts: lastLineOfCounts == 0);
        table.Comments.CheckCounts(file);
        SkippedComments.Check(file, table, columns);
        if (columns.WeightIsUnnamed) WeightColumn.CheckZeros(file, hasHeader: columns.Names.Length > 0);
        columns.Describe(file, reader.widest);
        SimilarLabels.Note(file);
        file.Format = table.Separator switch
        {
            Rows.Blanks => GraphFormat.EdgeList,
            (byte)'\t' => GraphFormat.Tsv,
            _ => GraphFormat.Csv,
        };
        return columns;
    }

    /// <summary>Returns whether it came to the end.</summary>
    bool ReadRows(int lastLineOfHead, int most)
    {
        using var rows = table.Open();
        while (most > 0 && rows.Next())
        {
            if (rows.Line <= lastLineOfHead) continue;
            ReadRow(rows);
            most--;
        }

        batch.Flush();
        weights.Finish();
        return most > 0;
    }

    void ReadRow(Rows row)
    {
        var first = row[from];
        var second = row[to];
        if (first.IsEmpty || second.IsEmpty) throw MissingEnd(row);
        if (header is not null && RepeatsHeader(row, header)) return;
        widest = Math.Max(widest, row.Count);
        if (columns.Names.Length == 0) CheckBareWidth(row);
        else if (row.Count > columns.Names.Length) CheckPastHeader(row);
        columns.Ignored?.Observe(row, edgesRead, isLoop: first.SequenceEqual(second));
        edgesRead++;
        var weight = columns.Weight is { } column ? weights.Read(row[column], row.Line) : null;
        if (file.Kept is null) batch.Add(first, second, weight, row.Line);
        else AddWithAttributes(row, weight, file.Kept.Attributes);
    }

    void AddWithAttributes(Rows row, DecimalWeight? weight, AttributeTable attributes)
    {
        bool? isDirected = null;
        for (var column = 0; column < row.Count; column++)
        {
            if (column == from || column == to) continue;
            attributes.Offer(Encoding.UTF8.GetBytes(columns.Key(column)), row[column]);
            // Gephi's column "Type".
            if (Words.Same(row[column], "directed"u8)) isDirected = true;
            else if (Words.Same(row[column], "undirected"u8)) isDirected = false;
        }

        int first = file.NamedNode(row[from], row.Line), second = file.NamedNode(row[to], row.Line);
        file.AddEdge(first, second, weight, row.Line, isDirected);
    }

    // Files that were joined end to end have their header more than once.
    bool RepeatsHeader(Rows row, byte[][] names)
    {
        if (row.Count != names.Length) return false;
        for (var column = 0; column < names.Length; column++)
        {
            if (!row[column].SequenceEqual(names[column])) return false;
        }

        file.Note($"The header stands again in {file.Place(row.Line)}, which was skipped.");
        return true;
    }

    // In text a field may have been split in two. A cell cannot be, so words beside a sheet's table are remarks.
    void CheckPastHeader(Rows row)
    {
        var named = columns.Names.Length;
        if (file.Sheet is not { } sheet) throw TooWide(row, $"the header has {named}");
        if (!DecimalWeight.IsNumber(row[named])) return;
        throw file.Error(row.Line, $"the cell {sheet.Cell(row.Line, named)} holds a number, but its column has no name",
            "Name the column in the header, or clear the cell");
    }

    // Uneven rows are adjacency lists, labels with blanks, or decimal commas among commas. A missing weight is fine.
    void CheckBareWidth(Rows row)
    {
        if (firstWidth == 0) firstWidth = row.Count;
        anyOtherWidth |= row.Count != firstWidth;
        anyNumberPastWeight = anyNumberPastWeight || (row.Count > 3 && DecimalWeight.IsNumber(row[3]));
        var mayBeSplitLabel = separator == Rows.Blanks && columns.Weight is null && row.Count > 2 && anyOtherWidth &&
            !DecimalWeight.IsNumber(row[2]) && row[2] is not [(byte)'{', ..] && !Words.Same(row[2], "nan"u8);
        if (checksWidth && anyOtherWidth && (anyNumberPastWeight || mayBeSplitLabel))
            throw TooWide(row, "other rows have another number");
    }

    GraphFileException TooWide(Rows row, string expectation)
    {
        var remedy = "Keep to one edge a row";
        if (file.Sheet is null) remedy += ", and put double quotes round a label or number that holds the separator";
        if (columns.Names.Length == 0) remedy += ". If the rest are extra columns, use --weight 3";
        else if (edgesRead == 0) remedy += ". If every row has that many, give the header a name for each";
        var parts = file.Sheet is null ? "fields" : "cells";
        return file.Error(row.Line, $"this row has {row.Count} {parts}, but {expectation}", remedy);
    }

    GraphFileException MissingEnd(Rows row)
    {
        var column = row[from].IsEmpty ? from : to;
        if (file.Sheet is { } sheet)
        {
            return file.Error(row.Line, $"an edge needs two ends, and the cell {sheet.Cell(row.Line, column)} is empty",
                "Fill it in, or remove the row");
        }

        return file.Error(row.Line, $"an edge needs two ends, and column {column + 1} is empty",
            $"Complete or remove the row (fields here are separated by {SeparatorName}), " +
            "or name the format with --format");
    }

    string SeparatorName =>
        separator switch { Rows.Blanks => "blanks", (byte)'\t' => "tabs", _ => $"'{(char)separator}'" };
}
