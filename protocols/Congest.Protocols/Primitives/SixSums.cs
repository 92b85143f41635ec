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
        return [.. all.Chunk(6).Select(six => new SixSums(six[0], six[1], six[2], six[3], six[4], six[5]))];
    }

    public static ImmutableArray<Weight> Unpack(Table<SixSums> rows, int keys) =>
        [.. rows.SelectMany(row => new[] { row.A, row.B, row.C, row.D, row.E, row.F }).Take(keys)];
}
