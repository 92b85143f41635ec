using System.Globalization;
using System.Numerics;

namespace Congest.Formats.Tests;

public class RoundingTests
{
    const int Digits = 70;

    static readonly ReadOptions ForCut = new() { ForMinimumCut = true };

    [Fact]
    public void Heavy_weights_are_capped_so_that_light_ones_keep_their_digits()
    {
        const string Ring = "a b 1e20\nb c 90\nc d 1e20\nd e 2\ne f 1e20\nf a 3\n";
        var file = Files.Read(Ring, ForCut);
        Assert.Equal("a-b:50 a-f:3 b-c:50 c-d:50 d-e:2 e-f:50", file.Spelled());
        Assert.Equal("300000000000000000095", file.Unrounded!.Format(file.Unrounded.Total));
        file.HasNote("capped at 50");
        Assert.StartsWith("a-b:100000000000000000000 ", Files.Read(Ring).Spelled(), StringComparison.Ordinal);
    }

    [Fact]
    public void The_cap_is_that_of_the_part_which_is_cut()
    {
        var file = Files.Read("a b 1e30\nb c 7\nc a 5\nc leaf 1e-9\n", ForCut with { KCore = 2 });
        Assert.Equal("a-b:200 a-c:5 b-c:7", file.Spelled());
        Assert.Null(Files.Read("a b 1\nb c 2\nx y 1e30\n", ForCut with { LargestComponent = true }).Unrounded);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_files_own_weights_are_kept_and_the_bound_allows_for_rounding(bool forCut)
    {
        var random = new Random(2);
        var rounded = 0;
        for (var trial = 0; trial < 400; trial++)
        {
            var nodes = random.Next(3, 7);
            var listed = Enumerable.Range(0, 2 * nodes).Select(edge => (From: edge % nodes,
                To: (edge + (edge < nodes ? 1 : random.Next(1, nodes))) % nodes,
                Digits: BigInteger.Pow(random.Next(100), random.Next(1, 14)), Power: random.Next(-40, 20))).ToList();
            var file = Files.Read("from to weight\n" + string.Concat(listed.Select(edge =>
                $"{edge.From} {edge.To} {edge.Digits}e{edge.Power}\n")), new() { ForMinimumCut = forCut });
            if (file.Unrounded is not { } own) continue;
            rounded++;
            var cuts = Enumerable.Range(1, (1 << nodes - 1) - 1).Select(side =>
            {
                var edges = file.Graph.Edges.Where(edge => Crosses(side, edge.From, edge.To)).ToList();
                var truth = Sum(listed.Where(edge => Crosses(side, edge.From, edge.To))
                    .Select(edge => edge.Digits * BigInteger.Pow(10, Digits + edge.Power)));
                Assert.Equal(truth, Parse(own.Format(Sum(edges.Select(edge => own.Of(edge.To, edge.From))))));
                return (Rounded: edges.Sum(edge => edge.Weight), Truth: truth);
            }).ToList();
            var (found, minimum) = (cuts.MinBy(cut => cut.Rounded), cuts.Min(cut => cut.Truth));
            var bound = Parse(own.Format(own.LowerBound(found.Rounded)));
            Assert.True(bound <= minimum);
            Assert.True(Parse(own.Format(own.UpperBound(found.Rounded))) >= found.Truth);
            if (forCut) Assert.True((found.Truth - bound) * 1_000_000_000_000 <= minimum);
        }

        Assert.InRange(rounded, 300, 400);
    }

    static bool Crosses(int side, int one, int other) => ((side >> one ^ side >> other) & 1) == 1;

    static BigInteger Sum(IEnumerable<BigInteger> terms) => terms.Aggregate(BigInteger.Zero, BigInteger.Add);

    /// <summary>In units of 10^-<see cref="Digits"/>.</summary>
    static BigInteger Parse(string number)
    {
        var parts = number.Split('e');
        var power = parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        if (parts[0].Split('.') is [_, var decimals]) power -= decimals.Length;
        return BigInteger.Parse(parts[0].Replace(".", "", StringComparison.Ordinal), CultureInfo.InvariantCulture) *
            BigInteger.Pow(10, Digits + power);
    }
}
