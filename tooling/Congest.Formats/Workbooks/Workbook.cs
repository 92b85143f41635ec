using System.IO.Compression;
using System.Text;
using System.Xml;

namespace Congest.Graphs;

/// <summary>Chooses a workbook's sheet and turns it into rows of text, which are then read like any table's.</summary>
static class Workbook
{
    public static bool Matches(ReadOnlySpan<byte> bytes) => bytes is [0x50, 0x4B, 3, 4, ..];

    public static void LoadSheet(Reading file, ArraySegment<byte> bytes)
    {
        MemoryStream Open() => new(bytes.Array!, bytes.Offset, bytes.Count, writable: false);
        try
        {
            CheckArchive(file, Open());
            var reader = file.Options.Workbooks ?? throw file.Error(0, "this is a spreadsheet",
                "Save it as CSV, or set ReadOptions.Workbooks to the reader of the package Congest.Spreadsheets");
            (file.Text, file.Separator) = (Choose(file, reader.Sheets(Open())), (byte)'\t');
        }
        catch (Exception fault) when (fault is InvalidDataException or XmlException)
        {
            throw file.Error(0, $"this zip archive or spreadsheet cannot be opened ({fault.Message.TrimEnd('.')})",
                "Save it again, or as CSV");
        }
    }

    // No entry unpacks to more than its stated size, so this bounds the work before any is done.
    static void CheckArchive(Reading file, Stream stream)
    {
        using var zip = new ZipArchive(stream);
        if (!zip.Entries.Any(entry => entry.FullName.StartsWith("xl/", StringComparison.OrdinalIgnoreCase)))
        {
            throw zip.GetEntry("content.xml") is null
                ? file.Error(0, "this is a zip archive, and no spreadsheet", "Unpack it first")
                : file.Error(0, "this is an OpenDocument file, which Congest does not read", "Save it as .xlsx or CSV");
        }

        if (zip.Entries.Sum(entry => (double)entry.Length) > Limits.WorkbookBytes)
            throw file.OverLimit(0, "the workbook's unpacked size in bytes", Limits.WorkbookBytes);
        foreach (var entry in zip.Entries.Where(entry =>
            entry.FullName.Contains("worksheets/", StringComparison.Ordinal) &&
            entry.FullName.EndsWith(".xml", StringComparison.Ordinal)))
        {
            if (UsedCells(entry) > Limits.SheetCells)
                throw file.OverLimit(0, "the number of cells in a sheet's used range", Limits.SheetCells);
        }
    }

    // One cell in the far corner is a few bytes of the file, but billions of empty cells to walk through.
    static double UsedCells(ZipArchiveEntry sheet)
    {
        using var xml = XmlReader.Create(sheet.Open(), new XmlReaderSettings { CloseInput = true });
        double columns = 0, rows = 0;
        while (columns * rows <= Limits.SheetCells && xml.Read())
        {
            var isStated = xml.LocalName == "dimension";
            if ((!isStated && xml.LocalName != "c") || xml.GetAttribute(isStated ? "ref" : "r") is not { } place)
                continue;
            var corner = place.Split(':')[^1];
            var letters = corner.TakeWhile(char.IsAsciiLetterUpper).ToList();
            columns = Math.Max(columns, letters.Aggregate(0.0, (sum, next) => 26 * sum + next - 'A' + 1));
            if (long.TryParse(corner.AsSpan(letters.Count), out var row)) rows = Math.Max(rows, row);
            if (isStated) break;
        }

        return columns * rows;
    }

    static ArraySegment<byte> Choose(Reading file, IEnumerable<IWorksheet> sheets)
    {
        var asked = file.Options.Sheet;
        List<string> names = [];
        List<(string Name, ArraySegment<byte> Text)> loaded = [];
        foreach (var sheet in sheets)
        {
            names.Add(sheet.Name);
            var isNamed = sheet.Name.Equals(asked, StringComparison.OrdinalIgnoreCase);
            if (asked is null ? sheet.IsHidden : !isNamed && EndColumns.Numbered(asked) != names.Count - 1) continue;
            // A sheet that is called "2" goes before the second sheet.
            if (isNamed) loaded.Clear();
            var text = ToText(file, sheet);
            if (text.AsSpan().ContainsAnyExcept("\t\n"u8)) loaded.Add((sheet.Name, text));
            if (isNamed) break;
        }

        var all = Excerpt.Shorten(string.Join(", ", names), 300);
        if (loaded.Count == 0)
        {
            throw file.Error(0,
                asked is null ? "no visible sheet has any cells" : $"no sheet {Excerpt.Of(asked)} has cells",
                $"Give --sheet the name or number of one that does (this file has: {all})");
        }

        if (loaded.Count > 1) loaded = loaded.FindAll(sheet => NamesEnds(file, sheet.Text));
        if (loaded is not [var (name, chosen)])
            throw file.Error(0, "several sheets may hold the graph", $"Choose with --sheet (this file has: {all})");
        if (asked is null && names.Count > 1)
            file.Note($"The sheet {Excerpt.Of(name)} was read. Use --sheet to choose another (this file has: {all}).");
        return chosen;
    }

    static bool NamesEnds(Reading file, ArraySegment<byte> text)
    {
        var table = new Table(new Reading(file.Name, file.Options) { Text = text, Separator = (byte)'\t' }, null);
        return table.Head.Header is { } header &&
            (table.Head.NamesEnds || TableHead.HasAskedNames(header, file.Options));
    }

    static ArraySegment<byte> ToText(Reading file, IWorksheet sheet)
    {
        var (text, line) = (new MemoryStream(), 0);
        foreach (var cells in sheet.Rows)
        {
            if (++line > Limits.SheetRows) throw file.OverLimit(0, "the number of rows", Limits.SheetRows);
            if (cells.Sum(cell => (long)cell.Length) > Limits.RowBytes)
                throw file.OverLimit(line, "the row's length in bytes", Limits.RowBytes);
            var row = Encoding.UTF8.GetBytes(string.Join('\t', cells.Select(Quoted)).TrimEnd('\t') + "\n");
            if (text.Length + row.Length > Limits.WorkbookBytes)
                throw file.OverLimit(line, "the sheet's text in bytes", Limits.WorkbookBytes);
            text.Write(row);
        }

        return WithoutMargin(new ArraySegment<byte>(text.GetBuffer(), 0, (int)text.Length));
    }

    // A line break in a cell becomes a blank, so that a line's number stays that of the row.
    static string Quoted(string cell) => cell.AsSpan().ContainsAny("\t\"")
        ? $"\"{cell.ReplaceLineEndings(" ").Replace("\"", "\"\"", StringComparison.Ordinal)}\""
        : cell.ReplaceLineEndings(" ");

    /// <summary>Drops the empty columns to the left of a table that does not begin in column A.</summary>
    static ArraySegment<byte> WithoutMargin(ArraySegment<byte> text)
    {
        var margin = int.MaxValue;
        foreach (var range in ((ReadOnlySpan<byte>)text).Split((byte)'\n'))
        {
            if (text.AsSpan()[range].IndexOfAnyExcept((byte)'\t') is >= 0 and var first)
                margin = Math.Min(margin, first);
        }

        if (margin is 0 or int.MaxValue) return text;
        var kept = new MemoryStream(text.Count);
        foreach (var range in ((ReadOnlySpan<byte>)text).Split((byte)'\n'))
        {
            var line = text.AsSpan()[range];
            kept.Write(line[Math.Min(margin, line.Length)..]);
            kept.WriteByte((byte)'\n');
        }

        return kept.ToArray();
    }
}
