namespace Congest;

/// <summary>
/// The ratio 1 + ε between a cut and the minimum. It is kept in fixed point, rounded down, so that bounds are compared
/// in exact arithmetic.
/// </summary>
readonly record struct Tolerance
{
    const long One = 1_000_000_000_000;
    const double Largest = 1e6;

    readonly long excess;

    Tolerance(long excess) => this.excess = excess;

    public static Tolerance Exact => default;

    public bool IsExact => excess == 0;

    public double Epsilon => (double)excess / One;

    public double Ratio => 1 + Epsilon;

    /// <summary>The 1 + ε′ to which a sample is solved: (1 + ε′)²/(1 − ε′) = 1 + ε.</summary>
    public Tolerance ForSample => Of(2 * Epsilon / (3 + Epsilon + Math.Sqrt((1 + Epsilon) * (9 + Epsilon))));

    // By way of decimal, so that 0.3 is 0.3 and not the double just below it.
    public static Tolerance Of(double? epsilon) => new((long)((decimal)Math.Min(epsilon ?? 0, Largest) * One));

    /// <summary>The least λ for which a cut of this weight is within the ratio: ⌈weight/(1 + ε)⌉.</summary>
    public long LeastMinimum(long weight) => (long)Integers.DivideRoundingUp((Int128)weight * One, One + excess);

    /// <summary>⌊weight/(1 + ε)⌋.</summary>
    public long Shrink(long weight) => (long)((Int128)weight * One / (One + excess));

    /// <summary>What is wrong with the options that every tree packing takes, if anything.</summary>
    public static string? FaultIn(double? epsilon, bool sample, long? maxTrees)
    {
        if (epsilon is { } given && (given <= 0 || !double.IsFinite(given)))
            return FormattableString.Invariant($"Epsilon must be a number above 0, not {epsilon}.");
        if (sample && epsilon is null) return "Sample gives an approximation, so it needs an Epsilon.";
        if (maxTrees < 1) return FormattableString.Invariant($"MaxTrees must be at least 1, not {maxTrees}.");
        return null;
    }
}
