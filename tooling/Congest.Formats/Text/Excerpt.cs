using System.Globalization;
using System.Text;

namespace Congest.Graphs;

/// <summary>Shows a file's text in a message, where it must neither run on nor drive the terminal.</summary>
static class Excerpt
{
    public static string Of(ReadOnlySpan<byte> text) => Of(Encoding.UTF8.GetString(text[..Math.Min(text.Length, 400)]));

    public static string Of(string text) => $"\"{Shorten(text)}\"";

    /// <summary>A column that has no name goes by its number.</summary>
    public static string OfColumn(string key) => key.All(char.IsAsciiDigit) ? $"column {key}" : Of(key);

    public static string Capitalised(string phrase) => char.ToUpperInvariant(phrase[0]) + phrase[1..];

    /// <summary>A name as it is typed after an option.</summary>
    public static string AsArgument(string name)
    {
        if (name.All(next => char.IsLetterOrDigit(next) || next is '_' or '.')) return Shorten(name);
        return name.AsSpan().ContainsAny("$`\"\\!") ? $"'{Shorten(name).Replace("'", @"'\''")}'" : Of(name);
    }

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
