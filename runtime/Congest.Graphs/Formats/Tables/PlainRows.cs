namespace Congest.Graphs;

/// <summary>
/// Rows that are lines, split where they lie: at blanks, or at a separator if the file quotes nothing.
/// </summary>
sealed class PlainRows : Rows
{
    readonly byte separator;
    readonly int end;
    int position;

    public PlainRows(Reading file, byte separator) : base(file)
    {
        this.separator = separator;
        (Buffer, position, end) = (file.Text.Array!, file.Text.Offset, file.Text.Offset + file.Text.Count);
    }

    protected override bool Split()
    {
        if (position >= end) return false;
        var start = position;
        var line = Buffer.AsSpan(start, end - start);
        if (line.IndexOf((byte)'\n') is >= 0 and var length) line = line[..length];
        position += line.Length + 1;
        Line++;
        if (IsComment(Words.Trim(line))) return true;
        if (line.Length > Limits.RowBytes) throw RowTooLong();
        if (separator == Blanks) SplitAtBlanks(line, start);
        else SplitAtSeparator(line, start);
        return true;
    }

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
