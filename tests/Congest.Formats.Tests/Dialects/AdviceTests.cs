using System.Text.RegularExpressions;

namespace Congest.Formats.Tests.Dialects;

public partial class AdviceTests
{
    public static TheoryData<string> Names => [.. Dialect.All.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void An_option_that_a_refusal_names_gives_the_graph_or_a_reading_that_it_showed_or_a_refusal(string name)
    {
        List<string> harmful = [];
        foreach (var (meant, text) in Draw(name)) harmful.AddRange(HarmfulAdvice(text, meant, new(), depth: 2));
        Assert.True(harmful.Count == 0, $"{harmful.Count}, as {harmful.MinBy(text => text.Length)}");
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_first_option_of_a_guess_settles_it_and_strict_refuses_the_rest(string name)
    {
        foreach (var (_, text) in Draw(name))
        {
            if (TryRead(text, new(), out _) is not { } file) continue;
            var guesses = file.Reading.Guesses;
            Assert.Equal(guesses.Count > 0, TryRead(text, new() { Strict = true }, out _) is null);
            foreach (var guess in guesses)
            {
                if (Advice.In(guess, new()).FirstOrDefault() is not { } advice) continue;
                var settled = Files.Read(text, advice.Options);
                Assert.DoesNotContain(guess, settled.Reading.Guesses);
                if (!guess.Contains("confirm", StringComparison.OrdinalIgnoreCase)) continue;
                Assert.True(file.Spelled() == settled.Spelled(), $"{text}=> {guess}");
            }
        }
    }

    [Theory]
    [InlineData("right|mode|left\nn1|rail|n0\nn2|road|n0\n")]
    [InlineData("here kind there\nn0 ferry n1\nn0 road n2\nn1 rail n2\n")]
    public void Ignoring_the_weights_does_not_turn_a_header_of_unknown_names_into_an_edge(string text)
    {
        Assert.Null(TryRead(text, new() { Unweighted = true }, out var refusal));
        Assert.Contains("may be a header", refusal, StringComparison.Ordinal);
    }

    [Fact]
    public void An_option_is_not_advised_if_it_would_read_a_title_or_a_comma_as_a_label()
    {
        const string Rows = "here kind there\nn0 ferry n1\nn0 road n2\nn1 rail n2\n";
        Assert.Null(TryRead(Rows, new(), out var plain));
        Assert.Null(TryRead("Roads\n" + Rows, new(), out var withTitle));
        Assert.Null(TryRead(Rows.Replace(" ", ", ", StringComparison.Ordinal), new(), out var withCommas));

        Assert.Contains("--format sif", plain, StringComparison.Ordinal);
        Assert.DoesNotContain("--format sif", withTitle, StringComparison.Ordinal);
        Assert.DoesNotContain("--format sif", withCommas, StringComparison.Ordinal);
    }

    // One file in three has a weight that is negative, since that is what draws the advice to ignore the weights.
    static IEnumerable<(Drawn Meant, string Text)> Draw(string name)
    {
        var random = new Random(name.Sum(letter => letter) + 1);
        var dialect = new Dialect(random);
        for (var trial = 0; trial < Files.Trials(150); trial++)
        {
            var graph = Drawn.Draw(random);
            if (graph.IsWeighted && trial % 3 == 0) graph.Edges[^1] = graph.Edges[^1] with { Weight = "-1" };
            yield return Dialect.All[name](dialect, graph);
        }
    }

    static IEnumerable<string> HarmfulAdvice(string text, Drawn meant, ReadOptions given, int depth)
    {
        if (depth == 0 || TryRead(text, given, out var refusal) is not null) yield break;
        foreach (var advice in Advice.In(refusal, given))
        {
            if (TryRead(text, advice.Options, out _) is not { } file)
            {
                if (!advice.IsAboutWeights) continue;
                foreach (var harm in HarmfulAdvice(text, meant, advice.Options, depth - 1)) yield return harm;
            }
            else if (Pairs(file.Spelled()) != Pairs(meant.Spelled) && !Shows(advice, file))
            {
                yield return $"{text}=> {refusal}\n{advice.Option} => {file.Spelled()}";
            }
        }
    }

    static string Pairs(string spelled) => Weights().Replace(spelled, "");

    // An option about weights says nothing of the nodes, so it must never change what they are.
    static bool Shows(Advice advice, GraphFile file)
    {
        if (advice.IsAboutWeights) return false;
        if (Counts().Match(advice.Sentence) is { Success: true } shown)
            return shown.Groups[1].Value == $"{file.Graph.NodeCount}";
        return advice.Sentence.StartsWith("If ", StringComparison.Ordinal) ||
            advice.Sentence.StartsWith("Choose with", StringComparison.Ordinal);
    }

    static GraphFile? TryRead(string text, ReadOptions options, out string refusal)
    {
        refusal = "";
        try
        {
            return Files.Read(text, options);
        }
        catch (GraphFileException fault)
        {
            refusal = fault.Message;
            return null;
        }
    }

    [GeneratedRegex(@":\S+")]
    private static partial Regex Weights();

    [GeneratedRegex(@"\((\d+) nodes, \d+ listed edges\)")]
    private static partial Regex Counts();
}
