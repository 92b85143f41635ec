namespace Congest.Graphs.Tests.Families;

public class BinomialTests
{
    const int Draws = 200_000;

    [Theory]
    [InlineData(1, 0.3)]
    [InlineData(19, 0.5)]
    [InlineData(20, 0.5)]
    [InlineData(40, 0.9)]
    [InlineData(100, 0.1)]
    [InlineData(1_000, 0.73)]
    [InlineData(1_000_000_000, 3e-7)]
    [InlineData(1L << 62, 1e-18)]
    [InlineData(1L << 62, 1e-17)]
    public void Counts_follow_the_exact_distribution(long trials, double p)
    {
        var seen = Enumerable.Range(0, Draws).CountBy(seed => Binomial.Draw(trials, p, seed)).ToDictionary();
        var logChance = p < 1e-9 ? -p * trials : trials * Math.Log(1 - p);
        var (chiSquare, cells) = (0.0, 0);
        for (var k = 0L; k <= Math.Min(trials, 1_000); k++)
        {
            var expected = Draws * Math.Exp(logChance);
            logChance += Math.Log((trials - k) * p / ((k + 1) * (1 - p)));
            if (expected < 10) continue;
            chiSquare += Math.Pow(seen.GetValueOrDefault(k) - expected, 2) / expected;
            cells++;
        }

        Assert.InRange(chiSquare, double.Epsilon, cells + 4 * Math.Sqrt(2 * cells));
    }

    [Theory]
    [InlineData(1L << 62, 0.5)]
    [InlineData(long.MaxValue, 0.3)]
    [InlineData(1L << 40, 0.999)]
    public void Huge_counts_are_normal_and_reach_odd_numbers(long trials, double p)
    {
        long[] draws = [.. Enumerable.Range(0, Draws).Select(seed => Binomial.Draw(trials, p, seed))];
        double[] scores = [.. draws.Select(k => (k - trials * p) / Math.Sqrt(trials * p * (1 - p)))];
        Assert.Equal(0, scores.Average(), tolerance: 0.01);
        Assert.Equal(1, scores.Average(z => z * z), tolerance: 0.015);
        Assert.Equal(3, scores.Average(z => z * z * z * z), tolerance: 0.1);
        Assert.Equal(0.5, draws.Average(k => k & 1), tolerance: 0.005);
    }

    [Fact]
    public void Certain_outcomes_are_certain()
    {
        Assert.Equal(0, Binomial.Draw(0, 0.4, seed: 1));
        Assert.Equal(0, Binomial.Draw(long.MaxValue, 0, seed: 1));
        Assert.Equal(long.MaxValue, Binomial.Draw(long.MaxValue, 1, seed: 1));
    }

    [Theory]
    [InlineData(-1, 0.5)]
    [InlineData(1, 1.5)]
    [InlineData(1, double.NaN)]
    public void Bad_arguments_are_refused(long trials, double p) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Binomial.Draw(trials, p, seed: 1));
}
