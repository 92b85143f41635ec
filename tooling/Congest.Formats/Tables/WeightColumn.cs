namespace Congest.Graphs;

/// <summary>Which column holds the weight.</summary>
static class WeightColumn
{
    // Weights of 1, 2, 3 and so on are typed into small examples, and occur nowhere else.
    const int MostRowsByChance = 15;

    /// <summary>The column that the user or the header calls the weight.</summary>
    public static int? Named(ReadOptions options, string[] names)
    {
        var ranks = Array.ConvertAll(names, name => EdgeAttributes.Rank(name, options));
        if (ranks.Length > 0 && ranks.Min() is not EdgeAttributes.NotAWeight and var best)
            return Array.IndexOf(ranks, best);
        if (options.Weight is not null) return EndColumns.Numbered(options.Weight);
        var column = Array.FindIndex(names, ColumnNames.SpeaksOfWeight);
        return column >= 0 ? column : null;
    }

    /// <summary>The third column, or the one in its place, unless its name or its cells say otherwise.</summary>
    public static int? Unnamed(Reading file, string[] names, EndColumns ends, List<SampleRow> body)
    {
        var last = Math.Max(ends.From, ends.To);
        var column = names.Length == 0 ? Headless(file, ends, body) : UnderHeader(file, names, ends, body);
        if (column is not { } found || file.Options.Unweighted) return column;
        if (found < names.Length && ColumnNames.IsMeasure(names[found])) return found;
        var other = body.IsMoments(found) ? "times"
            : body.CountsRows(found) && (found < last || (names.Length > 0 && body.Count > MostRowsByChance))
                ? "the rows' numbers"
            : null;
        return other is null ? found : throw file.Error(body[0].Line,
            $"column {found + 1} may hold weights or {other}",
            $"If they are weights, use --weight {found + 1}. If not, use --unweighted, or name another column");
    }

    static int? Headless(Reading file, EndColumns ends, List<SampleRow> body)
    {
        var last = Math.Max(ends.From, ends.To);
        var before = Enumerable.Range(0, last).Where(column => column != ends.From && column != ends.To &&
            body.IsNumeric(column) && !body.CountsRows(column) && !body.IsMoments(column)).ToList();
        if (before.Count == 0 || file.Options.Unweighted) return last + 1;
        return before.Count == 1 && body.TrueForAll(row => row.Fields.Length <= last + 1)
            ? before[0]
            : throw SeveralWeights(file, [$"{before[0] + 1}", $"{(before.Count > 1 ? before[1] : last + 1) + 1}"]);
    }

    static int? UnderHeader(Reading file, string[] names, EndColumns ends, List<SampleRow> body)
    {
        var others = Enumerable.Range(0, names.Length)
            .Where(column => column != ends.From && column != ends.To && !ColumnNames.IsNoWeight(names[column]))
            .Where(column => !ColumnNames.NumbersRows(names[column], body, column)).ToList();
        var numeric = others.FindAll(column => body.Exists(row => row[column].Any(char.IsAsciiDigit) &&
            (row.HasNumberAt(column) || !row[column].Any(char.IsLetter))));
        if (numeric is not [var first, ..]) return null;
        var measures = numeric.FindAll(column => ColumnNames.IsMeasure(names[column]));
        if (first == others[0] && (numeric.Count == 1 || first > Math.Max(ends.From, ends.To))) return first;
        // Past a column of text, numbers are weights only if their name says so.
        if (measures.Count == 0 && first != others[0]) return null;
        return measures.Count == 1 || file.Options.Unweighted
            ? measures.FirstOrDefault(first)
            : throw SeveralWeights(file, numeric.Select(column => Excerpt.Shorten(names[column])));
    }

    static GraphFileException SeveralWeights(Reading file, IEnumerable<string> columns) => file.Error(0,
        "more than one column may hold the weights",
        $"Choose with {string.Join(" or ", columns.Take(6).Select(name => "--weight " + name))}, or use --unweighted");
}
