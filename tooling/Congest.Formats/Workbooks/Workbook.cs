using System.IO.Compression;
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
            var sheet = Choose(file, reader.Sheets(Open()));
            file.Text = sheet.Text;
            file.Separator = (byte)'\t';
            file.Sheet = sheet.Places;
            if (sheet.FirstRemark is { } cell) file.Note($"Remarks beside the table were left out, as in {cell}.");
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
    }

    static SheetText Choose(Reading file, IEnumerable<IWorksheet> sheets)
    {
        var asked = file.Options.Sheet;
        List<string> names = [];
        List<SheetText> loaded = [];
        foreach (var sheet in sheets)
        {
            names.Add(sheet.Name);
            var isNamed = sheet.Name.Equals(asked, StringComparison.OrdinalIgnoreCase);
            if (asked is null ? sheet.IsHidden : !isNamed && EndColumns.Numbered(asked) != names.Count - 1) continue;
            // A sheet that is called "2" goes before the second sheet.
            if (isNamed) loaded.Clear();
            var text = new SheetText(file, sheet);
            if (!text.IsEmpty) loaded.Add(text);
            if (isNamed) break;
        }

        var all = Excerpt.Shorten(string.Join(", ", names), 300);
        if (loaded.Count == 0)
        {
            throw file.Error(0,
                asked is null ? "no visible sheet has any cells" : $"no sheet {Excerpt.Of(asked)} has cells",
                $"Give --sheet the name or number of one that does (this file has: {all})");
        }

        var likely = loaded.Count > 1 ? loaded.FindAll(sheet => NamesEnds(file, sheet.Text)) : loaded;
        if (likely is not [var chosen])
            throw file.Error(0, "several sheets may hold the graph", $"Choose with --sheet (this file has: {all})");
        var choice = $"The sheet {Excerpt.Of(chosen.Name)} was read";
        if (loaded.Count > 1)
            file.Guess(choice, $"Settle it with --sheet {Excerpt.AsArgument(chosen.Name)} (this file has: {all})");
        else if (asked is null && names.Count > 1)
            file.Note($"{choice}. Use --sheet to choose another (this file has: {all}).");
        return chosen;
    }

    static bool NamesEnds(Reading file, ArraySegment<byte> text)
    {
        var table = new Table(new Reading(file.Name, file.Options) { Text = text, Separator = (byte)'\t' }, null);
        return table.Head.Header is { } header &&
            (table.Head.NamesEnds || TableHead.HasAskedNames(header, file.Options));
    }
}
