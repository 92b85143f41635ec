namespace Congest.Graphs;

/// <summary>Which two columns hold an edge's ends.</summary>
/// <param name="From">The first end's column.</param>
/// <param name="To">The second end's.</param>
/// <param name="AreCertain">Whether the user or the header said so, and no other two need be considered.</param>
readonly record struct EndColumns(int From, int To, bool AreCertain)
{
    public static EndColumns Choose(Reading file, string[] names, List<SampleRow> body, int? weight)
    {
        if (file.Options is { Source: { } source, Target: { } target })
        {
            var asked = new EndColumns(Asked(file, source, names), Asked(file, target, names), AreCertain: true);
            return asked.From != asked.To ? asked
                : throw file.Error(0, "--source and --target name the same column", "Give one for each end");
        }

        return Named(file, names, body) ?? FirstTwo(names, body, weight);
    }

    /// <summary>The column of a number from 1. A name that is all digits is always such a number.</summary>
    public static int? Numbered(string? name) => int.TryParse(name, out var number) && number > 0 ? number - 1 : null;

    public static int IndexOf(string[] names, string name) => Array.IndexOf(names, name) is >= 0 and var column
        ? column
        : Array.FindIndex(names, other => other.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The options that choose two columns, by name where each has one of its own.</summary>
    public static string Option(string[] names, int from, int to) =>
        $"--source {Spell(names, from)} --target {Spell(names, to)}";

    static string Spell(string[] names, int column) =>
        column < names.Length && names[column] is { Length: > 0 and < 40 } name && !name.All(char.IsDigit) &&
        IndexOf(names, name) == column && name.All(next => char.IsLetterOrDigit(next) || next is '_' or '.' or ' ')
            ? name.Contains(' ') ? $"\"{name}\"" : name
            : $"{column + 1}";

    static int Asked(Reading file, string name, string[] names) =>
        Numbered(name) ?? (IndexOf(names, name) is >= 0 and var column ? column : throw file.Error(0,
            $"no column is named {Excerpt.Of(name)}",
            "Give --source and --target a column's number from 1, or its name" +
            (names.Length > 0 ? $" (this file has: {Excerpt.Shorten(string.Join(", ", names), 200)})" : "")));

    static EndColumns? Named(Reading file, string[] names, List<SampleRow> body)
    {
        var pairs = ColumnNames.EndPairs(names, isKnownHeader: true);
        foreach (var (from, to, _) in pairs)
        {
            if (ColumnNames.AreUnmistakable(names[from], names[to])) return new(from, to, AreCertain: true);
        }

        // An edge also has a start and an end in time, two ports, and the coordinates of both ends.
        pairs.RemoveAll(pair => pair.Stem is "x" or "y" || body.IsMoments(pair.From) ||
            (pair.Stem is not ("id" or "label" or "index" or "idx" or "code" or "no" or "nr" or "") &&
                (ColumnNames.IsNoWeight(pair.Stem) || ColumnNames.IsMeasure(pair.Stem))));
        if (pairs.Exists(pair => pair.From + pair.To == 1)) pairs.RemoveAll(pair => pair.From + pair.To != 1);
        if (pairs.Exists(pair => ColumnNames.IsNodeWord(pair.Stem)))
            pairs.RemoveAll(pair => !ColumnNames.IsNodeWord(pair.Stem));
        if (pairs is not [var best, ..]) return null;
        if (pairs.TrueForAll(pair => Structure(body, pair.From, pair.To) == Structure(body, best.From, best.To)))
            return new(best.From, best.To, AreCertain: false);
        throw file.Error(0, "the header names more than one pair of ends, and they give different graphs",
            "Choose with " + string.Join(", or ", pairs.Take(4).Select(pair => Option(names, pair.From, pair.To))));
    }

    /// <summary>The edges without their labels, which is the same for a node's id and for its name.</summary>
    static string Structure(List<SampleRow> body, int from, int to)
    {
        List<string> ends = [.. body.SelectMany(row => (string[])[row[from], row[to]])];
        return string.Join(' ', ends.Select(end => ends.IndexOf(end)));
    }

    static EndColumns FirstTwo(string[] names, List<SampleRow> body, int? weight)
    {
        var free = Enumerable.Range(0, names.Length).Where(column => column != weight &&
            !ColumnNames.IsBookkeeping(names[column]) && !ColumnNames.IsMeasure(names[column]) &&
            !ColumnNames.NumbersRows(names[column], body, column)).ToList();
        // In trip_id,here,there the first column names the row. In user_id,friend_id,since it names a node.
        if (free is [var first, var second, var third, ..] && ColumnNames.IsNoWeight(names[first]) &&
            !ColumnNames.IsNoWeight(names[second]) && body.IsDistinct(first) &&
            body.IsNumeric(second) == body.IsNumeric(third))
        {
            free.RemoveAt(0);
        }

        if (free.Count < 2)
        {
            free = [.. Enumerable.Range(0, Math.Max(names.Length, 3))
                .Where(column => column != weight && !(column == 0 && names is ["", _, _, ..]))];
        }

        return free.Count < 2 || (names.Length == 0 && weight < 2)
            ? new(0, 1, AreCertain: false)
            : new(free[0], free[1], AreCertain: false);
    }
}
