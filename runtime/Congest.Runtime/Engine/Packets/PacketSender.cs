using System.Runtime.InteropServices;

namespace Congest.Engine;

/// <summary>
/// The way out for a protocol of the clique or of LOCAL, whose messages do not fit a mailbox's slots. Each is a packet
/// with an address, so memory follows the messages and not the pairs of nodes.
/// </summary>
/// <remarks>
/// In a batch, a packet is a word with its receiver and its sender's rank, a word with its length, and its words. A
/// link is a sender in this partition, in the high half, and a receiver's rank.
/// </remarks>
sealed class PacketSender
{
    readonly Scheduler scheduler;
    readonly Addresses addresses;
    readonly Batch local = new();
    readonly Dictionary<long, int> loads = [];
    readonly Dictionary<long, Queue<(ulong[] Words, int Length)>> queues = [];
    readonly bool isClique;
    readonly int capacity, ownPartition;

    // By node, the indices of its neighbours in the graph in ascending order, and their slots.
    readonly int[] neighbours, slots;

    public PacketSender(Scheduler scheduler, RunSettings run)
    {
        this.scheduler = scheduler;
        addresses = run.Addresses!;
        isClique = run.Protocol.Model != Model.Local;
        capacity = isClique ? run.UsableBits : int.MaxValue;
        ownPartition = addresses.Homes[addresses.RankOf(Slice.Ids[0])].Partition;
        neighbours = [.. Slice.GraphNeighbours];
        slots = [.. Enumerable.Range(0, Slice.Ports.Length)];
        for (var node = 0; node < Slice.Ids.Length; node++)
            Array.Sort(neighbours, slots, Slice.Offsets[node], Slice.Offsets[node + 1] - Slice.Offsets[node]);
    }

    Slice Slice => scheduler.Slice;

    Outbox Outbox => scheduler.Outbox;

    /// <summary>The node behind a port, once that is sure to be the sender's own.</summary>
    public NodeId Behind(int node, Port port) => isClique && port.IsBeyondGraph
        ? port.FarEnd
        : Slice.Ports[Outbox.SlotOf(node, Outbox.IndexOf(node, port))].FarEnd;

    /// <summary>Sends or queues the outbox's draft.</summary>
    public void Send(int node, NodeId to, int length, bool isQueued)
    {
        var rank = addresses.RankOf(to);
        if (rank < 0) throw scheduler.Violation(node, null, $"It sent to the ID {to}, which no node has.");
        var link = (long)node << 32 | (uint)rank;
        RequireSendable(link);
        var words = Outbox.DraftWords(length);
        if (isQueued)
        {
            ref var queue = ref CollectionsMarshal.GetValueRefOrAddDefault(queues, link, out _);
            queue ??= [];
            queue.Enqueue((words.ToArray(), length));
            return;
        }

        if (!TrySend(link, words, length)) throw Violation(link, Outbox.Overload(loads[link] + length));
    }

    public void DrainQueues(bool fill)
    {
        foreach (var (link, queue) in queues)
        {
            RequireSendable(link);
            while (queue.TryPeek(out var head) && TrySend(link, head.Words, head.Length))
            {
                queue.Dequeue();
                if (!fill) break;
            }

            if (queue.Count == 0) queues.Remove(link);
        }

        loads.Clear();
    }

    public void DiscardQueues(int node)
    {
        foreach (var link in queues.Keys.Where(link => link >> 32 == node)) queues.Remove(link);
    }

    /// <summary>Opens what was sent here in the last round.</summary>
    public void PassTo(PacketReceiver receiver)
    {
        foreach (var batch in scheduler.Border.Incoming.Append(local))
        {
            var rest = batch.Words.Span;
            while (!rest.IsEmpty)
            {
                var to = (int)(rest[0] >> 32);
                var rank = (int)rest[0];
                var length = (int)rest[1];
                var sender = addresses.Homes[rank].GraphNode;
                var first = Slice.Offsets[to];
                var found = Array.BinarySearch(neighbours, first, Slice.Offsets[to + 1] - first, sender);
                var slot = found >= 0 ? slots[found] : ~rank;
                var words = rest.Slice(2, Mailbox.WordsFor(length));
                receiver.Add(to, isClique ? rank : slot, sender, slot, words, length - Mailbox.HeaderBits);
                rest = rest[(2 + words.Length)..];
            }

            batch.Clear();
        }

        scheduler.Border.HasIncoming = false;
    }

    bool TrySend(long link, ReadOnlySpan<ulong> words, int length)
    {
        ref var load = ref CollectionsMarshal.GetValueRefOrAddDefault(loads, link, out _);
        var bits = length - Mailbox.HeaderBits;
        if (bits > capacity - load) return false;
        load += bits;
        Outbox.CountPacket(bits, load);

        var home = addresses.Homes[(int)link];
        var isRemote = home.Partition != ownPartition;
        scheduler.Border.HasOutgoing |= isRemote;
        var batch = isRemote ? scheduler.Border.Outgoing[home.Partition] : local;
        var packet = batch.Extend(2 + words.Length).Span;
        packet[0] = (ulong)home.Node << 32 | (uint)addresses.RankOf(Slice.Ids[link >> 32]);
        packet[1] = (ulong)length;
        words.CopyTo(packet[2..]);
        return true;
    }

    void RequireSendable(long link)
    {
        if (Outbox.Refusal is { } refusal) throw Violation(link, refusal);
    }

    ModelViolationException Violation(long link, string cause) =>
        scheduler.Violation((int)(link >> 32), Port.To(addresses.Ids[(int)link]), cause);
}
