using System.IO.Compression;
using System.Xml;

namespace Congest.Spreadsheets;

/// <summary>A sheet's tab, and the part of the archive that holds its cells.</summary>
sealed record SheetTab(string Name, bool IsHidden, string Part);

/// <summary>The parts of an .xlsx archive that all its sheets share.</summary>
sealed class Package
{
    const string WorkbookPart = "xl/workbook.xml";

    readonly Dictionary<string, ZipArchiveEntry> parts = new(StringComparer.OrdinalIgnoreCase);
    bool countsFrom1904;

    public Package(Stream workbook)
    {
        // The archive holds nothing but the stream, which is the caller's.
        foreach (var entry in new ZipArchive(workbook, ZipArchiveMode.Read, leaveOpen: true).Entries)
            parts[entry.FullName.Replace('\\', '/').TrimStart('/')] = entry;
        if (!parts.ContainsKey(WorkbookPart)) throw new InvalidDataException($"it has no {WorkbookPart}");
        ReadWorkbook(ReadRelations());
        foreach (var item in Elements("xl/sharedStrings.xml").Where(xml => xml.LocalName == "si"))
            SharedStrings.Add(CellText.OfRuns(item));
        DateStyles = new DateStyles(Elements("xl/styles.xml"), countsFrom1904);
    }

    public List<SheetTab> Sheets { get; } = [];

    public List<string> SharedStrings { get; } = [];

    public DateStyles DateStyles { get; }

    /// <summary>Whether the program that saved it asks for its formulas to be calculated when it is opened.</summary>
    public bool AwaitsCalculation { get; private set; }

    public static bool IsTrue(string? flag) => flag is "1" or "true";

    /// <summary>A reader that stands on each element of a part in turn. A part that is missing has none.</summary>
    public IEnumerable<XmlReader> Elements(string part)
    {
        if (!parts.TryGetValue(part, out var entry)) yield break;
        using var xml = XmlReader.Create(entry.Open(), new XmlReaderSettings { CloseInput = true });
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element) yield return xml;
        }
    }

    // Its namespace differs between the two editions of the standard.
    static string RelationId(XmlReader sheet)
    {
        while (sheet.MoveToNextAttribute())
        {
            if (sheet.LocalName == "id") return sheet.Value;
        }

        return "";
    }

    Dictionary<string, string> ReadRelations()
    {
        Dictionary<string, string> partById = [];
        foreach (var xml in Elements("xl/_rels/workbook.xml.rels"))
        {
            if (xml["Id"] is { } id && xml["Target"] is { } target)
                partById[id] = target.StartsWith('/') ? target[1..] : "xl/" + target;
        }

        return partById;
    }

    void ReadWorkbook(Dictionary<string, string> partById)
    {
        foreach (var xml in Elements(WorkbookPart))
        {
            if (xml.LocalName == "workbookPr") countsFrom1904 |= IsTrue(xml["date1904"]);
            if (xml.LocalName == "calcPr") AwaitsCalculation = IsTrue(xml["fullCalcOnLoad"]);
            if (xml.LocalName != "sheet") continue;
            var name = xml["name"] ?? "";
            var isHidden = xml["state"] is "hidden" or "veryHidden";
            if (!partById.TryGetValue(RelationId(xml), out var part) || !parts.ContainsKey(part))
                throw new InvalidDataException("one of its sheets is missing");
            Sheets.Add(new SheetTab(name, isHidden, part));
        }
    }
}
