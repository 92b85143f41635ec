namespace Congest;

/// <summary>
/// The SplitMix64 generator (Steele, Lea and Flood, 2014). It has one word of state, and unlike <see cref="Random"/>,
/// its stream is ours to keep the same.
/// </summary>
static class SplitMix
{
    public const ulong Increment = 0x9E3779B97F4A7C15;

    /// <summary>The first state of the stream that three numbers name.</summary>
    public static ulong Seed(long seed, long run, long id) => Mix(Mix(Mix((ulong)seed) ^ (ulong)run) ^ (ulong)id);

    public static ulong Next(ref ulong state)
    {
        state += Increment;
        return Scramble(state);
    }

    public static long Below(long bound, ref ulong state)
    {
        // Draws from the last, incomplete multiple of the bound would favour small results.
        var limit = ulong.MaxValue - ulong.MaxValue % (ulong)bound;
        var bits = Next(ref state);
        while (bits >= limit) bits = Next(ref state);
        return (long)(bits % (ulong)bound);
    }

    /// <summary>Turns random bits into a uniform number of at least 0 and below 1.</summary>
    public static double ToFraction(ulong bits) => (bits >> 11) * (1.0 / (1L << 53));

    /// <summary>A hash of a word: the first output of the stream that starts there.</summary>
    public static ulong Mix(ulong bits) => Scramble(bits + Increment);

    /// <summary>The generator's output function.</summary>
    public static ulong Scramble(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
