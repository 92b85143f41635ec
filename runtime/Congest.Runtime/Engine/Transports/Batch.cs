using System.Numerics;

namespace Congest.Engine;

/// <summary>
/// What one partition sends to another at the end of a round: a count, that many addresses, and then a log. An address
/// holds the receiver's slot in its high half, and in its low half where that slot's entry starts in the log.
/// </summary>
sealed class Batch
{
    ulong[] words = [];

    public int Length { get; private set; }

    public ReadOnlyMemory<ulong> Words => words.AsMemory(0, Length);

    public void Clear() => Length = 0;

    /// <summary>Lengthens the batch, and returns the new words for the caller to fill.</summary>
    public Memory<ulong> Extend(int count)
    {
        if (Length + count > words.Length) Array.Resize(ref words, Math.Max(2 * words.Length, Length + count));
        Length += count;
        return words.AsMemory(Length - count, count);
    }

    /// <summary>Swaps contents with another batch. Each thread thus keeps writing to its own cache lines.</summary>
    public void Swap(Batch other)
    {
        (words, other.words) = (other.words, words);
        (Length, other.Length) = (other.Length, Length);
    }

    /// <summary>
    /// Addresses some of a block of 64 border slots, given their slots at the receiver and their entries.
    /// </summary>
    public void Address(ulong members, ReadOnlySpan<int> slots, ReadOnlySpan<int> entries)
    {
        if (Length == 0) Extend(1);
        foreach (ref var address in Extend(BitOperations.PopCount(members)).Span)
        {
            var member = BitOperations.TrailingZeroCount(members);
            address = (ulong)slots[member] << 32 | (uint)entries[member];
            members &= members - 1;
        }
    }

    /// <summary>
    /// Adds the entries that the addresses point to. If many do, the whole log is less work than picking.
    /// </summary>
    public void Seal(ReadOnlySpan<ulong> log)
    {
        var count = Length - 1;
        words[0] = (ulong)count;
        if (log.Length <= 2 * count)
        {
            log.CopyTo(Extend(log.Length).Span);
            return;
        }

        for (var at = 1; at <= count; at++)
        {
            var entry = log[(int)words[at]..];
            words[at] = words[at] >> 32 << 32 | (uint)(Length - 1 - count);
            entry = entry[..Mailbox.WordsFor(Mailbox.LengthOf(entry[0]))];
            entry.CopyTo(Extend(entry.Length).Span);
        }
    }

    /// <summary>Empties the batch into a mailbox whose own slots start at <paramref name="firstSlot"/>.</summary>
    public void UnpackInto(Mailbox mailbox, int firstSlot)
    {
        if (Length == 0) return;
        var count = (int)words[0];
        var start = mailbox.StoreAll(Words.Span[(1 + count)..]);
        var entries = mailbox.Entries;
        var occupied = mailbox.Occupied;

        // The slots ascend, so each block's bits are gathered first and set at once.
        var block = 0;
        var members = 0UL;
        foreach (var address in words.AsSpan(1, count))
        {
            var slot = firstSlot + (int)(address >> 32);
            entries[slot] = start + (int)address;
            if (slot >> 6 != block)
            {
                occupied.AddAll(block, members);
                block = slot >> 6;
                members = 0;
            }

            members |= 1UL << slot;
        }

        occupied.AddAll(block, members);
        Clear();
    }
}
