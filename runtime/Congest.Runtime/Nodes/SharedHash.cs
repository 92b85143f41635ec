namespace Congest;

/// <summary>
/// A random function that every node evaluates alike, fixed by the network's seed. This is shared randomness, which
/// a paper must assume or pay to broadcast. For a fresh function, pass the number of the phase as one more argument.
/// </summary>
public readonly record struct SharedHash
{
    readonly ulong key;

    internal SharedHash(long seed) => key = SplitMix.Seed(seed, run: -2, id: 0);

    /// <summary>64 bits that depend on the seed and on the arguments, in their order.</summary>
    public ulong Of(long a) => SplitMix.Mix(SplitMix.Mix(key ^ (ulong)a) + key);

    /// <inheritdoc cref="Of(long)" />
    public ulong Of(long a, long b) => SplitMix.Mix(Of(a) ^ (ulong)b);

    /// <inheritdoc cref="Of(long)" />
    public ulong Of(long a, long b, long c) => SplitMix.Mix(Of(a, b) ^ (ulong)c);
}
