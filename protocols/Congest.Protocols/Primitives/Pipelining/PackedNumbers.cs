using System.Collections;
using System.Collections.Immutable;
using System.Numerics;

namespace Congest.Protocols;

/// <summary>
/// Six words of a list of numbers. Its bits are a width, then each number at that width, and then a closing 1. So a
/// message is full however small the numbers are.
/// </summary>
[Message]
readonly partial record struct PackedNumbers(Count A, Count B, Count C, Count D, Count E, Count F)
{
    const int Words = 6;
    const int WidthBits = 7;

    public static IReadOnlyList<PackedNumbers> Pack(IReadOnlyList<long> numbers, int wordBits)
    {
        if (numbers.Count == 0) return [];
        var width = numbers.Max(number => BitOperations.Log2((ulong)number)) + 1;
        var end = WidthBits + numbers.Count * width;
        var rows = new PackedNumbers[end / (Words * Usable(wordBits)) + 1];
        var bits = new BitArray(rows.Length * Words * Usable(wordBits)) { [end] = true };
        Write(bits, 0, WidthBits, width);
        for (var i = 0; i < numbers.Count; i++) Write(bits, WidthBits + i * width, width, numbers[i]);
        for (var at = 0; at < Words * rows.Length; at += Words)
            rows[at / Words] = new(Word(at), Word(at + 1), Word(at + 2), Word(at + 3), Word(at + 4), Word(at + 5));
        return rows;

        long Word(int index) => Read(bits, index * Usable(wordBits), Usable(wordBits));
    }

    public static ImmutableArray<long> Unpack(Table<PackedNumbers> rows, int wordBits)
    {
        if (rows.Count == 0) return [];
        var bits = new BitArray(rows.Count * Words * Usable(wordBits));
        var words = rows.SelectMany(row => new[] { row.A, row.B, row.C, row.D, row.E, row.F }).ToList();
        for (var i = 0; i < words.Count; i++) Write(bits, i * Usable(wordBits), Usable(wordBits), words[i]);

        // The numbers end at the closing 1.
        var end = bits.Length - 1;
        while (!bits[end]) end--;

        var width = (int)Read(bits, 0, WidthBits);
        return [.. Enumerable.Range(0, (end - WidthBits) / width)
            .Select(i => Read(bits, WidthBits + i * width, width))];
    }

    // A count is never negative.
    static int Usable(int wordBits) => Math.Min(wordBits, 63);

    static void Write(BitArray bits, int start, int width, long value)
    {
        for (var bit = 0; bit < width; bit++) bits[start + bit] = ((value >> bit) & 1) == 1;
    }

    static long Read(BitArray bits, int start, int width)
    {
        long value = 0;
        for (var bit = 0; bit < width; bit++) value |= bits[start + bit] ? 1L << bit : 0;
        return value;
    }
}
