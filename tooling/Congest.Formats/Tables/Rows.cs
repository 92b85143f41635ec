using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text;

namespace Congest.Graphs;

/// <summary>The rows of a table, without comments and empty rows, and without empty fields at a row's end.</summary>
abstract class Rows(Reading file) : IDisposable
{
    public const int SampleSize = 100;

    /// <summary>As a separator: any run of spaces and tabs.</summary>
    public const byte Blanks = (byte)' ';

    int[] bounds = new int[16];
    int filled;

    public int Line { get; protected set; }

    public int Count { get; private set; }

    protected byte[] Buffer { get; set; } = [];

    /// <summary>A field without its quotes and outer blanks. It is empty past the end of the row.</summary>
    public ReadOnlySpan<byte> this[int column]
    {
        get
        {
            if (column >= filled) return [];
            var field = Raw(column);
            return field is [(byte)'"', .. var inner, (byte)'"'] ? Unescape(inner) : field;
        }
    }

    /// <summary>A field with its quotes.</summary>
    public ReadOnlySpan<byte> Raw(int column) => Words.Trim(Buffer.AsSpan(bounds[2 * column], bounds[2 * column + 1]));

    public string[] Fields()
    {
        var fields = new string[Count];
        for (var column = 0; column < Count; column++) fields[column] = Encoding.UTF8.GetString(this[column]);
        return fields;
    }

    public static Rows Of(Reading file, byte separator) =>
        separator != Blanks && HasQuotedField(file.Text, separator)
            ? OpenQuoted(file, separator)
            : new PlainRows(file, separator);

    public static bool IsComment(ReadOnlySpan<byte> trimmedLine) =>
        trimmedLine is [(byte)'#' or (byte)'%', ..] or [(byte)'/', (byte)'/', ..];

    public static bool IsRuler(ReadOnlySpan<byte> field) =>
        field is [< (byte)'0' or > (byte)'9', _, _, ..] && field.Trim("-=:+_*."u8).IsEmpty;

    public bool Next()
    {
        do
        {
            filled = 0;
            if (!Split()) return false;
            Count = filled;
            while (Count > 0 && this[Count - 1].IsEmpty) Count--;
        }
        while (Count == 0);
        return true;
    }

    /// <summary>The first rows. A fault among them ends the sample, and is reported when the table is read.</summary>
    public List<SampleRow> Sample()
    {
        List<SampleRow> sample = [];
        try
        {
            while (sample.Count < SampleSize && Next())
                sample.Add(new SampleRow(Line, Fields(), Raw(0) is [(byte)'"', ..]));
        }
        catch (GraphFileException)
        {
            // This may be the wrong separator, under which the fault is none.
        }

        return sample;
    }

    public virtual void Dispose()
    {
    }

    /// <summary>Moves on a row, and calls <see cref="AddField"/> for each of its fields.</summary>
    protected abstract bool Split();

    protected void AddField(int start, int length)
    {
        if (2 * filled == bounds.Length) Array.Resize(ref bounds, 2 * bounds.Length);
        bounds[2 * filled] = start;
        bounds[2 * filled++ + 1] = length;
    }

    protected GraphFileException StrayQuote() => file.Error(Line, "a double quote is out of place or never closes",
        "Put the whole field in double quotes, and double any inside it");

    protected GraphFileException RowTooLong() => file.OverLimit(Line, "the row's length in bytes", Limits.RowBytes);

    // A method of its own, so that compiling its caller does not load the CSV library.
    [MethodImpl(MethodImplOptions.NoInlining)]
    [SuppressMessage("Performance", "CA1859", Justification = "Naming the type would load the library.")]
    static Rows OpenQuoted(Reading file, byte separator) => new QuotedRows(file, separator);

    /// <summary>Whether any field begins with a quote. One further in, as in <c>5" pipe</c>, is plain text.</summary>
    static bool HasQuotedField(ReadOnlySpan<byte> text, byte separator)
    {
        for (var from = 0; text[from..].IndexOf((byte)'"') is >= 0 and var next; from += next + 1)
        {
            if (BeginsField(text[..(from + next)], separator)) return true;
        }

        return false;
    }

    static bool BeginsField(ReadOnlySpan<byte> before, byte separator)
    {
        while (!before.IsEmpty && before[^1] != separator && (Words.IsBlank(before[^1]) || before.EndsWith("\u00A0"u8)))
            before = before[..^(before[^1] < 0x80 ? 1 : 2)];
        return before.IsEmpty || before[^1] == separator || before[^1] == '\n';
    }

    static ReadOnlySpan<byte> Unescape(ReadOnlySpan<byte> inner) => inner.Contains((byte)'"')
        ? Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(inner).Replace("\"\"", "\"", StringComparison.Ordinal))
        : inner;
}
