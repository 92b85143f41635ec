namespace Congest.Graphs;

/// <summary>Draws from the binomial distribution in O(1) expected time, for any number of trials.</summary>
public static class Binomial
{
    const double LeastMeanForRejection = 10;

    /// <summary>The number of successes, where all the randomness comes from one seed.</summary>
    public static long Draw(long trials, double p, long seed) =>
        Draw(trials, p, new SeededRandom(seed, SeededRandom.Purpose.Sample).Uniform);

    /// <summary>The number of successes in independent trials.</summary>
    /// <param name="trials">The number of trials, 0 or more.</param>
    /// <param name="p">The chance that one trial succeeds, from 0 to 1.</param>
    /// <param name="uniform">A source of uniform numbers in [0, 1).</param>
    public static long Draw(long trials, double p, Func<double> uniform)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(trials);
        if (p is not (>= 0 and <= 1)) throw new ArgumentOutOfRangeException(nameof(p), p, "A chance is from 0 to 1.");
        if (p > 0.5) return trials - Draw(trials, 1 - p, uniform);
        return trials * p < LeastMeanForRejection ? ByInversion(trials, p, uniform) : ByRejection(trials, p, uniform);
    }

    static long ByInversion(long n, double p, Func<double> uniform)
    {
        var chanceOfNone = Math.Exp(n * LogOnePlus(-p));
        while (true)
        {
            var (left, chance) = (uniform(), chanceOfNone);
            for (var k = 0L; chance > 0; k++)
            {
                if (left < chance) return k;
                left -= chance;
                chance *= (n - k) * p / ((k + 1) * (1 - p));
            }
        }
    }

    // Transformed rejection with squeeze: algorithm BTRS of Hörmann (1993), with its constants. Candidates are
    // offsets from the mode, because a double cannot hold every count above 2^53.
    static long ByRejection(long n, double p, Func<double> uniform)
    {
        var deviation = Math.Sqrt(n * p * (1 - p));
        var b = 1.15 + 2.53 * deviation;
        var a = -0.0873 + 0.0248 * b + 0.01 * p;
        var alpha = (2.83 + 5.1 / b) * deviation;
        var squeeze = 0.92 - 4.2 / b;
        var (whole, fraction) = ExactProduct(n, p);
        var mode = whole + (long)(fraction + p);
        var centre = whole - mode + fraction + 0.5;
        while (true)
        {
            var (u, v) = (uniform() - 0.5, uniform());
            var margin = 0.5 - Math.Abs(u);
            var offset = (long)Math.Floor((2 * a / margin + b) * u + centre);
            if (offset < -mode || offset > n - mode) continue;
            if (margin >= 0.07 && v <= squeeze) return mode + offset;
            var height = Math.Log(v * alpha / (a / (margin * margin) + b));
            if (height <= LogChanceOverMode(n, p, mode, offset)) return mode + offset;
        }
    }

    static (long Whole, double Fraction) ExactProduct(long n, double p)
    {
        var shift = 52 - Math.ILogB(p);
        var product = (Int128)n * (long)Math.ScaleB(p, shift);
        var whole = product >> shift;
        return ((long)whole, Math.ScaleB((double)(product - (whole << shift)), -shift));
    }

    /// <summary>ln(P(mode + offset) / P(mode)), arranged so that no two terms of the size of n cancel.</summary>
    static double LogChanceOverMode(long n, double p, long mode, long offset)
    {
        var (k, rest) = (mode + offset, n - mode);
        return offset * Math.Log(p * (rest + 1.0) / ((1 - p) * (mode + 1.0)))
            - (k + 0.5) * LogOnePlus(offset / (mode + 1.0))
            - (n - k + 0.5) * LogOnePlus(-offset / (rest + 1.0))
            + StirlingError(mode) + StirlingError(rest) - StirlingError(k) - StirlingError(n - k);
    }

    /// <summary>ln k! less Stirling's approximation to it.</summary>
    static double StirlingError(long k)
    {
        var x = k + 1.0;
        if (k >= 20) return (1.0 / 12 - (1.0 / 360 - 1.0 / 1260 / (x * x)) / (x * x)) / x;
        var factorial = 1.0;
        for (var factor = 2; factor <= k; factor++) factorial *= factor;
        return Math.Log(factorial / Math.Sqrt(Math.Tau)) - (k + 0.5) * Math.Log(x) + x;
    }

    // double.LogP1 adds first, and so loses a tiny x.
    static double LogOnePlus(double x)
    {
        var sum = 1 + x;
        return sum == 1 ? x : Math.Log(sum) * x / (sum - 1);
    }
}
