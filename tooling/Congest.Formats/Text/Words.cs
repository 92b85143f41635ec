using System.Text;
using static System.Buffers.OperationStatus;

namespace Congest.Graphs;

/// <summary>Walks through the words of a line.</summary>
ref struct Words(ReadOnlySpan<byte> line)
{
    ReadOnlySpan<byte> rest = line;

    public readonly ReadOnlySpan<byte> Rest => rest;

    /// <summary>The next word, which is empty at the end of the line.</summary>
    public ReadOnlySpan<byte> Next()
    {
        var text = rest;
        var start = 0;
        while (start < text.Length && IsBlank(text[start])) start++;
        var end = start;
        while (end < text.Length && !IsBlank(text[end])) end++;
        rest = text[end..];
        return text[start..end];
    }

    /// <summary>The next word, or all that stands in double quotes if it begins with one.</summary>
    public ReadOnlySpan<byte> NextQuoted()
    {
        if (rest.TrimStart(" \t"u8) is not [(byte)'"', .. var inner]) return Next();
        var end = inner.IndexOf((byte)'"');
        rest = end < 0 ? default : inner[(end + 1)..];
        return end < 0 ? inner : inner[..end];
    }

    public bool NextCount(out long count) => TryCount(Next(), out count);

    public static bool IsBlank(byte next) => next is (byte)' ' or (byte)'\t';

    public static bool TryCount(ReadOnlySpan<byte> word, out long count)
    {
        count = 0;
        if (word.Length is 0 or > 18) return false;
        long value = 0;
        foreach (var next in word)
        {
            if ((uint)(next - '0') > 9) return false;
            value = value * 10 + (next - '0');
        }

        count = value;
        return true;
    }

    public static bool Same(ReadOnlySpan<byte> word, ReadOnlySpan<byte> keyword) =>
        Ascii.EqualsIgnoreCase(word, keyword);

    public static bool StartsWith(ReadOnlySpan<byte> text, ReadOnlySpan<byte> keyword) =>
        text.Length >= keyword.Length && Same(text[..keyword.Length], keyword);

    /// <summary>Drops blanks from both ends, and the invisible characters that pasting leaves there.</summary>
    public static ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> text) =>
        text is [> 0x20 and < 0x80, .., > 0x20 and < 0x80] or [> 0x20 and < 0x80] ? text : TrimSlowly(text);

    static ReadOnlySpan<byte> TrimSlowly(ReadOnlySpan<byte> text)
    {
        while (Rune.DecodeFromUtf8(text, out var first, out var length) == Done && IsInvisible(first))
            text = text[length..];
        while (Rune.DecodeLastFromUtf8(text, out var last, out var length) == Done && IsInvisible(last))
            text = text[..^length];
        return text;
    }

    static bool IsInvisible(Rune rune) => Rune.IsWhiteSpace(rune) || rune.Value is 0x200B or 0xFEFF;
}
