using System.Text;

namespace Congest.Graphs;

/// <summary>What stands above a table's edges: a title, a header, both or neither.</summary>
sealed class TableHead
{
    public const int MostTitleRows = 10;

    // The first rows, with the columns of the ends in front if the user gave their numbers.
    readonly List<SampleRow> sample;

    // Rows that were taken for a title or a header only because they do not look like the edges below them.
    readonly List<SampleRow> guessed = [];
    readonly List<SampleRow> above;
    SampleRow? header;

    public TableHead(List<SampleRow> rows, TableComments comments, ReadOptions options, byte separator)
    {
        sample = (EndColumns.Numbered(options.Source), EndColumns.Numbered(options.Target)) is ({ } from, { } to)
            ? rows.ConvertAll(row => row.Fields.Length <= Math.Max(from, to) ? row : row with
            {
                Fields = [row[from], row[to], .. row.Fields.Where((_, column) => column != from && column != to)],
            })
            : rows;
        var commented = rows.Count > 0 ? comments.HeaderFor(rows[0], options) : null;
        // A file that counts its edges and names its columns in comments has nothing but edges below them.
        var skipped = FindAskedHeader(options) ??
            (commented is not null && comments.CountsEdges ? 0 : FindNamedHeader());
        header ??= commented;
        if (header is null) skipped = GuessTitleAndHeader();
        // Markdown and psql rule a line below the header.
        if (skipped > 0 && skipped < rows.Count && Array.TrueForAll(rows[skipped].Fields,
            field => field == "" || Rows.IsRuler(Encoding.UTF8.GetBytes(field))))
        {
            skipped++;
        }

        (above, Body) = (rows[..skipped], rows[skipped..]);
        Header = header is null ? null : above.Find(row => row.Line == header.Line) ?? header;
        NamesEnds = Header is not null && ColumnNames.Ends(Header.Fields) is not null;
        if (Header is null) return;
        Names = RowNames.AreBelow(Header, Body, separator) ? ["", .. Header.Fields] : Header.Fields;
    }

    public SampleRow? Header { get; }

    /// <summary>The name of each column, or none if there is no header.</summary>
    public string[] Names { get; } = [];

    public bool NamesEnds { get; }

    /// <summary>The first rows of edges.</summary>
    public List<SampleRow> Body { get; }

    /// <summary>The edges begin after this line.</summary>
    public int LastLine => above.Count > 0 ? above[^1].Line : 0;

    /// <summary>Whether a row has the names that the user gave for the ends.</summary>
    public static bool HasAskedNames(SampleRow row, ReadOptions options) =>
        ((string?[])[options.Source, options.Target]).OfType<string>().Where(name => EndColumns.Numbered(name) is null)
            .ToList() is [_, ..] names && names.TrueForAll(name => EndColumns.IndexOf(row.Fields, name) >= 0);

    /// <summary>Says what became of each row above the edges, and if asked of those that are one number.</summary>
    public void Note(Reading file, bool withCounts)
    {
        foreach (var row in above)
        {
            var isHeader = row.Line == Header?.Line;
            if (isHeader && ColumnNames.NameEndsUnmistakably(row) && !NamesNode(row, above.Count)) continue;
            if (row.LoneCount is not null && !withCounts) continue;
            var text = Excerpt.Of(string.Join(' ', row.Fields));
            var taken = Excerpt.Capitalised(
                $"{file.Place(row.Line)}, {text}, was taken as {(isHeader ? "the header" : "a title")}");
            if (WayToSettle(file, row, isHeader) is { } remedy) file.Guess(taken, remedy);
            else file.Note(taken + ".");
        }
    }

    // Null for a row that could have been nothing else.
    string? WayToSettle(Reading file, SampleRow row, bool isHeader)
    {
        if (row.LoneCount > file.NodeCount && !above.Exists(other => other.LoneCount == file.NodeCount))
            return "If it counts the nodes, use --format counted. If not, begin it with #";
        var mayBeEdge = guessed.Contains(row) && row.Fields.Length == 2;
        if (!mayBeEdge || (isHeader && NamesEnds)) return null;
        var confirmation = isHeader ? "with " + EndColumns.Option(Names, 0, 1) : "by beginning it with #";
        return $"Confirm that {confirmation}. If it is an edge, put a line \"source target\" above it";
    }

    /// <summary>Checks the guesses against the whole file.</summary>
    public void Confirm(Reading file)
    {
        foreach (var row in guessed)
        {
            var (from, to) = ColumnNames.Ends(row.Fields) ?? (0, 1);
            if (!IsNode(row[from]) && !(IsNode(row[to]) && !row.HasNumberAt(to))) continue;
            throw file.Error(row.Line, "this line looks like a header, but it names a node",
                "If it is an edge, put a line \"source target\" above it. If not, remove it");
        }

        bool IsNode(string label) => file.Labels.Contains(Encoding.UTF8.GetBytes(label));
    }

    static bool HasNoNumber(SampleRow row) => !Enumerable.Range(0, row.Fields.Length).Any(row.HasWeightAt);

    int? FindAskedHeader(ReadOptions options)
    {
        var at = sample.FindIndex(0, Math.Min(sample.Count, MostTitleRows), row => HasAskedNames(row, options));
        if (at < 0) return null;
        header = sample[at];
        return at + 1;
    }

