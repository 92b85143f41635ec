namespace Congest.Graphs;

/// <summary>Which two columns hold an edge's ends.</summary>
/// <param name="From">The first end's column.</param>
/// <param name="To">The second end's.</param>
/// <param name="AreCertain">Whether the user or the header said so, and no other two need be considered.</param>
readonly record struct EndColumns(int From, int To, bool AreCertain)
{
    /// <summary>Whether other columns might have been the ends, so that these are a guess.</summary>
    public bool HasRival { get; init; }

    public bool Holds(int column) => column == From || column == To;

    public static EndColumns Choose(Reading file, string[] names, List<SampleRow> body, int? weight)
    {
        if (file.Options is { Source: { } source, Target: { } target })
        {
            var asked = new EndColumns(Asked(file, source, names), Asked(file, target, names), AreCertain: true);
            return asked.From != asked.To ? asked
                : throw file.Error(0, "--source and --target name the same column", "Give one for each end");
        }

        var unnamed = FirstTwo(names, body, weight);
        return new NamedEnds(file, names, body, weight).Find(unnamed) ?? unnamed;
    }

    /// <summary>The column of a number from 1. A name that is all digits is always such a number.</summary>
    public static int? Numbered(string? name) => int.TryParse(name, out var number) && number > 0 ? number - 1 : null;

    public static int IndexOf(string[] names, string name) => names.Contains(name)
        ? Array.IndexOf(names, name)
        : Array.FindIndex(names, other => other.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The options that choose two columns, by name where each has one of its own.</summary>
    public static string Option(string[] names, int from, int to) =>
        $"--source {Excerpt.AsArgument(Key(names, from))} --target {Excerpt.AsArgument(Key(names, to))}";

    /// <summary>What an option calls a column: its name if that can be typed, and else its number.</summary>
    public static string Key(string[] names, int column)
    {
        var name = column < names.Length ? names[column] : "";
        var isUsable = name.Length <= 60 && !name.All(char.IsDigit) && !name.Any(char.IsControl) && name[0] != '-';
        return isUsable && IndexOf(names, name) == column ? name : $"{column + 1}";
    }

    static int Asked(Reading file, string name, string[] names) =>
        Numbered(name) ?? (IndexOf(names, name) is >= 0 and var column ? column : throw file.Error(0,
            $"no column is named {Excerpt.Of(name)}",
            "Give --source and --target a column's number from 1, or its name" +
            (names.Length > 0 ? $" (this file has: {Excerpt.Shorten(string.Join(", ", names), 200)})" : "")));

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

        if (free.Count < 2 || (names.Length == 0 && weight < 2)) return new(0, 1, AreCertain: false);
        var hasRival = names.Length > 2 && free.Skip(2).Any(other =>
            !body.GivesGraph(free[0], free[1]) || body.GivesGraph(free[0], other) || body.GivesGraph(free[1], other));
        return new(free[0], free[1], AreCertain: false) { HasRival = hasRival };
    }
}
