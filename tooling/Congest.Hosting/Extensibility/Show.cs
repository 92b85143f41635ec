using System.Globalization;
using System.Text;

namespace Congest.Hosting.Extensibility;

/// <summary>Spells things for people.</summary>
public static class Show
{
    /// <summary>Text from a file, with anything that could drive or reorder a terminal spelled out.</summary>
    public static string Text(string text)
    {
        var shown = new StringBuilder(text.Length);
        foreach (var next in text)
        {
            if (char.IsControl(next) || next is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069'))
                shown.Append("\\u").Append(((int)next).ToString("x4", CultureInfo.InvariantCulture));
            else
                shown.Append(next);
        }

        return shown.ToString();
    }

    /// <summary>A number with its thousands set apart.</summary>
    public static string Number(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>So many things, in the singular or the plural.</summary>
    public static string Count(long count, string thing) => $"{Number(count)} {thing}{(count == 1 ? "" : "s")}";

    internal static string Size(GraphInput input) =>
        $"{Text(input.Name)}: {Count(input.Graph.NodeCount, "node")}, {Count(input.Graph.EdgeCount, "edge")}";
}
