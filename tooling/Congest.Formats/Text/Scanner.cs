namespace Congest.Graphs;

/// <summary>A position in a text whose tokens may stand anywhere on any line, as in GML and DOT.</summary>
sealed class Scanner(Reading file)
{
    readonly ArraySegment<byte> text = file.Text;
    int at;

    public int Line { get; private set; } = 1;

    public ReadOnlySpan<byte> Rest => text.AsSpan(at);

    public bool FollowsWord =>
        at > 0 && (text[at - 1] is >= 0x80 or (byte)'_' || char.IsAsciiLetterOrDigit((char)text[at - 1]));

    public ArraySegment<byte> Take(int length)
    {
        var taken = text.Slice(at, length);
        Line += taken.AsSpan().Count((byte)'\n');
        at += length;
        return taken;
    }

    /// <summary>
    /// Skips white space and comments that run from # to the end of the line, and if asked those of C.
    /// </summary>
    public void SkipBlanks(bool cComments)
    {
        while (true)
        {
            var rest = Rest;
            if (rest is [(byte)' ' or (byte)'\t' or (byte)'\f' or (byte)'\v', ..]) at++;
            else if (rest is [(byte)'\n', ..]) (at, Line) = (at + 1, Line + 1);
            else if (rest is [0xC2, 0xA0, ..]) at += 2;
            else if (rest is [(byte)'#', ..] || (cComments && rest.StartsWith("//"u8))) at += LineLength(rest);
            else if (cComments && rest.StartsWith("/*"u8)) Take(Closed(rest[2..].IndexOf("*/"u8), "comment") + 4);
            else return;
        }
    }

    /// <summary>Passes on the position at which something closes, unless it is negative.</summary>
    public int Closed(int position, string what) =>
        position >= 0 ? position : throw file.Error(Line, $"the {what} that opens here never closes", Reading.CutShort);

    static int LineLength(ReadOnlySpan<byte> rest) => rest.IndexOf((byte)'\n') is >= 0 and var end ? end : rest.Length;
}
