namespace Congest.Protocols;

/// <summary>A fraction from 0 to 1 in fixed point, so that every node applies the same threshold exactly.</summary>
readonly record struct Share(long Scaled)
{
    const long One = 1L << 40;

    public double Value => (double)Scaled / One;

    public static Share RoundedDown(double value) => new((long)(value * One));

    /// <summary>1 − times · this.</summary>
    public Share Complement(int times = 1) => new(One - times * Scaled);

    /// <summary>Whether this share of a whole is less than a part.</summary>
    public bool IsLessThan(long part, long of) => (Int128)Scaled * of < (Int128)part * One;

    /// <summary>Whether this share of one load exceeds another.</summary>
    public bool Exceeds(RelativeLoad load, RelativeLoad of) =>
        Math.BigMul((long)load.Load, of.Weight) * One < Math.BigMul((long)of.Load, load.Weight) * Scaled;
}
