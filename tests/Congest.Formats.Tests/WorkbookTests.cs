using System.IO.Compression;
using System.Text;
using Congest.Spreadsheets;

namespace Congest.Formats.Tests;

public class WorkbookTests
{
    const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    static readonly ReadOptions Excel = new() { Workbooks = new ExcelWorkbooks() };

    [Theory]
    [InlineData("source|target|weight\na|b|2\nb|c|0.30000000000000004")]
    [InlineData("|Roads\n\n|from|to|km\n|a|b|2\n\n|b|c|0.3")]
    [InlineData("|a|b|c\na||2\nb|2||0.3\nc||0.3")]
    public void A_sheet_is_read_as_a_table(string cells)
    {
        var file = Files.Read(Book(("Roads", cells), ("Empty", "")), Excel);
        Assert.Equal((GraphFormat.Workbook, "a-b:2 b-c:0.3"), (file.Format, file.Spelled()));
    }

    [Fact]
    public void A_sheet_is_chosen_by_its_header_or_by_the_user()
    {
        var book = Book(("Nodes", "id|label\n1|ash\n2|elm"), ("Edges", "source|target\n1|2"));
        var file = Files.Read(book, Excel);
        Assert.Equal("1-2:1", file.Spelled());
        file.HasNote("Nodes, Edges");

        book = Book(("Old", "from|to\na|b"), ("New", "from|to\na|c"), ("1", "from|to\na|d"));
        Refusal(book, Excel).Says(null, "--sheet (this file has: Old, New, 1)");
        Assert.Equal(["a-b:1", "a-c:1", "a-d:1"],
            new[] { "old", "2", "1" }.Select(sheet => Files.Read(book, Excel with { Sheet = sheet }).Spelled()));
        Refusal(book, Excel with { Sheet = "Next" }).Says(null, "no sheet \"Next\"");
    }

    [Fact]
    public void A_faulty_workbook_is_refused_with_its_row_and_cause()
    {
        var book = Book(("Roads", "from|to|weight\n\na|b|#DIV/0!"));
        Refusal(book, Excel).Says(3, "#DIV/0!");
        Refusal(book, new()).Says(null, "Congest.Spreadsheets");
        Refusal(book[..^30], Excel).Says(null, "cannot be opened");
        Refusal(Book(("Roads", "from|to|weight\na|b")), Excel).Says(null, "never saved");
        Refusal(Book(("Roads", "from|to|weight")), Excel).Says(null, "fewer than two nodes");
        Refusal(Zip(("xl/workbook.xml", "<")), Excel).Says(null, "cannot be opened");
        Refusal(Zip(("roads.csv", "a,b")), Excel).Says(null, "Unpack");
        Refusal(Zip(("xl/worksheets/sheet1.xml", "<dimension ref=\"A1:XFD1048576\"/>")), Excel).Says(null, "limit");
        Refusal(Zip(("xl/worksheets/sheet1.xml", "<row><c r='XFD1048576'/></row>")), Excel).Says(null, "limit");
    }

    [Fact]
    public void What_would_unpack_past_the_limit_is_refused_before_it_takes_memory()
    {
        var zip = Zip(("xl/workbook.xml", ""));
        var directory = zip.AsSpan().IndexOf("PK\u0001\u0002"u8);
        BitConverter.TryWriteBytes(zip.AsSpan(directory + 24), 1_000_000_001);
        using var member = new MemoryStream();
        using (var packing = new GZipStream(member, CompressionLevel.Optimal, true)) packing.Write(new byte[1 << 24]);
        byte[] members = [.. Enumerable.Repeat(member.ToArray(), 120).SelectMany(bytes => bytes)];

        var before = GC.GetAllocatedBytesForCurrentThread();
        Refusal(zip, Excel).Says(null, "over the limit");
        Refusal(members, Excel).Says(null, "over the limit");
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 40_000_000);
    }

    static GraphFileException Refusal(byte[] bytes, ReadOptions options) =>
        Assert.Throws<GraphFileException>(() => Files.Read(bytes, options));

    /// <summary>A workbook from sheets whose cells are parted by bars.</summary>
    static byte[] Book(params (string Name, string Cells)[] sheets) => Zip(
    [
        ("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>" + string.Concat(sheets.Select(
            (sheet, at) => $"<sheet name='{sheet.Name}' sheetId='{at + 1}' r:id='r{at}'/>")) + "</sheets></workbook>"),
        ("xl/_rels/workbook.xml.rels",
            "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>" +
            string.Concat(sheets.Select((_, at) => $"<Relationship Id='r{at}' Target='worksheets/sheet{at}.xml'/>")) +
            "</Relationships>"),
        .. sheets.Select((sheet, at) => ($"xl/worksheets/sheet{at}.xml", $"<worksheet xmlns='{Main}'><sheetData>" +
            string.Concat(sheet.Cells.Split('\n').Select(Row)) + "</sheetData></worksheet>")),
    ]);

    static string Row(string cells, int row) => cells == "" ? "" : $"<row r='{row + 1}'>" +
        string.Concat(cells.Split('|').Select((cell, column) => $"<c r='{(char)('A' + column)}{row + 1}'" + cell switch
        {
            "" => "/>",
            ['#', ..] => $" t='e'><v>{cell}</v></c>",
            [>= '0' and <= '9', ..] => $"><v>{cell}</v></c>",
            _ => $" t='inlineStr'><is><t>{cell}</t></is></c>",
        })) + "</row>";

    static byte[] Zip(params (string Name, string Text)[] entries)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (name, text) in entries)
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return bytes.ToArray();
    }
}
