using System.Globalization;

namespace Congest.Formats.Tests;

public class WeightTests
{
    [Theory]
    [InlineData("a b 2\nb a 2\nb c 1\nc b 1.0\nc c 9\n", Duplicates.Detect, "a-b:2 b-c:1")]
    [InlineData("a b\nb a\n", Duplicates.Detect, "a-b:1")]
    [InlineData("a b 2\nb a 2\n", Duplicates.Sum, "a-b:4")]
    [InlineData("a b 2\nb a 3\n", Duplicates.Detect, "a-b:5")]
    [InlineData("a b\na b\n", Duplicates.Detect, "a-b:2")]
    [InlineData("a b\nb a\nb c\n", Duplicates.Detect, "a-b:2 b-c:1")]
    [InlineData("a b\nb a\nb c\n", Duplicates.Once, "a-b:1 b-c:1")]
    [InlineData("a b 2.5\nb a 3\na b 0.75\n", Duplicates.Once, "a-b:3")]
    [InlineData("2 1 1\n2 5\n1 5\n", Duplicates.Sum, "1-2:5")]
    public void Repeated_pairs_follow_the_rule(string text, Duplicates rule, string expected) =>
        Assert.Equal(expected, Files.Read(text, new() { Duplicates = rule }).Spelled());

    [Theory]
    [InlineData("a b 2.0\nb c 1e3\n", 0, "a-b:2 b-c:1000")]
    [InlineData("a b .25\nb c 3.\nc d -0\n", -2, "a-b:0.25 b-c:3 c-d:0")]
    [InlineData("a b 1e-300\nb c 25e-301\n", -301, "a-b:1e-300 b-c:25e-301")]
    [InlineData("a b 4611686018427387903\nb a 4611686018427387903\nb b 5\n", 0, "a-b:4611686018427387903")]
    [InlineData("a b 3e20\nb c 1e20\n", 2, "a-b:300000000000000000000 b-c:100000000000000000000")]
    public void Scaling_is_exact_where_the_total_fits(string text, int exponent, string expected)
    {
        var file = Files.Read(text);
        Assert.Equal((exponent, expected), (file.Scale.Exponent, file.Spelled()));
        Assert.DoesNotContain(file.Notes, note => note.Contains("rounded", StringComparison.Ordinal));
    }

    [Fact]
    public void Otherwise_weights_are_rounded_to_the_finest_unit_and_never_to_zero()
    {
        var file = Files.Read("a b 8.53000000000009\nb c 1000000\nc d 1e-40\nd e 0.0000000000026\n");
        Assert.Equal("a-b:8.53 b-c:1000000 c-d:0.000000000001 d-e:0.000000000003", file.Spelled());
        file.HasNote("below 0.000000000003");
        Files.Read("a b 0.1000000000000000000000001\n").HasNote("rounded");
    }

    [Fact]
    public void Random_listings_agree_with_decimal_arithmetic()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 300; trial++)
        {
            string Label() => random.Next(40) is var node && node % 3 == 0 ? $"{node * node * node}"
                : node % 3 == 1 ? $"n{node}" : $"a_rather_long_label_{node}";
            var listed = Enumerable.Range(0, random.Next(20, 200))
                .Select(_ =>
                    (From: Label(), To: Label(), Weight: new decimal(random.Next(), 0, 0, false, (byte)random.Next(7))))
                .ToList();
            var file = Files.Read(string.Concat(listed.Select(edge =>
                string.Create(CultureInfo.InvariantCulture, $"{edge.From} {edge.To} {edge.Weight}\n"))));

            var expected = listed.Where(edge => edge.From != edge.To).GroupBy(edge => Pair(edge.From, edge.To))
                .ToDictionary(pair => pair.Key, pair => pair.Sum(edge => edge.Weight));
            var graph = file.Graph;
            Assert.Equal(expected, graph.Edges.ToDictionary(edge => Pair(graph.Label(edge.From), graph.Label(edge.To)),
                edge => decimal.Parse(file.Scale.Format(edge.Weight), CultureInfo.InvariantCulture)));
            Assert.Equal(graph.Edges.Sum(edge => edge.Weight), graph.TotalWeight);
            var rebuilt = Graph.FromEdges(graph.NodeCount, graph.Edges);
            for (var node = 0; node < graph.NodeCount; node++)
            {
                Assert.Equal(rebuilt.Neighbours(node), graph.Neighbours(node));
                Assert.Equal(rebuilt.Weights(node), graph.Weights(node));
            }
        }
    }

    static (string, string) Pair(string one, string other) =>
        string.CompareOrdinal(one, other) < 0 ? (one, other) : (other, one);
}
