using System.Xml;

namespace Congest.Spreadsheets;

/// <summary>Reads the cells of one sheet. A chart sheet has none.</summary>
sealed class SheetReader(Package package)
{
    const int MostRows = 1 << 20, MostColumns = 1 << 14, MostCells = 100_000_000;

    // What IWorksheet.Rows has for a formula with no saved value.
    const string Unsaved = "=?";

    readonly List<string[]> rows = [];
    readonly List<string> cells = [];
    readonly List<(int Row, int Column)> formulasOfZero = [];
    readonly HashSet<int> calculatedColumns = [];
    readonly List<string> mergedRanges = [];
    int row = -1, column;
    long cellsMade;

    public List<string[]> Read(string part)
    {
        foreach (var xml in package.Elements(part))
        {
            if (xml is { LocalName: "row", Depth: 2 }) BeginRow(xml["r"]);
            else if (xml is { LocalName: "c", Depth: 3 }) ReadCell(xml);
            else if (xml.LocalName == "mergeCell" && xml["ref"] is { } range) mergedRanges.Add(range);
        }

        EndRow();
        if (package.AwaitsCalculation) MarkUncalculated();
        mergedRanges.ForEach(FillDown);
        return rows;
    }

    /// <summary>The row and the column, from 0, of a place such as "C7".</summary>
    static (int Row, int Column) Parse(string place)
    {
        var letters = place.TakeWhile(char.IsAsciiLetterUpper).ToList();
        var column = letters.Take(4).Aggregate(0, (number, letter) => 26 * number + letter - 'A' + 1);
        var isPlace = int.TryParse(place.AsSpan(letters.Count), out var row) && row is > 0 and <= MostRows;
        return isPlace && column <= MostColumns
            ? (row - 1, column - 1)
            : throw new InvalidDataException("a cell lies outside its sheet");
    }

    // A row or a cell that does not say where it is follows the one before it.
    void BeginRow(string? number)
    {
        EndRow();
        row = number is null ? row + 1 : Parse(number).Row;
        if (row >= MostRows) throw new InvalidDataException($"a sheet is over the limit of {MostRows} rows");
        column = -1;
    }

    void EndRow()
    {
        if (cells.Count == 0) return;
        while (rows.Count <= row) rows.Add([]);
        if (rows[row].Length > 0) throw new InvalidDataException("a sheet has one of its rows twice");
        Spend(cells.Count);
        rows[row] = [.. cells];
        cells.Clear();
    }

    void ReadCell(XmlReader xml)
    {
        column = xml["r"] is { } place ? Parse(place).Column : column + 1;
        if (row < 0 || column is < 0 or >= MostColumns) throw new InvalidDataException("a cell lies outside its sheet");
        var text = xml.IsEmptyElement ? "" : ReadContent(xml);
        if (text == "") return;
        if (column < cells.Count && cells[column] != "") throw new InvalidDataException("a sheet has a cell twice");
        while (cells.Count <= column) cells.Add("");
        cells[column] = text;
    }

    string ReadContent(XmlReader xml)
    {
        var (type, style) = (xml["t"], xml["s"]);
        var depth = xml.Depth;
        var isFormula = false;
        string? text = null;
        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType != XmlNodeType.Element) continue;
            if (xml.LocalName == "f") isFormula = true;
            else if (xml.LocalName == "is") text = CellText.OfRuns(xml);
            else if (xml.LocalName == "v") text = CellText.OfValue(package, CellText.OfElement(xml), type, style);
        }

        if (!isFormula) return text ?? "";
        if (text is null || (text == "" && type != "str")) return Unsaved;
        if (text == "0") formulasOfZero.Add((row, column));
        else calculatedColumns.Add(column);
        return text;
    }

    // XlsxWriter saves 0 for every formula. One other value in the column shows that its zeros were calculated too.
    void MarkUncalculated()
    {
        foreach (var cell in formulasOfZero.Where(cell => !calculatedColumns.Contains(cell.Column)))
            rows[cell.Row][cell.Column] = Unsaved;
    }

    // Cells merged down a column give their value to each row that has cells of its own. Wider ones are titles.
    void FillDown(string range)
    {
        if (range.Split(':') is not [var start, var end]) return;
        var (top, bottom) = (Parse(start), Parse(end));
        var text = rows.ElementAtOrDefault(top.Row)?.ElementAtOrDefault(top.Column);
        if (top.Column != bottom.Column || text is null) return;
        for (var below = top.Row + 1; below <= bottom.Row && below < rows.Count; below++)
        {
            var own = rows[below];
            var missing = own.Length == 0 ? 0 : Math.Max(top.Column + 1 - own.Length, 0);
            Spend(1 + missing);
            if (own.Length == 0) continue;
            if (missing > 0) rows[below] = [.. own, .. Enumerable.Repeat("", missing)];
            rows[below][top.Column] = text;
        }
    }

    // A cell far to the right is a few bytes of the file, but thousands of empty cells in memory.
    void Spend(int count)
    {
        cellsMade += count;
        if (cellsMade > MostCells) throw new InvalidDataException($"a sheet is over the limit of {MostCells} cells");
    }
}
