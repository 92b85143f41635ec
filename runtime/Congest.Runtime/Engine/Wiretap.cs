using System.Numerics;

namespace Congest.Engine;

/// <summary>Copies and counts what reaches one partition, for the observer.</summary>
sealed class Wiretap(Slice slice)
{
    /// <summary>
    /// This round's slots, each addressed by the graph's indices of its sender (high half) and receiver.
    /// </summary>
    public List<ulong> Copies { get; } = [];

    public bool IsCopying { get; set; }

    /// <summary>By slot: the bits that have arrived in it.</summary>
    public long[]? Bits { get; set; }

    public void Record(Mailbox mailbox, int first, ulong occupied)
    {
        for (; occupied != 0; occupied &= occupied - 1)
        {
            var slot = first + BitOperations.TrailingZeroCount(occupied);
            var entry = mailbox.Written[mailbox.Entries[slice.InboxStart + slot]..];
            var length = Mailbox.LengthOf(entry[0]);
            if (Bits is not null) Bits[slot] += length - Mailbox.HeaderBits;
            if (!IsCopying) continue;
            Copies.Add((ulong)slice.GraphNeighbours[slot] << 32 | (uint)slice.GraphNodes[slice.OwnerOf(slot)]);
            Copies.AddRange(entry[..Mailbox.WordsFor(length)]);
        }
    }
}
