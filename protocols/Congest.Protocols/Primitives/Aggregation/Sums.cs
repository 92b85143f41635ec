namespace Congest.Protocols;

/// <summary>Sums over all nodes that cannot overflow, however narrow the word is.</summary>
public static class Sums
{
    // Six words of the least width hold a sign and this many bits.
    const int SureBits = 47;
    const int LimbBits = 32;

    /// <summary>All nodes learn the sum of their values. 2h rounds, or five times that if it passes 2⁴⁷.</summary>
    public static Int128 Sum(this BfsTree bfs, PerNode<Int128> values)
    {
        var small = bfs.Aggregate(values.Map(IfSmall), static (one, other) => IfSmall(one.Value + other.Value));
        if (small.Value is { } sum) return sum;

        // The limbs of n values, one limb at a time, need no more than 32 bits and a word.
        Int128 total = 0;
        for (var shift = 128 - LimbBits; shift >= 0; shift -= LimbBits)
        {
            var limbs = values.Map(shift, static (value, shift) =>
                new PartialSum(shift == 128 - LimbBits ? value >> shift : (uint)(value >> shift)));
            var limb = bfs.Aggregate(limbs, static (one, other) => new(one.Value + other.Value)).Value!.Value;
            total = checked(total * (1L << LimbBits) + limb);
        }

        return total;
    }

    /// <inheritdoc cref="Sum(BfsTree, PerNode{Int128})" />
    public static Int128 Sum(this BfsTree bfs, PerNode<BigCount> values) =>
        bfs.Sum(values.Map(static own => own.Value));

    /// <inheritdoc cref="Sum(BfsTree, PerNode{Int128})" />
    public static Int128 Sum(this BfsTree bfs, PerNode<long> values) => bfs.Sum(values.Map(static own => (Int128)own));

    /// <inheritdoc cref="Sum(BfsTree, PerNode{Int128})" />
    public static Int128 Sum(this BfsTree bfs, PerNode<int> values) => bfs.Sum(values.Map(static own => (Int128)own));

    /// <inheritdoc cref="Sum(BfsTree, PerNode{Int128})" />
    public static Int128 Sum(this BfsTree bfs, PerNode<Count> values) => bfs.Sum(values.Map(static own => own.Value));

    /// <inheritdoc cref="Sum(BfsTree, PerNode{Int128})" />
    public static Int128 Sum(this BfsTree bfs, PerNode<Weight> values) => bfs.Sum(values.Map(static own => own.Value));

    static PartialSum IfSmall(Int128 value) => IfSmall((Int128?)value);

    static PartialSum IfSmall(Int128? value) => new(value > -(1L << SureBits) && value < 1L << SureBits ? value : null);
}

/// <summary>A sum over a subtree; null if it was too large.</summary>
[Message]
readonly partial record struct PartialSum([Words(6, AllowNegative = true)] Int128? Value);
