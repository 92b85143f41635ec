using System.Collections.Immutable;

namespace Congest.Protocols;

/// <summary>The sums under six keys in a row.</summary>
[Message]
readonly partial record struct SixSums(Weight A, Weight B, Weight C, Weight D, Weight E, Weight F)
{
    public static IReadOnlyList<SixSums> Pack(IReadOnlyList<Keyed<Weight>> sums, int keys)
    {
        var all = new Weight[(keys + 5) / 6 * 6];
        foreach (var (key, sum) in sums)
            all[key < keys ? key : throw new ArgumentException($"The key {key} is not below {keys}.")] = sum;
        var rows = new SixSums[all.Length / 6];
        for (var at = 0; at < all.Length; at += 6)
            rows[at / 6] = new(all[at], all[at + 1], all[at + 2], all[at + 3], all[at + 4], all[at + 5]);
        return rows;
    }

    public static ImmutableArray<Weight> Unpack(Table<SixSums> rows, int keys)
    {
        List<Weight> all = [];
        foreach (var (a, b, c, d, e, f) in rows) all.AddRange(a, b, c, d, e, f);
        return [.. all[..keys]];
    }
}
