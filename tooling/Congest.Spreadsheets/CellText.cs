using System.Globalization;
using System.Text;
using System.Xml;

namespace Congest.Spreadsheets;

/// <summary>What a cell shows, from what the file has saved for it.</summary>
static class CellText
{
    /// <summary>The text of a string element, which may come in runs. The reader is left at its end.</summary>
    public static string OfRuns(XmlReader xml)
    {
        var text = new StringBuilder();
        var depth = xml.Depth;
        var isPhonetic = false;
        if (xml.IsEmptyElement) return "";
        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType != XmlNodeType.Element) continue;
            if (xml.Depth == depth + 1) isPhonetic = xml.LocalName == "rPh";
            if (xml.LocalName == "t" && !isPhonetic) text.Append(OfElement(xml));
        }

        // Control characters are spelled as in _x000D_.
        return XmlConvert.DecodeName(text.ToString());
    }

    /// <summary>The text within an element. The reader is left at its end.</summary>
    public static string OfElement(XmlReader xml)
    {
        var text = new StringBuilder();
        var depth = xml.Depth;
        if (xml.IsEmptyElement) return "";
        while (xml.Read() && xml.Depth > depth) text.Append(xml.Value);
        return text.ToString();
    }

    public static string OfValue(Package package, string value, string? type, string? style) => type switch
    {
        _ when value == "" => "",
        "s" => Shared(package, value),
        "b" => Package.IsTrue(value) ? "True" : "False",
        null or "n" when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) =>
            package.DateStyles.Show(number, style) ?? OfNumber(number),
        _ => value,
    };

    static string Shared(Package package, string value) =>
        int.TryParse(value, out var index) && index >= 0 && index < package.SharedStrings.Count
            ? package.SharedStrings[index]
            : throw new InvalidDataException("a cell refers to a text that is missing");

    // A spreadsheet shows 15 digits, and 0.1 + 0.2 as 0.3.
    static string OfNumber(double number) =>
        number.ToString(double.IsInteger(number) ? "R" : "G15", CultureInfo.InvariantCulture);
}
