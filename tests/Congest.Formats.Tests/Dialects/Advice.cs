using System.Text.RegularExpressions;

namespace Congest.Formats.Tests.Dialects;

/// <summary>An option that a message names, and the sentence that it stands in.</summary>
sealed partial record Advice(ReadOptions Options, string Option, string Sentence)
{
    public bool IsAboutWeights => Option.StartsWith("--weight", StringComparison.Ordinal) || Option == "--unweighted";

    /// <summary>Each option of a message, added to those that were given.</summary>
    public static IEnumerable<Advice> In(string message, ReadOptions given) =>
        from sentence in message.Split(". ")
        from option in Pattern().Matches(sentence)
        select new Advice(Apply(option, given), option.Value, sentence);

    static ReadOptions Apply(Match option, ReadOptions given)
    {
        var value = option.Groups["value"].Value.Trim('"');
        return option.Groups["name"].Value switch
        {
            "format" => given with { Format = FormatNamed(value) },
            "weight" => given with { Weight = value, Unweighted = false },
            "source" => given with { Source = value, Target = option.Groups["target"].Value.Trim('"') },
            "duplicates" => given with { Duplicates = Enum.Parse<Duplicates>(value, ignoreCase: true) },
            "encoding" => given with { Encoding = value },
            _ => given with { Weight = null, Unweighted = true },
        };
    }

    static GraphFormat FormatNamed(string name) => name switch
    {
        "adjlist" => GraphFormat.AdjacencyList,
        "counted" => GraphFormat.CountedEdgeList,
        _ => Enum.Parse<GraphFormat>(name, ignoreCase: true),
    };

    [GeneratedRegex("""
        --unweighted
        | --(?<name>format|weight|duplicates|encoding) [ ] (?!NAME|another|the) (?<value>"[^"]*"|[\w-]+)
        | --(?<name>source) [ ] (?<value>"[^"]*"|\w+) [ ] --target [ ] (?<target>"[^"]*"|\w+)
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Pattern();
}
