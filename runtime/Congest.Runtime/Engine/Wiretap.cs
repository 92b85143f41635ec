using System.Numerics;

namespace Congest.Engine;

/// <summary>Copies and counts what reaches one partition, for the observer.</summary>
sealed class Wiretap(Slice slice)
{
    /// <summary>
    /// This round's slots, each addressed by the graph's indices of its sender (high half) and receiver.
    /// </summary>
    public Parcel Copies { get; } = new();

    public bool IsCopying { get; set; }

    /// <summary>By slot: the bits that have arrived in it.</summary>
    public long[]? Bits { get; set; }

    public void Record(Mailbox mailbox, int first, ulong occupied)
    {
        for (; occupied != 0; occupied &= occupied - 1)
        {
            var slot = first + BitOperations.TrailingZeroCount(occupied);
            ref var content = ref mailbox.At(slice.InboxStart + slot);
            if (Bits is not null) Bits[slot] += Mailbox.LengthOf(content) - Mailbox.HeaderBits;
            var (from, to) = (slice.GraphNeighbours[slot], slice.GraphNodes[slice.OwnerOf(slot)]);
            if (IsCopying) Copies.Add((ulong)from << 32 | (uint)to, ref content);
        }
    }
}
