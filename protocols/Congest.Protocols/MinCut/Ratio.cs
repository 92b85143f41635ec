namespace Congest.Protocols;

/// <summary>
/// An approximation ratio in fixed point, rounded down, so that bounds are compared in exact arithmetic.
/// </summary>
readonly record struct Ratio
{
    const long One = 1_000_000_000_000;
    const double Largest = 1e6;

    readonly long scaled;

    Ratio(long scaled) => this.scaled = scaled;

    public static Ratio Exact => new(One);

    public bool IsExact => scaled == One;

    public double Value => (double)scaled / One;

    /// <summary>What the ratio exceeds 1 by.</summary>
    public double Epsilon => (double)(scaled - One) / One;

    // By way of decimal, so that 1.3 is 1.3 and not the double just below it.
    public static Ratio Of(double ratio) => new((long)((decimal)Math.Min(ratio, Largest) * One));

    public bool Allows(long upper, long lower) => (Int128)upper * One <= (Int128)lower * scaled;

    public long DivideRoundingDown(long weight) => (long)((Int128)weight * One / scaled);

    public long DivideRoundingUp(long weight) => (long)(((Int128)weight * One + scaled - 1) / scaled);
}
