using System.Text;

namespace Congest.Graphs;

/// <summary>
/// No-break spaces and their kin, which pasting leaves in a file. Among blanks, one may part two fields or join two
/// words of a label, and the other rows' width tells which.
/// </summary>
static class OddSpaces
{
    public static void SettleAmongBlanks(Reading file)
    {
        var text = file.Text.AsSpan();
        if (Find(text, out _) < 0) return;
        var usual = UsualWidth(text);
        int number = 0, first = 0;
        foreach (var range in ((ReadOnlySpan<byte>)text).Split((byte)'\n'))
        {
            var line = text[range];
            number++;
            if (Find(line, out _) < 0 || line.Contains((byte)'"') || Rows.IsComment(Words.Trim(line))) continue;
            var parted = line.ToArray();
            for (var rest = parted.AsSpan(); Find(rest, out var length) is >= 0 and var at; rest = rest[at..])
                rest.Slice(at, length).Fill((byte)' ');
            int joinedWidth = Width(line), partedWidth = Width(parted);
            if (joinedWidth != partedWidth && (joinedWidth == usual || (usual == 0 && joinedWidth > 1))) continue;
            if (joinedWidth != partedWidth && partedWidth != usual && usual != 0)
            {
                throw file.Error(number, "a no-break space here may part two fields, or belong to a label",
                    "Replace it by a blank, or put the label in double quotes");
            }

            parted.CopyTo(line);
            if (first == 0 && joinedWidth != partedWidth) first = number;
        }

        if (first > 0) file.Note($"No-break spaces were read as blanks, first on line {first}.");
    }

    /// <summary>Refuses two labels that nobody could tell apart on a screen.</summary>
    public static void RefuseTwins(Reading file)
    {
        for (var node = 0; node < file.Labels.Count; node++)
        {
            if (Find(file.Labels[node], out _) < 0) continue;
            var plain = string.Concat(Encoding.UTF8.GetString(file.Labels[node]).Where(next => !HasNoWidth(next))
                .Select(next => char.IsWhiteSpace(next) ? ' ' : next));
            if (!file.Labels.Contains(Encoding.UTF8.GetBytes(plain))) continue;
            var at = file.Text.AsSpan().IndexOf(file.Labels[node]);
            throw file.Error(at < 0 ? 0 : file.Text.AsSpan(0, at).Count((byte)'\n') + 1,
                $"{Excerpt.Of(plain)} is spelled both with and without a no-break space or an invisible character",
                "Spell it one way. If they are two nodes, use --format edgelist");
        }
    }

    static bool HasNoWidth(int next) => next is 0xAD or 0x200B or 0x200E or 0x200F or 0x2060 or 0xFEFF;

    static int Find(ReadOnlySpan<byte> text, out int length)
    {
        for (var at = 0; text[at..].IndexOfAny([(byte)0xC2, (byte)0xE2, (byte)0xE3, (byte)0xEF]) is >= 0 and var skip;)
        {
            Rune.DecodeFromUtf8(text[(at += skip)..], out var rune, out length);
            if (Rune.IsWhiteSpace(rune) || HasNoWidth(rune.Value)) return at;
            at += length;
        }

        length = 0;
        return -1;
    }

    static int Width(ReadOnlySpan<byte> line)
    {
        var words = new Words(line);
        var count = 0;
        while (words.Next() is { IsEmpty: false } word) count += Words.Trim(word).IsEmpty ? 0 : 1;
        return count;
    }

    /// <summary>The commonest width among the first rows that have no such space, or 0 if there are none.</summary>
    static int UsualWidth(ReadOnlySpan<byte> text)
    {
        List<int> widths = [];
        for (var lines = new Lines(text); widths.Count < Rows.SampleSize && lines.NextContent("#%/"u8, out var line);)
        {
            if (Find(line, out _) < 0) widths.Add(Width(line));
        }

        return widths.Count == 0 ? 0 : widths.CountBy(width => width).MaxBy(count => count.Value).Key;
    }
}
