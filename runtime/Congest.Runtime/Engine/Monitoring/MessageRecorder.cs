using System.Numerics;

namespace Congest.Engine;

/// <summary>Copies and counts what reaches one partition, for the observer.</summary>
sealed class MessageRecorder(Slice slice)
{
    /// <summary>
    /// This round's slots, each as a word with the graph's indices of its sender (high half) and receiver, a word with
    /// twice its length in bits, plus 1 if it was lost, and its entry.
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
            Record(slot, mailbox.Written[mailbox.Entries[slice.InboxStart + slot]..], isLost: false);
        }
    }

    public void Record(int slot, ReadOnlySpan<ulong> entry, bool isLost)
    {
        var length = Mailbox.LengthOf(entry[0]);
        if (Bits is not null) Bits[slot] += length - Mailbox.HeaderBits;
        if (IsCopying) Copy(slice.GraphNeighbours[slot], slice.OwnerOf(slot), entry, length, isLost);
    }

    public void Record(in Packet packet, ReadOnlySpan<ulong> entry, bool isLost)
    {
        if (Bits is not null && packet.Slot >= 0) Bits[packet.Slot] += packet.Bits;
        if (IsCopying) Copy(packet.Sender, packet.To, entry, packet.Bits + Mailbox.HeaderBits, isLost);
    }

    void Copy(int sender, int node, ReadOnlySpan<ulong> entry, int length, bool isLost)
    {
        var words = Mailbox.WordsFor(length);
        Copies.Add((ulong)sender << 32 | (uint)slice.GraphNodes[node]);
        Copies.Add(2 * (ulong)length + (isLost ? 1U : 0));
        Copies.AddRange(entry[..words]);
    }
}
