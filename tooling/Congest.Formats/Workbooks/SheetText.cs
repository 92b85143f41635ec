using System.Text;

namespace Congest.Graphs;

/// <summary>A sheet's table as rows of text with tabs between the cells. A line's number is that of its row.</summary>
sealed class SheetText
{
    const int MostGapsTried = 3;

    readonly List<string[]> rows = [];
    readonly string? askedWeight;

    public SheetText(Reading file, IWorksheet sheet)
    {
        Name = sheet.Name;
        askedWeight = file.Options.Weight;
        Load(file, sheet);
        var isFilled = FilledColumns();
        Places = new SheetPlaces(Math.Max(Array.IndexOf(isFilled, true), 0));
        var end = Enumerable.Range(0, isFilled.Length).Skip(Places.Margin + 2)
            .Where(column => isFilled[column] && !isFilled[column - 1]).Take(MostGapsTried)
            .FirstOrDefault(AreRemarksFrom, isFilled.Length);
        FirstRemark = FirstCellFrom(end);
        Text = ToText(file, end);
        rows.Clear();
    }

    public string Name { get; }

    public SheetPlaces Places { get; }

    public ArraySegment<byte> Text { get; }

    /// <summary>The first of the cells that stand apart from the table and were left out, or null.</summary>
    public string? FirstRemark { get; }

    public bool IsEmpty => !Text.AsSpan().ContainsAnyExcept("\t\n"u8);

    static bool HasCellFrom(string[] row, int column) => row.Skip(column).Any(cell => cell != "");

    // A line break in a cell becomes a blank, so that a line's number stays that of the row.
    static string Quoted(string cell) => cell.AsSpan().ContainsAny("\t\"")
        ? $"\"{cell.ReplaceLineEndings(" ").Replace("\"", "\"\"", StringComparison.Ordinal)}\""
        : cell.ReplaceLineEndings(" ");

    void Load(Reading file, IWorksheet sheet)
    {
        long cells = 0;
        foreach (var row in sheet.Rows)
        {
            rows.Add(row);
            cells += row.Length;
            if (rows.Count > Limits.SheetRows) throw file.OverLimit(0, "the number of rows", Limits.SheetRows);
            if (cells > Limits.SheetCells) throw file.OverLimit(0, "the number of cells", Limits.SheetCells);
            if (row.Sum(cell => (long)cell.Length) > Limits.RowBytes)
                throw file.OverLimit(rows.Count, "the row's length in bytes", Limits.RowBytes);
        }
    }

    bool[] FilledColumns()
    {
        var isFilled = new bool[rows.Select(row => row.Length).DefaultIfEmpty().Max()];
        foreach (var row in rows)
        {
            for (var column = 0; column < row.Length; column++) isFilled[column] |= row[column] != "";
        }

        return isFilled;
    }

    // Past an empty column, cells in a few of the rows are remarks, unless they are named as a part of the table.
    bool AreRemarksFrom(int column)
    {
        var beside = rows.FindAll(row => HasCellFrom(row, column));
        var inTable = rows.Count(row => row.Take(column).Any(cell => cell != ""));
        var cells = beside.SelectMany(row => row.Skip(column)).Where(cell => cell != "").ToList();
        var hasWords = cells.Exists(cell => cell.Any(char.IsLetter));
        var isNamed = cells.Exists(cell => cell == askedWeight || ColumnNames.IsEnd(cell) ||
            (!cell.Contains(' ') && ColumnNames.IsMeasure(cell)));
        return 2 * beside.Count <= inTable && hasWords && !isNamed;
    }

    string? FirstCellFrom(int column)
    {
        var row = rows.FindIndex(cells => HasCellFrom(cells, column));
        if (row < 0) return null;
        return Places.Cell(row + 1, Array.FindIndex(rows[row], column, cell => cell != "") - Places.Margin);
    }

    ArraySegment<byte> ToText(Reading file, int end)
    {
        var text = new MemoryStream();
        foreach (var row in rows)
        {
            var cells = row.Take(end).Skip(Places.Margin).Select(Quoted);
            var line = Encoding.UTF8.GetBytes(string.Join('\t', cells).TrimEnd('\t') + "\n");
            if (text.Length + line.Length > Limits.WorkbookBytes)
                throw file.OverLimit(0, "the sheet's text in bytes", Limits.WorkbookBytes);
            text.Write(line);
        }

        return new ArraySegment<byte>(text.GetBuffer(), 0, (int)text.Length);
    }
}
