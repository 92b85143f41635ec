namespace Congest.Graphs;

/// <summary>The rule by which a name makes a column or an attribute the weight.</summary>
static class WeightNames
{
    /// <summary>The rank of a name that only mentions a weight, as "Edge Weight" and "weight_unit" do.</summary>
    public const int Mention = 3;

    public const int NotAWeight = int.MaxValue;

    /// <summary>Lower is better.</summary>
    public static int Rank(string name, ReadOptions options)
    {
        if (options.Weight is { } asked)
            return name == asked ? 0 : name.Equals(asked, StringComparison.OrdinalIgnoreCase) ? 1 : NotAWeight;
        return name.ToLowerInvariant() switch
        {
            "weight" => 0,
            "value" => 1,
            "capacity" => 2,
            _ => ColumnNames.SpeaksOfWeight(name) ? Mention : NotAWeight,
        };
    }

    /// <summary>A mere mention does not count where the values are words.</summary>
    public static int Rank(string name, string value, ReadOptions options)
    {
        var rank = Rank(name, options);
        return rank == Mention && IsWord(value) ? NotAWeight : rank;
    }

    /// <summary>Whether a value is neither a number, however badly typed, nor the mark of a missing one.</summary>
    public static bool IsWord(string value) => value.Any(char.IsLetter) && !value.Any(char.IsAsciiDigit) &&
        !IsMissingNumber(value);

    public static bool IsMissingNumber(string value) =>
        value.ToLowerInvariant() is "nan" or "inf" or "-inf" or "infinity" or "na" or "n/a" or "null" or "none";

    /// <summary>The options that choose each of some names, or no weights.</summary>
    public static string Options(IEnumerable<string> names) =>
        string.Join(", ", names.Take(6).Select(name => "--weight " + Excerpt.AsArgument(name))) + " or --unweighted";

    public static GraphFileException Several(Reading file, string kind, IEnumerable<string> names) =>
        file.Error(0, $"more than one {kind} may hold the weights", "Choose with " + Options(names));
}
