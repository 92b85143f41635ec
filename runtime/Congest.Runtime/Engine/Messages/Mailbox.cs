using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Congest.Engine;

/// <summary>
/// One round's packed messages. Each directed edge has a slot, which points to an entry in a log. An entry starts with
/// 16 bits that give its length, those bits included, and say whether it holds several messages. They follow back to
/// back.
/// </summary>
/// <remarks>
/// A slot is four bytes whatever the bandwidth, and a message to many neighbours is stored once. That keeps a round in
/// the cache, which decides the speed of large runs.
/// </remarks>
sealed class Mailbox(int slots)
{
    public const int HeaderBits = 16;

    const int HasSeveral = 1 << (HeaderBits - 1);

    // Room for the widest entry, and a word more because readers load 8 bytes at any byte of it.
    const int Headroom = Bandwidth.MaxWords + 2;

    ulong[] log = new ulong[2 * Headroom];
    int used;

    // The newest entry, if one slot alone points to it, so that it can grow where it is.
    int growable = -1;

    public SparseBitSet Occupied { get; } = new(slots);

    /// <summary>By occupied slot: where its entry starts in the log.</summary>
    public int[] Entries { get; } = new int[slots];

    public ref ulong Log => ref MemoryMarshal.GetArrayDataReference(log);

    public ReadOnlySpan<ulong> Written => log.AsSpan(0, used);

    public static int WordsFor(int length) => (length + 63) >> 6;

    public static int LengthOf(ulong firstWord) => (int)firstWord & (HasSeveral - 1);

    public static bool HoldsSeveral(ulong firstWord) => (firstWord & HasSeveral) != 0;

    /// <summary>The first word of an occupied slot's entry.</summary>
    public ref ulong At(int slot) => ref log[Entries[slot]];

    public int LengthAt(int slot) => Occupied.Contains(slot) ? LengthOf(At(slot)) : HeaderBits;

    /// <summary>Forgets the entries, once no slot is occupied.</summary>
    public void Clear()
    {
        used = 0;
        growable = -1;
    }

    /// <summary>Copies an entry into the log, and returns where it starts. Its header may be blank.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Store(ref readonly ulong words, int length)
    {
        var entry = used;
        if (entry + Headroom > log.Length) Grow();
        ref var target = ref Unsafe.Add(ref Log, (uint)entry);
        target = words | (uint)length;
        var count = 1;
        for (; count << 6 < length; count++)
            Unsafe.Add(ref target, count) = Unsafe.Add(ref Unsafe.AsRef(in words), count);
        used = entry + count;
        return entry;
    }

    /// <summary>Copies another log to the end of this one, and returns where it starts.</summary>
    public int StoreAll(ReadOnlySpan<ulong> entries)
    {
        while (used + entries.Length + Headroom > log.Length) Grow();
        entries.CopyTo(log.AsSpan(used));
        used += entries.Length;
        return used - entries.Length;
    }

    /// <summary>Adds a message, which starts after a blank header, to a slot that holds others already.</summary>
    public void Append(int slot, ReadOnlySpan<ulong> message, int length)
    {
        var filled = LengthOf(At(slot));
        if (Entries[slot] != growable || growable + WordsFor(filled) != used)
        {
            growable = Store(ref At(slot), filled);
            Entries[slot] = growable;
        }

        var words = log.AsSpan(growable);
        words[0] += (ulong)(length - HeaderBits);
        words[0] |= HasSeveral;
        for (var start = HeaderBits; start < length; start = (start | 63) + 1)
        {
            var bits = message[start >> 6] >> (start & 63);
            var width = Math.Min(length - start, 64 - (start & 63));
            var offset = filled & 63;
            words[filled >> 6] = offset == 0 ? bits : words[filled >> 6] | bits << offset;
            if (offset + width > 64) words[(filled >> 6) + 1] = bits >> (64 - offset);
            filled += width;
        }

        used = growable + WordsFor(filled);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    void Grow() => Array.Resize(ref log, checked(2 * log.Length));
}
