using System.Numerics;
using System.Runtime.Intrinsics;

namespace Congest.Graphs;

/// <summary>
/// Rows that are lines, split where they lie: at blanks, or at a separator if the file quotes nothing.
/// </summary>
sealed class PlainRows : Rows
{
    const int ShortLine = 64;

    readonly byte separator;
    readonly int end, lastLineWithComments;
    int position;

    public PlainRows(Reading file, byte separator) : base(file)
    {
        this.separator = separator;
        lastLineWithComments = file.LastLineWithComments;
        Buffer = file.Text.Array!;
        position = file.Text.Offset;
        end = position + file.Text.Count;
    }

    protected override bool Split()
    {
        if (position >= end) return false;
        if (separator != Blanks && TrySplitShortLine()) return true;
        var start = position;
        var line = Buffer.AsSpan(start, end - start);
        if (line.IndexOf((byte)'\n') is >= 0 and var length) line = line[..length];
        position += line.Length + 1;
        Line++;
        if (Line <= lastLineWithComments && IsComment(Words.Trim(line))) return true;
        if (line.Length > Limits.RowBytes) throw RowTooLong();
        if (separator == Blanks) SplitAtBlanks(line, start);
        else SplitAtSeparator(line, start);
        return true;
    }

    /// <summary>Finds the end and the separators of a plain line at once, where it has at most 64 bytes.</summary>
    bool TrySplitShortLine()
    {
        if (end - position < ShortLine || !char.IsAsciiLetterOrDigit((char)Buffer[position])) return false;
        ulong ends = 0, separators = 0, braces = 0;
        for (var at = 0; at < ShortLine && ends == 0; at += Vector256<byte>.Count)
        {
            var bytes = Vector256.Create(Buffer, position + at);
            ends |= Places(bytes, (byte)'\n') << at;
            separators |= Places(bytes, separator) << at;
            braces |= Places(bytes, (byte)'{') << at;
        }

        var inLine = (ends - 1) & ~ends;
        if (ends == 0 || (braces & inLine) != 0) return false;
        var start = 0;
        for (var stops = (separators & inLine) | (inLine + 1); stops != 0; stops &= stops - 1)
        {
            var stop = BitOperations.TrailingZeroCount(stops);
            AddField(position + start, stop - start);
            start = stop + 1;
        }

        position += start;
        Line++;
        return true;
    }

    static ulong Places(Vector256<byte> bytes, byte wanted) =>
        Vector256.Equals(bytes, Vector256.Create(wanted)).ExtractMostSignificantBits();

    /// <summary>The length of a tuple or a dictionary, which NetworkX writes with blanks and commas inside.</summary>
    static int BracketedLength(ReadOnlySpan<byte> rest) =>
        (rest[0] == '{' ? rest.LastIndexOf((byte)'}') : rest.IndexOf((byte)')')) + 1;

    void SplitAtBlanks(ReadOnlySpan<byte> line, int offset)
    {
        for (int at = 0, column = 0; at < line.Length; at++)
        {
            var first = line[at];
            if (Words.IsBlank(first)) continue;
            if (first == '#' && column >= 2) return;
            var start = at;
            if (first == '"') at += QuotedLength(line[at..]);
            else if (first == '(' || (first == '{' && column >= 2)) at += BracketedLength(line[at..]);
            while (at < line.Length && !Words.IsBlank(line[at])) at++;
            AddField(offset + start, at - start);
            column++;
        }
    }

    void SplitAtSeparator(ReadOnlySpan<byte> line, int offset)
    {
        for (int at = 0, column = 0; at < line.Length; at++, column++)
        {
            var start = at;
            if (column >= 2 && line[at] == '{') at += BracketedLength(line[at..]);
            while (at < line.Length && line[at] != separator) at++;
            AddField(offset + start, at - start);
        }
    }

    int QuotedLength(ReadOnlySpan<byte> rest)
    {
        for (var at = 1; at < rest.Length; at++)
        {
            if (rest[at] != '"') continue;
            if (at + 1 == rest.Length || Words.IsBlank(rest[at + 1])) return at + 1;
            if (rest[++at] != '"') break;
        }

        throw StrayQuote();
    }
}