    int FindNamedHeader()
    {
        for (var at = 0; at < Math.Min(sample.Count, MostTitleRows); at++)
        {
            if (!IsNamedHeader(at)) continue;
            if (IsNamedHeader(at + 1) && Overrules(sample[at + 1], sample[at])) continue;
            var row = sample[at];
            var (from, to) = ColumnNames.Ends(row.Fields) ?? (0, 1);
            // Edges above it make it an edge too, or a header from the middle of two files that were joined.
            if (sample[..at].Where((above, place) => above.Fields.Length > 1 && NamesNode(above, place + 1)).Any())
                return 0;
            if (!ColumnNames.NameEndsUnmistakably(row) && !Array.Exists(row.Fields, ColumnNames.SpeaksOfWeight))
            {
                if (at > 0 && sample[at - 1].Fields.Length == row.Fields.Length) return 0;
                if (IsLabel(row[from], at + 1) || IsLabel(row[to], at + 1) || SharesStem(row[from], row[to], at + 1))
                    return 0;
                guessed.Add(row);
            }

            header = row;
            return at + 1;
        }

        return 0;
    }

    // Of two headers the first is a title, unless the second is only an edge such as "bus0 bus1".
    static bool Overrules(SampleRow second, SampleRow first)
    {
        if (second.Fields.SequenceEqual(first.Fields)) return false;
        return second.Fields.Length != first.Fields.Length || !ColumnNames.EndPairs(second.Fields).Exists(IsSerial) ||
            ColumnNames.EndPairs(first.Fields).TrueForAll(IsSerial);

        static bool IsSerial(NamedPair pair) => pair.IsSerial;
    }

    bool IsNamedHeader(int at)
    {
        if (at >= sample.Count || !HasNoNumber(sample[at])) return false;
        var (names, next) = (sample[at].Fields, at + 1 < sample.Count ? sample[at + 1] : null);
        // "Roads from here to there" names both ends too, but apart, and in more words than a row has.
        if (ColumnNames.Ends(names) is var (from, to))
            return Math.Abs(from - to) == 1 || next is null || names.Length <= next.Fields.Length + 1;
        return names.Length > 2 && Array.Exists(names, ColumnNames.SpeaksOfWeight) &&
            names.Length == next?.Fields.Length && !HasNoNumber(next);
    }

    int GuessTitleAndHeader()
    {
        var at = 0;
        for (; at < Math.Min(sample.Count - 1, MostTitleRows) && !HeadsAnIndex(at) && IsUnlikeEdges(at); at++)
            guessed.Add(sample[at]);
        if (HeadsAnIndex(at))
        {
            header = sample[at];
            return at + 1;
        }

        if (at > 0 && sample[at - 1].Fields.Length == sample[at].Fields.Length && HasNoNumber(sample[at - 1]))
            header = sample[at - 1];
        return at;
    }

    // No edge has an empty end, but pandas and R leave the name of their index empty, or out.
    bool HeadsAnIndex(int at)
    {
        if (at + 1 >= sample.Count) return false;
        var row = sample[at];
        if (row.Fields is not ["", _, _, ..])
            return HasNoNumber(row) && !NamesNode(row, at + 1) && RowNames.IsHeader(row, sample[(at + 1)..]);
        return row.Fields.Length >= sample[at + 1].Fields.Length && (HasNoNumber(row) || row.CountsColumns(1));
    }

    bool IsUnlikeEdges(int at)
    {
        var row = sample[at];
        var below = sample[Math.Max(at + 1, Math.Min(sample.Count / 2, MostTitleRows))..];
        if (NamesNode(row, at + 1) || (row.HasNumberAt(0) && row.Fields.Length > 1)) return false;
        if (row.Fields.Length == 1)
        {
            // Unless it is an edge with the wrong separator.
            return below.TrueForAll(edge => edge.Fields.Length > 1) &&
                !IsLabel(row[0].Split(' ', '\t', ',', ';')[0], at + 1);
        }

        if (row.HasWeightAt(2) && row.Fields.Length == below[0].Fields.Length) return false;
        if (below.TrueForAll(edge => edge.HasNumberAt(0) && edge.HasNumberAt(1)))
            return !row.HasNumberAt(1) || row.Fields.Length > 2;
        if (row.Fields.Length > 2 && HasNoNumber(row) &&
            below.TrueForAll(edge => edge.Fields.Length == row.Fields.Length) &&
            Enumerable.Range(0, row.Fields.Length).Any(column => column != 2 && below.IsNumeric(column)))
        {
            return true;
        }

        // A weight that is missing or mistyped is an error to report, not a reason to drop the edge.
        return row.Fields.Length > 2 && !row.HasWeightAt(2) && row[2].Any(char.IsLetter) && !char.IsDigit(row[2][0]) &&
            !WeightNames.IsMissingNumber(row[2]) &&
            below.TrueForAll(edge => edge.Fields.Length == 2 || edge.HasWeightAt(2));
    }

    bool NamesNode(SampleRow row, int below) =>
        IsLabel(row[0], below) || (IsLabel(row[1], below) && !row.HasNumberAt(1));

    bool IsLabel(string name, int below) => name.Length > 0 && sample.FindIndex(below,
        row => (row[0] == name || row[1] == name) && !row.Fields.SequenceEqual(sample[below - 1].Fields)) >= 0;

    // Above "node3 node4", "node1 node2" is an edge.
    bool SharesStem(string from, string to, int below) => from.Length > 1 && from[..^1] == to[..^1] &&
        sample.FindIndex(below, row => row[0].StartsWith(from[..^1], StringComparison.Ordinal)) >= 0;
}
