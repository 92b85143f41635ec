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
        Refusal(Book(("Roads", "from|to|weight\na|b")), Excel).Says(null, "weights is empty");
        Refusal(Book(("Roads", "from|to|weight")), Excel).Says(null, "fewer than two nodes");
        Refusal(Zip(("xl/workbook.xml", "<")), Excel).Says(null, "cannot be opened");
        Refusal(Zip(("roads.csv", "a,b")), Excel).Says(null, "Unpack");
        Refusal(Sheet("<row><c r='XFE1'/></row>"), Excel).Says(null, "outside its sheet");
        Refusal(Sheet("<row><c t='s'><v>7</v></c></row>"), Excel).Says(null, "text that is missing");
    }

    [Theory]
    [InlineData("|from|to\n|a|b\n||c", "row 3: an edge needs two ends, and the cell B3 is empty")]
    [InlineData("from|to\na|b\nb|c|4", "the cell C3 holds a number")]
    [InlineData("from|to|weight\na|b|2\nb|c|=", "the cell C3 holds a formula")]
    [InlineData("from|to|s_nom\na|b|=0\nb|c|=0", "the cell C2 holds a formula")]
    [InlineData("note|from|to\n=|a|b\n=|b|=", "the cell C3 holds a formula")]
    [InlineData("|a|b|c\na|0|=|1\nb|=|0|1\nc|1|1|0", "the cell C2 holds a formula")]
    public void A_refusal_names_the_cell(string cells, string cause) =>
        Assert.Contains(cause, Refusal(Book(("Roads", cells)), Excel).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("from|to|weight|double\na|b|=0|=0\nb|c|=3|=")]
    [InlineData("from|to|weight\na|b|0|checked\nb|c|3")]
    [InlineData("here|there|km\na|b|0||see below\nb|c|3\n\n")]
    [InlineData("a|b|0\nb|c|3\n||||Sum|3")]
    public void Remarks_and_formulas_that_are_not_used_do_no_harm(string cells) =>
        Assert.Equal("a-b:0 b-c:3", Files.Read(Book(("Roads", cells)), Excel).Spelled());

    [Fact]
    public void Merged_cells_fill_the_rows_that_have_cells_of_their_own()
    {
        var rows = string.Concat("Roads\nfrom|to|weight\na|b|2\n|c\n\nb|c|5".Split('\n').Select(Row));
        const string Merged = "<mergeCell ref='A1:C1'/><mergeCell ref='A3:A5'/><mergeCell ref='C3:C5'/>";
        Assert.Equal("a-b:2 a-c:2 b-c:5", Files.Read(Sheet(rows, Merged), Excel).Spelled());
    }

    [Fact]
    public void Cells_may_have_no_places_and_hold_shared_texts_and_dates()
    {
        static string Cells(params string[] cells) => $"<row>{string.Concat(cells)}</row>";
        static string Text(int index) => $"<c t='s'><v>{index}</v></c>";
        var rows = Cells(Text(0), Text(1), "<c/>", Text(2), Text(3)) +
            Cells(Text(4), "<c><v>7</v></c>", "<c/>", "<c s='1'><v>45000</v></c>", "<c s='2'><v>2.5</v></c>");
        var book = Sheet(rows, "",
            ("xl/sharedStrings.xml", "<sst><si><t>from</t></si><si><t>to</t></si><si><t>built</t></si>" +
                "<si><t>km</t></si><si><r><t>New</t></r><r><t>_x0020_York</t></r><rPh><t>x</t></rPh></si></sst>"),
            ("xl/styles.xml", "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.0 \"days\"'/></numFmts>" +
                "<cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/></cellXfs></styleSheet>"));
        var file = Files.Read(book, Excel with { KeepAttributes = true });
        Assert.Equal("7-New York:2.5", file.Spelled());
        Assert.Equal("2023-03-15T00:00:00", file.Attributes!.Between(0, 1)[0]["built"]);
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
    static byte[] Book(params (string Name, string Cells)[] sheets) => Zip(Parts([.. sheets.Select(sheet =>
        (sheet.Name, Worksheet(string.Concat(sheet.Cells.Split('\n').Select(Row)), "")))]));

    /// <summary>A workbook with one sheet of these rows, a chart sheet, and any further parts.</summary>
    static byte[] Sheet(string rows, string merged = "", params (string Name, string Text)[] further) =>
        Zip([.. Parts(("Chart", "<chartsheet/>"), ("Roads", Worksheet(rows, merged))), .. further]);

    static string Worksheet(string rows, string merged) =>
        $"<worksheet xmlns='{Main}'><sheetData>{rows}</sheetData><mergeCells>{merged}</mergeCells></worksheet>";

    static (string, string)[] Parts(params (string Name, string Xml)[] sheets) =>
    [
        ("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>" +
            string.Concat(sheets.Select((sheet, at) => $"<sheet name='{sheet.Name}' r:id='r{at}'/>")) +
            "</sheets><calcPr fullCalcOnLoad='1'/></workbook>"),
        ("xl/_rels/workbook.xml.rels",
            "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>" +
            string.Concat(sheets.Select((_, at) => $"<Relationship Id='r{at}' Target='worksheets/sheet{at}.xml'/>")) +
            "</Relationships>"),
        .. sheets.Select((sheet, at) => ($"xl/worksheets/sheet{at}.xml", sheet.Xml)),
    ];

    static string Row(string cells, int row) => cells == "" ? "" : $"<row r='{row + 1}'>" +
        string.Concat(cells.Split('|').Select((cell, column) => $"<c r='{(char)('A' + column)}{row + 1}'" + cell switch
        {
            "" => "/>",
            ['=', .. var saved] => $"><f>1*1</f><v>{saved}</v></c>",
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
