using System.Runtime.InteropServices;
using Congest.CompilerServices;

namespace Congest.Engine;

/// <summary>One message that has reached a partition.</summary>
/// <param name="To">The receiver, in the partition.</param>
/// <param name="Order">Where its link stands among the receiver's.</param>
/// <param name="Start">Where it starts in the receiver's store, with a blank header.</param>
/// <param name="Bits">Its size.</param>
/// <param name="Sender">The sender's index in the graph.</param>
/// <param name="Slot">The receiver's slot, or the complement of the sender's rank if no edge joins them.</param>
readonly record struct Packet(int To, int Order, int Start, int Bits, int Sender, int Slot) : IComparable<Packet>
{
    public bool SharesLinkWith(Packet other) => To == other.To && Order == other.Order;

    public int CompareTo(Packet other) =>
        To != other.To ? To - other.To : Order != other.Order ? Order - other.Order : Start - other.Start;
}

/// <summary>
/// Hands over a round's messages one by one, where a mailbox hands over 64 edges at once. This is the slower way in for
/// what CONGEST does not have: a message that is long, or that came by no edge.
/// </summary>
sealed class PacketReceiver(Scheduler scheduler, RunSettings run)
{
    readonly List<Packet> packets = [];
    readonly Batch store = new();
    readonly Slice slice = scheduler.Slice;

    public void Add(int to, int order, int sender, int slot, ReadOnlySpan<ulong> words, int bits)
    {
        packets.Add(new(to, order, store.Length, bits, sender, slot));
        words.CopyTo(store.Extend(words.Length).Span);
    }

    /// <summary>Gives each node the packets that are not lost, in order, and ends its round after them.</summary>
    public void Deliver()
    {
        packets.Sort();
        store.Extend(1); // Padding for the reader.
        var words = MemoryMarshal.AsMemory(store.Words).Span;
        var position = 0;
        var receiver = -1;
        for (var at = 0; at < packets.Count; at++)
        {
            var packet = packets[at];
            position = at > 0 && packet.SharesLinkWith(packets[at - 1]) ? position + 1 : 0;
            var isLost = scheduler.FaultInjector?.Loses(packet.Sender, packet.To, position, scheduler.Round) == true;
            scheduler.Recorder?.Record(packet, words[packet.Start..], isLost);
            if (isLost)
            {
                scheduler.Lost++;
                continue;
            }

            if (packet.To != receiver && receiver >= 0) scheduler.EndRoundOf(receiver);
            receiver = packet.To;
            var from = packet.Slot >= 0 ? slice.Ports[packet.Slot] : Port.To(run.Addresses!.Ids[~packet.Slot]);
            var start = packet.Start;
            var inbox = InboxOf(ref words[0], ref start);
            inbox.Ports = ref from;
            scheduler.DeliverTo(receiver, inbox);
        }

        if (receiver >= 0) scheduler.EndRoundOf(receiver);
        packets.Clear();
        store.Clear();
    }

    Inbox InboxOf(ref ulong log, ref int entry) =>
        new() { Log = ref log, Entries = ref entry, Occupied = 1, WordBits = scheduler.Outbox.WordBits };
}
