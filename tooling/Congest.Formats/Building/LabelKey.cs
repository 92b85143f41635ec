using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Congest.Graphs;

/// <summary>
/// What a label is looked up by. Most are short enough to be their own key, so that finding one among a million waits
/// for memory once and not twice. A long one's key is a hash and its length.
/// </summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
readonly record struct LabelKey(ulong First, ulong Middle, ulong Last, int Length)
{
    const int LongestWhole = 3 * sizeof(ulong);

    // Random, so that no file is slow to read by design. The order of the nodes does not depend on them.
    static readonly ulong FirstSeed = Seed(), MiddleSeed = Seed(), LastSeed = Seed();

    public bool IsWhole => Length <= LongestWhole;

    public ulong Hash => Fold(Fold(First ^ FirstSeed, Last ^ LastSeed) + (ulong)Length, Middle ^ MiddleSeed);

    // The words overlap where the label is shorter than they are.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LabelKey Of(ReadOnlySpan<byte> label) => label.Length switch
    {
        > LongestWhole => OfLong(label),
        > 16 => new(Word(label), Word(label[8..]), Word(label[^8..]), label.Length),
        >= 8 => new(Word(label), 0, Word(label[^8..]), label.Length),
        >= 4 => new(MemoryMarshal.Read<uint>(label), 0, MemoryMarshal.Read<uint>(label[^4..]), label.Length),
        > 0 => new(label[0], label[label.Length / 2], label[^1], label.Length),
        _ => default,
    };

    static LabelKey OfLong(ReadOnlySpan<byte> label)
    {
        var hash = MiddleSeed;
        for (var rest = label; rest.Length > 16; rest = rest[16..])
            hash = Fold(Word(rest) ^ FirstSeed, Word(rest[8..]) ^ hash);
        return new(Word(label[^16..]), hash, Word(label[^8..]), label.Length);
    }

    static ulong Word(ReadOnlySpan<byte> bytes) => MemoryMarshal.Read<ulong>(bytes);

    static ulong Fold(ulong one, ulong other) => Math.BigMul(one, other, out var low) ^ low;

    static ulong Seed() => (ulong)Random.Shared.NextInt64() * 2 + 1;
}
