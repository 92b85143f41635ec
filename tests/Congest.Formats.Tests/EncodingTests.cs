using System.IO.Compression;
using System.Text;

namespace Congest.Formats.Tests;

public class EncodingTests
{
    [Theory]
    [MemberData(nameof(Samples.Formats), MemberType = typeof(Samples))]
    public void Every_format_survives_every_encoding_line_end_and_gzip(GraphFormat format)
    {
        foreach (var encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32 })
        {
            foreach (var lineEnd in new[] { "\n", "\r\n", "\r", "\r\r\n" })
            {
                var bytes = encoding.GetBytes("\uFEFF" + Samples.ByFormat[format].ReplaceLineEndings(lineEnd));
                Assert.Equal(Samples.Spelled, Files.Read(bytes).Spelled());
                Assert.Equal(Samples.Spelled, Files.Read(Gzip(bytes)).Spelled());
            }
        }

        Assert.Equal(Samples.Spelled, Files.Read(Encoding.Unicode.GetBytes(Samples.ByFormat[format])).Spelled());
    }

    [Fact]
    public void A_legacy_code_page_is_assumed_with_a_note_or_named()
    {
        var file = Files.Read([.. Encoding.Latin1.GetBytes("Köln,Bonn\n"), .. "Köln,Ulm\n"u8]);
        Assert.Equal("Bonn-Köln:1 Köln-Ulm:1", file.Spelled());
        file.HasNote("Windows-1252");
        Assert.Equal("b-Ж:1", Files.Read([0xC6, .. " b"u8], new() { Encoding = "windows-1251" }).Spelled());
        Files.Refusal("a b", new() { Encoding = "runic" }).Says(null, "runic");
    }

    [Fact]
    public void An_xml_declaration_names_the_code_page()
    {
        byte[] xml =
        [
            .. "<?xml version='1.0' encoding='windows-1251'?><graphml><graph><node id='a'/><node id='"u8, 0xC6,
            .. "'/></graph></graphml>"u8,
        ];
        Assert.Equal("a Ж", Files.Read(xml).Spelled());
    }

    [Fact]
    public void Gzip_members_are_joined_and_every_truncation_is_refused()
    {
        var packed = Gzip("a b\nb c\n"u8.ToArray());
        Assert.Equal("a-b:1 b-c:1 c-d:1", Files.Read([.. packed, .. Gzip("c d\n"u8.ToArray())]).Spelled());
        for (var length = 2; length < packed.Length; length++)
            Assert.Throws<GraphFileException>(() => Files.Read(packed[..length])).Says(null, "gzip");
    }

    [Fact]
    public void What_is_not_text_is_named()
    {
        Assert.Throws<GraphFileException>(() => Files.Read([0x50, 0x4B, 3, 4, 0])).Says(null, "spreadsheet");
        Assert.Throws<GraphFileException>(() => Files.Read([1, 2, 3, 0, 0, 5])).Says(null, "not a text file");
    }

    static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal)) gzip.Write(bytes);
        return packed.ToArray();
    }
}
