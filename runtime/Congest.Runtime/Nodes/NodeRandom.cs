using Congest.Engine;

namespace Congest;

/// <summary>
/// One node's random source. Its stream depends only on the seed, the node's ID and the number of protocols that ran
/// before this one.
/// </summary>
public readonly struct NodeRandom
{
    readonly RandomStreams streams;
    readonly int node;

    internal NodeRandom(RandomStreams streams, int node)
    {
        this.streams = streams;
        this.node = node;
    }

    /// <summary>The hash function that all nodes share, in every protocol of a network. It counts as given.</summary>
    public SharedHash SharedHash => streams.UseSharedHash();

    /// <summary>64 random bits.</summary>
    public ulong NextBits() => SplitMix.Next(ref streams.States[node]);

    /// <summary>A uniform number that fills a field with <c>[Words(count)]</c>, or an Int128 if that is less.</summary>
    public Int128 NextWords(int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        var width = (int)Math.Min(127, (long)count * streams.WordBits);
        if (width <= 64) return NextBits() >> (64 - width);
        var upper = NextBits() >> (128 - width);
        return new Int128(upper, lower: NextBits());
    }

    /// <summary>An exponentially distributed number with the mean 1 / <paramref name="rate"/>.</summary>
    public double NextExponential(double rate) => rate > 0
        ? -Math.Log(1 - NextDouble()) / rate
        : throw new ArgumentOutOfRangeException(nameof(rate), rate, "A rate must be above 0.");

    /// <summary>A fair coin.</summary>
    public bool NextBool() => NextBits() >> 63 != 0;

    /// <summary>A uniform number of at least 0 and below 1.</summary>
    public double NextDouble() => SplitMix.ToFraction(NextBits());

    /// <summary>A uniform whole number of at least 0 and below <paramref name="bound"/>.</summary>
    public long Next(long bound)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(bound);
        return SplitMix.Below(bound, ref streams.States[node]);
    }

    /// <inheritdoc cref="Next(long)" />
    public int Next(int bound) => (int)Next((long)bound);
}
