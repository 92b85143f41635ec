namespace Congest.Graphs;

/// <summary>What Python's json module writes that a strict parser does not expect.</summary>
static class PythonJson
{
    /// <summary>
    /// Turns NaN and Infinity into strings of the same length. They are faults only where they are weights.
    /// </summary>
    public static void QuoteNonFiniteNumbers(Span<byte> text)
    {
        if (text.IndexOf("NaN"u8) < 0 && text.IndexOf("Infinity"u8) < 0) return;
        for (var at = 0; at < text.Length; at++)
        {
            var rest = text[at..];
            if (rest[0] == '"') at += StringLength(rest) - 1;
            else if (rest.StartsWith("NaN"u8)) at += Overwrite(rest, "\"?\""u8);
            else if (rest.StartsWith("Infinity"u8)) at += Overwrite(rest, "\"inf\"   "u8);
            else if (rest.StartsWith("-Infinity"u8)) at += Overwrite(rest, "\"-inf\"   "u8);
        }
    }

    public static ReadOnlySpan<byte> WithoutBlanks(ReadOnlySpan<byte> json)
    {
        var kept = new byte[json.Length];
        var length = 0;
        while (!(json = json.TrimStart(" \t\n"u8)).IsEmpty)
        {
            var token = json[..(json[0] == '"' ? StringLength(json) : 1)];
            token.CopyTo(kept.AsSpan(length));
            length += token.Length;
            json = json[token.Length..];
        }

        return kept.AsSpan(0, length);
    }

    static int StringLength(ReadOnlySpan<byte> text)
    {
        var end = 1;
        while (end < text.Length && text[end] != '"') end += text[end] == '\\' ? 2 : 1;
        return Math.Min(end + 1, text.Length);
    }

    static int Overwrite(Span<byte> text, ReadOnlySpan<byte> replacement)
    {
        replacement.CopyTo(text);
        return replacement.Length - 1;
    }
}
