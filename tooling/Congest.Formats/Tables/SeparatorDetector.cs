namespace Congest.Graphs;

/// <summary>Finds what separates a table's fields, by splitting its first rows in each way that they allow.</summary>
static class SeparatorDetector
{
    const byte Tab = (byte)'\t';

    public static byte Detect(Reading file, GraphFormat? format)
    {
        if (TakeExcelHint(file) is { } stated) return stated;
        if (format == GraphFormat.Tsv) return Tab;
        var start = FirstLines(file);
        Split? best = null;
        foreach (var separator in format == GraphFormat.Csv ? ";,"u8 : "\t;,|"u8)
        {
            if (!OccursOutsideQuotes(start.Text, separator)) continue;
            var split = new Split(start, separator);
            if (separator == Tab && split.Sample.TrueForAll(row => row[0] is [.., ',' or ';'])) continue; // Padding.
            if (split.HasNamedEnds || split.HasIndexUnderHeader) return separator;
            if (best is null || split.Beats(best)) best = split;
        }

        // In "a<tab>b,c" the commas part a list, since no label holds a tab without quotes.
        if (format is null && best is { Separator: not Tab } && best.Sample.Count(row =>
            !row.IsQuoted && row[0].Contains('\t')) is > 0 and var tabbed && tabbed >= best.Pairs)
        {
            return Tab;
        }

        if (format == GraphFormat.Csv) return best?.Separator ?? (byte)',';
        if (best is null || 2 * best.Pairs < best.Sample.Count) return Rows.Blanks;
        return BlanksFitBetter(new Split(start, Rows.Blanks), best) ? Rows.Blanks : best.Separator;
    }

    // Excel's first line "sep=;". It becomes a comment.
    static byte? TakeExcelHint(Reading file)
    {
        var text = file.Text.AsSpan();
        if (!Words.StartsWith(text, "sep="u8) || text is not [_, _, _, _, var separator, (byte)'\n', ..]) return null;
        if (!"\t;,| "u8.Contains(separator)) return null;
        text[0] = (byte)'#';
        return separator;
    }

    static Reading FirstLines(Reading file)
    {
        var lines = new Lines(file.Text);
        var kept = new MemoryStream();
        for (var count = 0; count < Rows.SampleSize && lines.Next(out var line) && line.Length <= Limits.RowBytes;)
        {
            if (line.IsEmpty || Rows.IsComment(line)) continue;
            kept.Write(line);
            kept.WriteByte((byte)'\n');
            count++;
        }

        return new Reading(file.Name, file.Options) { Text = kept.ToArray() };
    }

    static bool OccursOutsideQuotes(ReadOnlySpan<byte> text, byte separator)
    {
        var (inQuotes, previous) = (false, (byte)'\n');
        foreach (var next in text)
        {
            if (next == separator && !inQuotes) return true;
            if (next == '"') inQuotes = !inQuotes && previous is (byte)'\n' or (byte)' ' or Tab or (byte)'"';
            previous = next;
        }

        return false;
    }

    // "a b 1,5" and "(0, 1) (0, 2)" hold commas, and "1 2<tab>3" a tab, that do not part the two ends.
    static bool BlanksFitBetter(Split blanks, Split other)
    {
        bool IsEnd(string field) =>
            field.Length > 0 && (field[0] == '(' || field.Contains(' ') || !field.Contains((char)other.Separator));
        bool IsEdge(SampleRow row) => IsEnd(row[0]) && IsEnd(row[1]) && (row.Fields.Length == 2 || row.HasWeightAt(2));

        if (other.Separator != Tab && !other.EndsMeet && LabelsHold((char)other.Separator, blanks)) return true;
        var body = blanks.Sample.SkipWhile(row => !IsEdge(row)).ToList();
        if (body.Count == 0 || 2 * body.Count < other.Sample.Count || !body.TrueForAll(IsEdge)) return false;
        if (other.Separator != Tab) return true;
        var tabbed = other.Sample.FindAll(row => row.Line >= body[0].Line);
        if (tabbed.Exists(row => row[0].Length == 0 || row[1].Length == 0)) return true;
        if (!tabbed.Exists(row => row[0].Contains(' ') || row[1].Contains(' '))) return false;
        return body.TrueForAll(row => row.HasNumberAt(0) && row.HasNumberAt(1)) || (blanks.EndsMeet && !other.EndsMeet);
    }

    // In "Ulm,+DE Bern,+CH 5" only the blanks give rows of one width whose ends are alike.
    static bool LabelsHold(char mark, Split blanks)
    {
        var body = blanks.Sample.SkipWhile(row => !row.Fields.Any(field => field.Contains(mark))).ToList();
        if (body.Count == 0 || body.Exists(row => row[0].EndsWith(mark) || row[1].StartsWith(mark))) return false;
        var isEven = body.TrueForAll(row => row.Fields.Length == 2) ||
            body.TrueForAll(row => row.Fields.Length == body[0].Fields.Length && row.HasWeightAt(2));
        var bothHoldIt = body.Count(row => row[0].Contains(mark) && row[1].Contains(mark));
        return isEven && (bothHoldIt == body.Count || (bothHoldIt > 0 && blanks.EndsMeet));
    }

    sealed class Split
    {
        public Split(Reading start, byte separator)
        {
            using var rows = Rows.Of(start, separator);
            (Separator, Sample) = (separator, rows.Sample());
        }

        public byte Separator { get; }

        public List<SampleRow> Sample { get; }

        public int Pairs => Sample.Count(row => row.Fields.Length >= 2);

        public bool HasNamedEnds => Sample.Take(TableHead.MostTitleRows).Any(ColumnNames.NameEndsUnmistakably);

        /// <summary>Whether numbered rows stand below a header that has no name for their numbers.</summary>
        public bool HasIndexUnderHeader => Sample.FindIndex(row => row.HasNumberAt(0)) is > 0 and var first &&
            Sample[first - 1].Fields.Length is > 1 and var names && Sample[first..].CountsRows(0) &&
            Sample[first..].TrueForAll(row => row.Fields.Length == names + 1);

        /// <summary>
        /// Whether some label stands in both of the first two columns, as in nearly every real graph.
        /// </summary>
        public bool EndsMeet => Sample.Select(row => row[0]).ToHashSet().Overlaps(Sample.Select(row => row[1]));

        public bool Beats(Split other) => Pairs > 0 && EndsMeet != other.EndsMeet && Math.Abs(Pairs - other.Pairs) <= 1
            ? EndsMeet
            : Pairs > other.Pairs;
    }
}
