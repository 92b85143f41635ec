using System.Runtime.CompilerServices;

namespace Congest.Engine;

/// <summary>Where a partition's messages leave from. Every one is counted here, and held to the bandwidth.</summary>
/// <remarks>A length here is in bits, and includes the header of a mailbox slot.</remarks>
sealed class Outbox(Partition partition, Slice slice, int wordBits)
{
    readonly int[] offsets = slice.Offsets;
    readonly int[] targets = slice.Targets;
    SendQueues? queues;
    int capacity;

    // The capacity, or 0 while nothing may be sent: one comparison on the fast path then covers every refusal.
    int limit;
    string? refusal;

    /// <summary>The message that is being written.</summary>
    public MessageDraft Draft;

    public int WordBits { get; } = wordBits;

    public Mailbox Mailbox { get; set; } = new(slice.InboxStart + slice.Ports.Length);

    public long Messages { get; private set; }

    public long Bits { get; private set; }

    public int MaxEdgeBits { get; private set; }

    public void Reset(int usableBits)
    {
        limit = capacity = usableBits + Mailbox.HeaderBits;
        (Messages, Bits, MaxEdgeBits, refusal) = (0, 0, 0, null);
        queues?.Reset(capacity);
    }

    public void Reject(string reason) => (refusal, limit) = (refusal ?? reason, 0);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void RejectValue(string field, long value, int width) =>
        Reject(FormattableString.Invariant($"{field} is {value}, which does not fit in its {width} bits."));

    public void Send(int node, int port, int length)
    {
        var slot = SlotOf(node, port);
        if (length > limit) throw Refuse(slot, length);
        Mailbox.MakeRoomFor(length);
        Put(slot, length);
        Count(1, length);
    }

    public void SendAll(int node, int except, int length)
    {
        var (first, end) = (offsets[node], offsets[node + 1]);
        var skipped = except < 0 ? -1 : SlotOf(node, except);
        Mailbox.MakeRoomFor(length);
        for (var slot = first; slot < end; slot++)
        {
            if (slot == skipped) continue;
            if (length > limit) throw Refuse(slot, length);
            Put(slot, length);
        }

        Count(end - first - (except < 0 ? 0 : 1), length);
    }

    public void SendAll(int node, PortSet ports, int length)
    {
        var sent = 0;
        Mailbox.MakeRoomFor(length);
        foreach (var port in ports.Indices)
        {
            var slot = SlotOf(node, port);
            if (length > limit) throw Refuse(slot, length);
            Put(slot, length);
            sent++;
        }

        Count(sent, length);
    }

    public void Enqueue(int node, int port, int length)
    {
        var slot = SlotOf(node, port);
        if (length > limit) throw Refuse(slot, length);
        if (queues is null) (queues = new SendQueues(targets.Length)).Reset(capacity);
        queues.Add(slot, Draft, length);
    }

    public void EnqueueAll(int node, int except, int length)
    {
        for (var port = 0; port < offsets[node + 1] - offsets[node]; port++)
        {
            if (port != except) Enqueue(node, port, length);
        }

        Count(0, length);
    }

    public void EnqueueAll(int node, PortSet ports, int length)
    {
        foreach (var port in ports.Indices) Enqueue(node, port, length);
        Count(0, length);
    }

    public void DrainQueues(bool fill) => queues?.Drain(this, fill);

    public bool TrySendQueued(int slot, ReadOnlySpan<ulong> message, int length)
    {
        if (length > limit) throw Refuse(slot, length);
        if (Mailbox.LengthAt(targets[slot]) + length - Mailbox.HeaderBits > capacity) return false;
        for (var word = 0; word << 6 < length; word++) Draft[word] = message[word];
        Mailbox.MakeRoomFor(length);
        Put(slot, length);
        Count(1, length);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    void Put(int slot, int length)
    {
        var target = targets[slot];
        if (!Mailbox.Occupied.Add(target))
        {
            PutAfterOthers(slot, length);
            return;
        }

        ref var words = ref Mailbox.At(target);
        words = Draft[0] | (uint)length;
        for (var word = 1; word << 6 < length; word++) Unsafe.Add(ref words, word) = Draft[word];
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    void PutAfterOthers(int slot, int length)
    {
        var total = Mailbox.LengthAt(targets[slot]) + length - Mailbox.HeaderBits;
        if (total > capacity) throw Refuse(slot, total);
        Mailbox.Append(targets[slot], Draft, length);
        MaxEdgeBits = Math.Max(MaxEdgeBits, total - Mailbox.HeaderBits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    void Count(int messages, int length)
    {
        if (messages == 0)
        {
            // A message that went nowhere must not leave its refusal to the next one.
            if (limit == 0) ForgetRejectedValue();
            return;
        }

        var bits = length - Mailbox.HeaderBits;
        Messages += messages;
        Bits += (long)messages * bits;
        if (bits > MaxEdgeBits) MaxEdgeBits = bits;
    }

    void ForgetRejectedValue()
    {
        if (!partition.IsLastRound) (limit, refusal) = (capacity, null);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    int SlotOf(int node, int port)
    {
        var first = offsets[node];
        return (uint)port < (uint)(offsets[node + 1] - first) ? first + port : throw NoSuchPort(node);
    }

    ModelViolationException NoSuchPort(int node) =>
        partition.Violation(node, null, "It sent to a port that it does not have. Take ports from Ports or from a handler.");

    ModelViolationException Refuse(int slot, int length) => partition.Violation(
        slice.Owners[slot],
        slice.Ports[slot],
        refusal is not null
            ? $"The message cannot be sent: {refusal}"
            : $"The edge would carry {length - Mailbox.HeaderBits} bits in one round, but the protocol's budget leaves "
              + $"{capacity - Mailbox.HeaderBits}. Use Enqueue to send one message a round.");

    /// <summary>Room for the widest message: 8 words of 64 bits, the flags and the header.</summary>
    [InlineArray(Bandwidth.MaxWords + 1)]
    public struct MessageDraft
    {
        ulong word;
    }
}
