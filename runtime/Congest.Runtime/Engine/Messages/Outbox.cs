using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Congest.Engine;

/// <summary>Where a partition's messages leave from in one run. Each is counted, and held to the bandwidth.</summary>
/// <remarks>A length here is in bits, and includes the header of a mailbox slot.</remarks>
sealed partial class Outbox
{
    readonly Partition partition;
    readonly Slice slice;
    readonly SubgraphPorts? subgraph;
    readonly int[] offsets;
    readonly int[] targets;
    readonly int firstStamp;
    readonly int capacity;

    // Null until this run queues a message.
    SendQueues? queues;

    public Outbox(Scheduler scheduler, Partition partition, int usableBits)
    {
        this.partition = partition;
        slice = scheduler.Slice;
        offsets = slice.Offsets;
        targets = slice.Targets;
        subgraph = slice.Subgraph;

        // In a subgraph no stamp matches, so every port is looked at.
        firstStamp = subgraph is null ? slice.FirstStamp : int.MinValue;
        capacity = usableBits + Mailbox.HeaderBits;
        limit = capacity;
        Scheduler = scheduler;
        WordBits = partition.WordBits;
        LargestWord = long.MaxValue & BitMath.Mask(WordBits);
        Mailbox = partition.Mailboxes.Second;
        Mailbox.Clear();
    }

    public Scheduler Scheduler { get; }

    public int WordBits { get; }

    public ulong LargestWord { get; }

    public Mailbox Mailbox { get; set; }

    public long Messages { get; private set; }

    public long Bits { get; private set; }

    public int MaxEdgeBits { get; private set; }

    /// <summary>The index of a port, once it is sure to be this node's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int IndexOf(int node, Port port) =>
        port.Stamp == firstStamp + offsets[node] ? port.HostIndex : IndexOfStranger(node, port.HostIndex, port.FarEnd);

    /// <summary>The index of a port that a send leaves out, or −1 if it would not use that port anyway.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int IndexOfSkipped(int node, Port? port) =>
        port is { HostIndex: >= 0 } given && subgraph?.Edges[node].Contains(given) != false ? IndexOf(node, given) : -1;

    public void Send(int node, int port, int length)
    {
        var slot = SlotOf(node, port);
        if (length > limit) throw Refuse(slot, length);
        Put(slot, length);
    }

