using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using Microsoft.CodeAnalysis.CSharp;

namespace Congest.Generator.Emit;

/// <summary>
/// Fills a template so that it looks like its output: a hole of several lines keeps the indentation of its place, an
/// empty hole takes its line with it, and numbers ignore the culture.
/// </summary>
[InterpolatedStringHandler]
readonly struct Template(int literalLength, int formattedCount)
{
    const char EmptyHole = '\0';

    readonly StringBuilder text = new(literalLength + 32 * formattedCount);

    public static string Code(Template template) => string.Join("\n", template.text.ToString().Split('\n')
        .Where(line => line.Trim() is not [EmptyHole])
        .Select(line => line.Replace(EmptyHole.ToString(), "").TrimEnd()));

    public static string Paragraphs(IEnumerable<string> parts) =>
        string.Join("\n\n", parts.Where(part => part.Length > 0));

    public static string Identifier(string name) =>
        SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    public static string Visibility(bool isInternal) => isInternal ? "internal" : "public";

    public static string Quoted(string value) => SymbolDisplay.FormatLiteral(value, quote: true);

    public void AppendLiteral(string literal) => text.Append(literal.Replace("\r", ""));

    public void AppendFormatted(int number) => text.Append(number.ToString(CultureInfo.InvariantCulture));

    public void AppendFormatted(ulong bits) =>
        text.Append("0x").Append(bits.ToString("X", CultureInfo.InvariantCulture)).Append("UL");

    public void AppendFormatted(bool value) => text.Append(value ? "true" : "false");

    public void AppendFormatted(IEnumerable<string> lines) =>
        AppendFormatted(string.Join("\n", lines.Where(line => line.Length > 0)));

    public void AppendFormatted(string? code)
    {
        if (string.IsNullOrEmpty(code)) text.Append(EmptyHole);
        else text.Append(code!.Contains('\n') ? code!.Replace("\n", "\n" + Indentation()) : code);
    }

    string Indentation()
    {
        var soFar = text.ToString();
        return new string([.. soFar.Skip(soFar.LastIndexOf('\n') + 1).TakeWhile(character => character == ' ')]);
    }
}
