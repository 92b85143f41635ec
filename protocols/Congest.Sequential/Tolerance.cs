namespace Congest.Sequential;

/// <summary>The ratio 1 + ε between a cut and the minimum. An ε of 0 asks for the minimum itself.</summary>
readonly record struct Tolerance(double Epsilon)
{
    const int FractionBits = 60;

    /// <summary>ε rounded down to what <see cref="LeastMinimum"/> can hold, which only tightens it.</summary>
    public static Tolerance Of(double? epsilon) =>
        new(Math.ScaleB(Math.Floor(Math.ScaleB(Math.Min(epsilon ?? 0, 4), FractionBits)), -FractionBits));

    /// <summary>The ε′ of sampling, with (1 + ε′)² / (1 - ε′) = 1 + ε.</summary>
    public Tolerance ForSample => Of(2 * Epsilon / (3 + Epsilon + Math.Sqrt(Math.Pow(3 + Epsilon, 2) + 4 * Epsilon)));

    /// <summary>
    /// The ε′ of Algorithm 1, with (1 - 2ε′)(1 - ε′) = 1 / (1 + ε). Any ε up to 1 / (U + 1) gives an exact cut.
    /// </summary>
    public double ForPacking(long upper)
    {
        var epsilon = Math.Max(Epsilon, 1 / (upper + 1.0));
        var loss = epsilon / (1 + epsilon);
        return 2 * loss / (3 + Math.Sqrt(9 - 8 * loss));
    }

    /// <summary>The least λ for which a cut of this weight is within the ratio: ⌈weight / (1 + ε)⌉, exactly.</summary>
    public long LeastMinimum(long weight) => (long)Integers.DivideRoundingUp(
        (Int128)weight << FractionBits, (1L << FractionBits) + (long)Math.ScaleB(Epsilon, FractionBits));
}
