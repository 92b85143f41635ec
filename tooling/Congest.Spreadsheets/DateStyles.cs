using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;

namespace Congest.Spreadsheets;

/// <summary>A date is saved as a number of days. Only its cell's style keeps it from passing for a weight.</summary>
sealed partial class DateStyles
{
    const int DaysFrom1900To1904 = 1462, LastDay = 2_958_465;

    readonly List<bool> isDateByStyle = [];
    readonly int firstDay;

    public DateStyles(IEnumerable<XmlReader> styles, bool countsFrom1904)
    {
        firstDay = countsFrom1904 ? DaysFrom1900To1904 : 0;
        Dictionary<int, string> codes = [];
        var section = "";
        foreach (var xml in styles)
        {
            if (xml.Depth == 1) section = xml.LocalName;
            if (xml.Depth != 2) continue;
            var format = int.TryParse(xml["numFmtId"], out var id) ? id : 0;
            if (section == "numFmts") codes[format] = xml["formatCode"] ?? "";
            if (section != "cellXfs") continue;
            isDateByStyle.Add(codes.TryGetValue(format, out var code) ? ShowsDate(code) : IsBuiltInDate(format));
        }
    }

    /// <summary>A number as a date and time, or null if its style shows it as a number.</summary>
    public string? Show(double number, string? style)
    {
        if (!int.TryParse(style, out var index) || !isDateByStyle.ElementAtOrDefault(index)) return null;
        var day = firstDay + number;
        return day is >= 0 and < LastDay ? DateTime.FromOADate(day).ToString("s", CultureInfo.InvariantCulture) : null;
    }

    static bool IsBuiltInDate(int format) =>
        format is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58);

    // A unit may follow a number's digits without quotes, as in "0.0 m".
    static bool ShowsDate(string code)
    {
        var symbols = Literals().Replace(code, "").ToLowerInvariant().AsSpan();
        return symbols.ContainsAny("dyh") || (symbols.ContainsAny("ms") && symbols.IndexOfAny("0#") != 0);
    }

    [GeneratedRegex("""("[^"]*"|\[[^\]]*\]|[\\_*].)""")]
    private static partial Regex Literals();
}
