using System.Buffers;
using System.Text;

namespace Congest.Hosting;

/// <summary>Writes CSV (RFC 4180) in which text stays text when a spreadsheet opens it.</summary>
static class Csv
{
    // With a semicolon or a tab, a spreadsheet that splits on those would start a new cell.
    static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    // The first characters of a formula, with the full-width forms that East Asian editions take for them.
    const string StartFormula = "=+-@＝＋－＠";

    /// <summary>If the text is not all ASCII, a byte order mark tells Excel that it is UTF-8.</summary>
    public static void Write(Stream output, IEnumerable<IReadOnlyList<Cell>> rows)
    {
        var lines = rows.Select(Line).ToList();
        var encoding =
            new UTF8Encoding(encoderShouldEmitUTF8Identifier: !lines.TrueForAll(line => Ascii.IsValid(line)));
        using var writer = new StreamWriter(output, encoding, bufferSize: 1 << 16, leaveOpen: true);
        lines.ForEach(writer.Write);
    }

    public static string Line(IEnumerable<Cell> cells) => string.Join(',', cells.Select(Spell)) + "\n";

    static string Spell(Cell cell)
    {
        var text = cell.Content ?? "";
        if (!cell.IsNumber && CouldBeFormula(text)) text = "'" + text;
        return text.AsSpan().IndexOfAny(NeedQuotes) < 0 && text.AsSpan().Trim().Length == text.Length
            ? text
            : $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }

    static bool CouldBeFormula(string text) =>
        text is ['\t' or '\r' or '\n', ..]
            || (text.AsSpan().TrimStart() is [var first, ..] && StartFormula.Contains(first));
}