    public void SendAll(int node, int except, int length)
    {
        if (subgraph is not null)
        {
            SendAll(node, EdgesInSubgraph(node, except), length);
            return;
        }

        var (first, end) = (offsets[node], offsets[node + 1]);
        var skipped = except < 0 ? -1 : SlotOf(node, except);
        var count = end - first - (except < 0 ? 0 : 1);
        if (length > limit && count > 0) throw Refuse(first == skipped ? first + 1 : first, length);
        Count(count, length);
        if (count == 0) return;

        var entry = Mailbox.Store(in draft[0], length);
        if (except >= 0)
        {
            PutAll(first, skipped, entry, length);
            first = skipped + 1;
        }

        PutAll(first, end, entry, length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SendAll(int node, PortSet ports, int length)
    {
        // Most nodes of a tree are leaves.
        if (ports.Count == 0) Count(0, length);
        else SendToSome(node, ports, length);
    }

    public void Enqueue(int node, int port, int length)
    {
        var slot = SlotOf(node, port);
        if (length > limit) throw Refuse(slot, length);
        if (queues is null)
        {
            queues = partition.Queues;
            queues.Reset(capacity);
        }

        queues.Add(slot, draft, length);
    }

    public void EnqueueAll(int node, int except, int length)
    {
        if (subgraph is not null)
        {
            EnqueueAll(node, EdgesInSubgraph(node, except), length);
            return;
        }

        for (var port = 0; port < offsets[node + 1] - offsets[node]; port++)
        {
            if (port != except) Enqueue(node, port, length);
        }

        Count(0, length);
    }

    public void EnqueueAll(int node, PortSet ports, int length)
    {
        foreach (var port in ports) Enqueue(node, IndexOf(node, port), length);
        Count(0, length);
    }

    public void DrainQueues(bool fill) => queues?.Drain(this, fill);

    public void DiscardQueues(int node)
    {
        for (var slot = offsets[node]; slot < offsets[node + 1]; slot++) queues?.Discard(slot);
    }

    /// <summary>Counts a message that left as a packet, given all that its link now carries in this round.</summary>
    public void CountPacket(int bits, int load)
    {
        Messages++;
        Bits += bits;
        MaxEdgeBits = Math.Max(MaxEdgeBits, load);
    }

    public bool TrySendQueued(int slot, ReadOnlySpan<ulong> message, int length)
    {
        if (length > limit) throw Refuse(slot, length);
        if (Mailbox.LengthAt(targets[slot]) + length - Mailbox.HeaderBits > capacity) return false;
        for (var word = 0; word < Mailbox.WordsFor(length); word++) draft[word] = message[word];
        Put(slot, length);
        return true;
    }

    PortSet EdgesInSubgraph(int node, int except) =>
        subgraph!.Edges[node].Without(except < 0 ? null : slice.Ports[SlotOf(node, except)]);

    void SendToSome(int node, PortSet ports, int length)
    {
        var sent = 0;
        var entry = Mailbox.Store(in draft[0], length);
        var isOwn = ports.IsFrom(slice.Ports, offsets[node]);
        var members = isOwn ? ports.OnlyBlock : 0;
        if (members != 0 && length <= limit)
        {
            var first = offsets[node];
            for (; members != 0; members &= members - 1)
                PutOne(first + BitOperations.TrailingZeroCount(members), entry, length);
            Count(ports.Count, length);
            return;
        }

        var each = ports.GetEnumerator();
        while (each.MoveNext())
        {
            var slot = SlotOf(node, isOwn ? each.Index : IndexOf(node, each.Current));
            if (length > limit) throw Refuse(slot, length);
            PutOne(slot, entry, length);
            sent++;
        }

        Count(sent, length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    void PutOne(int slot, int entry, int length) => PutAll(slot, slot + 1, entry, length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    void Put(int slot, int length)
    {
        var target = targets[slot];
        if (Mailbox.Occupied.Add(target)) Mailbox.Entries[target] = Mailbox.Store(in draft[0], length);
        else PutAfterOthers(slot, length);
        Count(1, length);
    }

    // The engine's hottest loop. It skips bounds checks, since slots and targets come from the layout and never from
    // a node, and it leaves the rare cases to a call.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    void PutAll(int first, int end, int entry, int length)
    {
        ref var targetOf = ref MemoryMarshal.GetArrayDataReference(targets);
        ref var blocks = ref MemoryMarshal.GetArrayDataReference(Mailbox.Occupied.Blocks);
        ref var entries = ref MemoryMarshal.GetArrayDataReference(Mailbox.Entries);
        for (nint slot = first; slot < end; slot++)
        {
            var target = (uint)Unsafe.Add(ref targetOf, slot);
            ref var block = ref Unsafe.Add(ref blocks, target >> 6);
            var before = block;
            var bit = 1UL << (int)target;
            if ((before & bit) != 0)
            {
                PutAfterOthers((int)slot, length);
                continue;
            }

            block = before | bit;
            Unsafe.Add(ref entries, target) = entry;
            if (before == 0) Mailbox.Occupied.MarkBlock((int)(target >> 6));
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    void PutAfterOthers(int slot, int length)
    {
        var total = Mailbox.LengthAt(targets[slot]) + length - Mailbox.HeaderBits;
        if (total > capacity) throw Refuse(slot, total);
        Mailbox.Append(targets[slot], draft, length);
        MaxEdgeBits = Math.Max(MaxEdgeBits, total - Mailbox.HeaderBits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    void Count(int messages, int length)
    {
        if (messages == 0)
        {
            if (limit == 0) ForgetRejectedValue();
            return;
        }

        var bits = length - Mailbox.HeaderBits;
        Messages += messages;
        Bits += (long)messages * bits;
        if (bits > MaxEdgeBits) MaxEdgeBits = bits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SlotOf(int node, int port)
    {
        var first = offsets[node];
        return (uint)port < (uint)(offsets[node + 1] - first) ? first + port : throw NoSuchPort(node);
    }

    // A port of another network over the same graph is as good, if it leads to the same neighbour.
    [MethodImpl(MethodImplOptions.NoInlining)]
    int IndexOfStranger(int node, int port, NodeId neighbour)
    {
        var own = slice.Ports[SlotOf(node, port)];
        if (own.FarEnd != neighbour) throw NoSuchPort(node);
        if (own.IsBeyondGraph) throw Scheduler.Violation(node, own, "It sent by an edge that is not in the subgraph.");
        return port;
    }

    ModelViolationException NoSuchPort(int node) =>
        Scheduler.Violation(
            node, null, "It sent to a port that it does not have. Take ports from Ports or from a handler.");

    ModelViolationException Refuse(int slot, int length) =>
        Scheduler.Violation(slice.OwnerOf(slot), slice.Ports[slot], Refusal ?? Overload(length));
}
