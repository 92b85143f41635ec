using System.Globalization;
using System.Text;

namespace Congest.Graphs;

/// <summary>Shows a file's text in a message, where it must neither run on nor drive the terminal.</summary>
static class Excerpt
{
    public static string Of(ReadOnlySpan<byte> text) => Of(Encoding.UTF8.GetString(text[..Math.Min(text.Length, 400)]));

    public static string Of(string text) => $"\"{Shorten(text)}\"";

    public static string Shorten(string text, int longest = 60) =>
        text.Length <= longest ? text : text[..longest] + "...";

    public static string Printable(string text)
    {
        var shown = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            if (Rune.IsControl(rune))
                shown.Append("\\x").Append(rune.Value.ToString("x2", CultureInfo.InvariantCulture));
            else shown.Append(rune.ToString());
        }

        return shown.ToString();
    }
}
