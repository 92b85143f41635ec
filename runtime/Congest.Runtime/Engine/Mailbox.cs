using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Congest.Engine;

/// <summary>
/// One round's packed messages, in a slot for each directed edge. A slot starts with 16 bits that give its length,
/// those bits included. The messages on that edge follow, back to back.
/// </summary>
sealed class Mailbox(int slots)
{
    public const int HeaderBits = 16;

    // Readers load 8 bytes at any byte of a slot.
    const int Padding = 1;

    public SparseBitSet Occupied { get; } = new(slots);

    public ulong[] Words { get; private set; } = new ulong[slots + Padding];

    /// <summary>The 64-bit words in a slot. It grows on demand, so that narrow messages stay close in the cache.</summary>
    public int Stride { get; private set; } = 1;

    public static int WordsFor(int length) => (length + 63) >> 6;

    public static int LengthOf(ulong firstWord) => (ushort)firstWord;

    /// <summary>The first word of a slot, without a bounds check: the slots come from the layout, never from a node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref ulong At(int slot) => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(Words), (nint)slot * Stride);

    public ReadOnlySpan<ulong> Content(int slot) => Words.AsSpan(slot * Stride, WordsFor(LengthOf(At(slot))));

    public int LengthAt(int slot) => Occupied.Contains(slot) ? LengthOf(At(slot)) : HeaderBits;

    public void Narrow() => Stride = 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MakeRoomFor(int length)
    {
        if (length > Stride << 6) Widen(WordsFor(length));
    }

    /// <summary>Adds a message, which starts after a blank header, to a slot that holds others already.</summary>
    public void Append(int slot, ReadOnlySpan<ulong> message, int length)
    {
        var used = LengthOf(At(slot));
        MakeRoomFor(used + length - HeaderBits);
        var words = Words.AsSpan(slot * Stride, Stride);
        words[0] += (ulong)(length - HeaderBits);
        for (var start = HeaderBits; start < length; start = (start | 63) + 1)
        {
            var bits = message[start >> 6] >> start;
            var width = Math.Min(length - start, 64 - (start & 63));
            var offset = used & 63;
            words[used >> 6] = offset == 0 ? bits : words[used >> 6] | bits << offset;
            if (offset + width > 64) words[(used >> 6) + 1] = bits >> -offset;
            used += width;
        }
    }

    void Widen(int stride)
    {
        var size = checked(slots * stride + Padding);
        var wider = Words.Length >= size ? Words : GC.AllocateUninitializedArray<ulong>(size);

        // From the top down, so that no slot is overwritten before it has moved.
        var blocks = Occupied.IsEmpty ? [] : Occupied.Blocks;
        for (var block = blocks.Length - 1; block >= 0; block--)
        {
            for (var bits = blocks[block]; bits != 0; bits ^= 1UL << (int)ulong.Log2(bits))
            {
                var slot = block << 6 | (int)ulong.Log2(bits);
                Words.AsSpan(slot * Stride, Stride).CopyTo(wider.AsSpan(slot * stride));
            }
        }

        (Words, Stride) = (wider, stride);
    }
}
