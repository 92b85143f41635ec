using System.Text;
using System.Text.Json;

namespace Congest.Graphs;

/// <summary>Rows in brackets, as Python prints a list of edges: one to a line, or all in one outer pair.</summary>
static class Brackets
{
    /// <summary>The rows with tabs between their fields, or null unless the whole text is such rows.</summary>
    public static byte[]? TryUnwrap(ReadOnlySpan<byte> text)
    {
        var lines = new Lines(text);
        for (var ahead = lines; ahead.Next(out var line) && (line.IsEmpty || Rows.IsComment(line));) lines = ahead;
        text = Words.Trim(lines.Rest);
        if (text.IsEmpty || !IsOpening(text[0])) return null;
        var isList = Words.Trim(text[1..]) is [var next, ..] && IsOpening(next) && GroupLength(text) == text.Length;
        if (isList) text = Words.Trim(text[1..^1]);
        var rows = new MemoryStream();
        while (!text.IsEmpty)
        {
            if (!IsOpening(text[0]) || GroupLength(text) is not (> 0 and var length)) return null;
            WriteRow(rows, text[1..(length - 1)]);
            text = text[length..].TrimStart(" \t,;"u8);
            // Two on a line, outside a list, are the two ends of an edge whose nodes are tuples.
            if (!isList && text is [not (byte)'\n', ..]) return null;
            text = Words.Trim(text);
        }

        return rows.ToArray();
    }

    /// <summary>The rows of <c>{a: [b, c], b: [], c: []}</c>, or null unless every item is also a key.</summary>
    public static byte[]? TryUnwrapLists(ReadOnlySpan<byte> text)
    {
        if (Words.Trim(text) is not [(byte)'{', .. var entries, (byte)'}']) return null;
        var rows = new MemoryStream();
        while (!(entries = entries.TrimStart(" \t\n,"u8)).IsEmpty)
        {
            var key = entries[..EndOfItem(entries, ":,"u8)];
            if (entries[key.Length..] is not [(byte)':', .. var rest]) return null;
            rest = Words.Trim(rest);
            if (rest is not [(byte)'[', .. var inner] || Words.Trim(inner) is [(byte)'{' or (byte)'[', ..] ||
                GroupLength(rest) is not (> 0 and var length))
            {
                return null;
            }

            WriteRow(rows, [.. key, (byte)',', .. rest[1..(length - 1)]]);
            entries = rest[length..];
        }

        var unwrapped = rows.ToArray();
        var lists = Encoding.UTF8.GetString(unwrapped).Split('\n')
            .Select(row => row.Split('\t', StringSplitOptions.RemoveEmptyEntries))
            .Where(row => row.Length > 0).ToList();
        return lists.Exists(row => row.Length > 1) &&
            lists.Select(row => row[0]).ToHashSet().IsSupersetOf(lists.SelectMany(row => row))
                ? unwrapped
                : null;
    }

    static bool IsOpening(byte next) => next is (byte)'(' or (byte)'[' or (byte)'{';

    static int GroupLength(ReadOnlySpan<byte> text) =>
        EndOfItem(text[1..], ")]}"u8) + 2 is var length && length <= text.Length ? length : -1;

    /// <summary>Where the first of some marks stands outside quotes and brackets, or else the length.</summary>
    public static int EndOfItem(ReadOnlySpan<byte> text, ReadOnlySpan<byte> marks)
    {
        var (depth, quote) = (0, 0);
        for (var at = 0; at < text.Length; at++)
        {
            var next = text[at];
            if (quote != 0) (at, quote) = (next == '\\' ? at + 1 : at, next == quote ? 0 : quote);
            else if (depth == 0 && marks.Contains(next)) return at;
            else if (next is (byte)'\'' or (byte)'"') quote = next;
            else if (IsOpening(next)) depth++;
            else if (next is (byte)')' or (byte)']' or (byte)'}') depth--;
        }

        return text.Length;
    }

    // As JSON spells them, which Python's own spelling mostly agrees with.
    static ReadOnlySpan<byte> WithoutEscapes(ReadOnlySpan<byte> item)
    {
        if (!item.Contains((byte)'\\') || item[0] == '{') return item;
        try
        {
            var json = new Utf8JsonReader([(byte)'"', .. item, (byte)'"']);
            var isWhole = json.Read() && json.BytesConsumed == item.Length + 2;
            return isWhole ? Encoding.UTF8.GetBytes(json.GetString()!) : item;
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            return item;
        }
    }

    static void WriteRow(MemoryStream rows, ReadOnlySpan<byte> items)
    {
        var marks = EndOfItem(items, ","u8) < items.Length ? ","u8 : " \t\n"u8;
        while (!(items = Words.Trim(items)).IsEmpty)
        {
            var end = EndOfItem(items, marks);
            var item = Words.Trim(items[..end]);
            if (item is [(byte)'\'' or (byte)'"', .. var inner, _]) item = inner;
            item = WithoutEscapes(item);
            // In quotes, so that a label such as #a is no comment.
            var isQuoted = item is not [(byte)'{', ..] && (Rows.IsComment(item) || item.ContainsAny("\t\""u8));
            if (isQuoted) rows.WriteByte((byte)'"');
            foreach (var next in item)
            {
                if (isQuoted && next == '"') rows.WriteByte(next);
                rows.WriteByte(next is (byte)'\n' or (byte)'\r' or 0 ? (byte)' ' : next);
            }

            rows.Write(isQuoted ? "\"\t"u8 : "\t"u8);
            items = items[Math.Min(end + 1, items.Length)..];
        }

        rows.WriteByte((byte)'\n');
    }
}
