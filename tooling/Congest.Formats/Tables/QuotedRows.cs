using System.Text;
using nietras.SeparatedValues;

namespace Congest.Graphs;

/// <summary>
/// CSV with quoted fields, which may hold separators and line ends. Only such a file loads the library.
/// </summary>
sealed class QuotedRows : Rows
{
    readonly SepReader reader;
    readonly Func<bool> moveNext;
    readonly byte separator;
    int nextLine = 1;

    public QuotedRows(Reading file, byte separator) : base(file)
    {
        this.separator = separator;
        var text = WithoutComments(file.Text, separator, file.LastLineWithComments);
        // Latin-1 maps each byte to one character, so the fields come back as the UTF-8 that they were.
        var characters =
            new StreamReader(new MemoryStream(text.Array!, text.Offset, text.Count), Encoding.Latin1, false);
        var options = new SepReaderOptions(new Sep((char)separator)) { HasHeader = false, DisableColCountCheck = true };
        reader = Guarded(() => options.From(characters));
        moveNext = reader.MoveNext;
    }

    public override void Dispose()
    {
        reader.Dispose();
        base.Dispose();
    }

    protected override bool Split()
    {
        Line = nextLine;
        if (!Guarded(moveNext)) return false;
        var row = reader.Current;
        nextLine += row.Span.Count('\n') + 1;
        if (row.Span.Length > Limits.RowBytes) throw RowTooLong();
        if (Buffer.Length < row.Span.Length) Buffer = new byte[2 * row.Span.Length];
        for (int column = 0, start = 0; column < row.ColCount; column++)
        {
            var field = Buffer.AsSpan(start, Encoding.Latin1.GetBytes(row[column].Span, Buffer.AsSpan(start)));
            if (!IsWellQuoted(Words.Trim(field))) throw StrayQuote();
            AddField(start, field.Length);
            start += field.Length;
        }

        return true;
    }

    // The library knows no comments, and a quote in one would open a field. They are blanked in a copy.
    static ArraySegment<byte> WithoutComments(ArraySegment<byte> text, byte separator, int lastLine)
    {
        if (!text.AsSpan().ContainsAny("#%/"u8)) return text;
        byte[]? copy = null;
        var inQuotes = false;
        var number = 0;
        foreach (var range in ((ReadOnlySpan<byte>)text).Split((byte)'\n'))
        {
            number++;
            if (number > lastLine) break;
            var line = text.AsSpan()[range];
            if (!inQuotes && IsComment(Words.Trim(line))) (copy ??= [.. text]).AsSpan(range).Fill(separator);
            else inQuotes ^= line.Count((byte)'"') % 2 == 1;
        }

        return copy ?? text;
    }

    // The library lets any quote open or close a field, so a stray one would swallow the rows after it.
    bool IsWellQuoted(ReadOnlySpan<byte> field)
    {
        if (field is not [(byte)'"', ..]) return !field.ContainsAny(separator, (byte)'\n');
        if (field is not [_, .. var inner, (byte)'"']) return false;
        while (inner.IndexOf((byte)'"') is >= 0 and var at)
        {
            if (!inner[at..].StartsWith("\"\""u8)) return false;
            inner = inner[(at + 2)..];
        }

        return true;
    }

    T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (NotSupportedException)
        {
            throw RowTooLong();
        }
    }
}
