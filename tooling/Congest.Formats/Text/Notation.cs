namespace Congest.Graphs;

/// <summary>Turns edges as people and programs print them, <c>a -> b</c> and <c>(a, b)</c>, into rows.</summary>
static class Notation
{
    static readonly byte[][] Arrows =
    [
        .. ((string[])["<->", "-->", "->", "=>", "→", "↔", "---", "--", " - ", "—", " – "])
            .Select(System.Text.Encoding.UTF8.GetBytes),
    ];

    /// <summary>Returns the shape of the rows, where the notation settles it.</summary>
    public static GraphFormat? Simplify(Reading file)
    {
        if (file.Separator is not null) return null;
        if (Brackets.TryUnwrapLists(file.Text) is { } lists)
        {
            (file.Text, file.Separator) = (lists, (byte)'\t');
            return GraphFormat.AdjacencyList;
        }

        if (Brackets.TryUnwrap(file.Text) is { } rows)
        {
            (file.Text, file.Separator) = (rows, (byte)'\t');
            file.Note("Each pair of brackets was read as a row, and a line's number is that of the row.");
        }
        else if (FindArrow(file.Text, out var partsPhrases) is { } arrow)
        {
            BlankOut(file, arrow, partsPhrases ? (byte)'\t' : (byte)' ');
        }

        return null;
    }

    /// <summary>The arrow that each of the first lines has, a title aside, with no other separator.</summary>
    static byte[]? FindArrow(ReadOnlySpan<byte> text, out bool partsPhrases)
    {
        partsPhrases = false;
        byte[]? found = null;
        var lines = new Lines(text);
        int without = 0, with = 0;
        while (with < Rows.SampleSize && lines.NextContent("#%/"u8, out var line))
        {
            if (Place(line, out var arrow) is not (> 0 and var at))
            {
                if (with > 0 || ++without > 2) return null;
                continue;
            }

            var before = Words.Trim(line[..at]);
            if (before.ContainsAny(",;|\t"u8)) return null;
            // Without blanks round it, it may be part of a label in a table.
            if (!Words.IsBlank(line[at - 1]) && arrow[0] != ' ' && line.ContainsAny(",;|\t"u8)) return null;
            if (arrow[0] == ' ' && line[at..].ContainsAny(",;|\t"u8)) return null;
            partsPhrases |= before.Contains((byte)' ') && before[0] != '"';
            (found, with) = (found ?? arrow, with + 1);
        }

        return with > without ? found : null;
    }

    static int Place(ReadOnlySpan<byte> line, out byte[] arrow)
    {
        foreach (var candidate in Arrows)
        {
            var at = line.IndexOf(arrow = candidate);
            if (at >= 0 && line[..at].Count((byte)'"') % 2 == 0) return at;
        }

        arrow = [];
        return -1;
    }

    static void BlankOut(Reading file, byte[] first, byte separator)
    {
        var text = file.Text.AsSpan();
        var (number, isUniform) = (0, true);
        foreach (var range in ((ReadOnlySpan<byte>)text).Split((byte)'\n'))
        {
            var line = text[range];
            number++;
            if (Rows.IsComment(Words.Trim(line)) || Place(line, out var arrow) is not (> 0 and var at)) continue;
            line.Slice(at, arrow.Length).Fill((byte)' ');
            line[at] = separator;
            isUniform &= arrow == first;
            if (line.IndexOf(arrow) >= 0 && !line.Contains((byte)'"'))
                throw file.Error(number, "this line has a second arrow", "Keep to one edge a line, or write DOT");
        }

        if (isUniform) file.IsDirected = first is [not (byte)'<', .., (byte)'>'] || first.SequenceEqual("→"u8);
        file.Note($"{Excerpt.Of(Words.Trim(first))} was read as what joins an edge's ends.");
    }
}
