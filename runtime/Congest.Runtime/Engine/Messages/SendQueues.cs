using System.Numerics;

namespace Congest.Engine;

/// <summary>A queue of packed messages for every slot, as linked lists in one array.</summary>
sealed class SendQueues(int slots)
{
    // An entry is a word of link and length, and then the message. Entry 0 stands for none.
    readonly (int Head, int Tail)[] ends = new (int, int)[slots];
    SparseBitSet waiting = new(slots);
    SparseBitSet stillWaiting = new(slots);
    ulong[] entries = new ulong[256];
    int entrySize;
    int unused;
    int free;

    /// <summary>Starts afresh for messages of up to this length. Every queue is empty when a protocol ends.</summary>
    public void Reset(int maxLength)
    {
        entrySize = 1 + Mailbox.WordsFor(maxLength);
        unused = 1;
        free = 0;
    }

    public void Add(int slot, ReadOnlySpan<ulong> message, int length)
    {
        var entry = Allocate();
        entries[entry] = (ulong)length << 32;
        for (var word = 0; word < Mailbox.WordsFor(length); word++) entries[entry + 1 + word] = message[word];

        ref var queue = ref ends[slot];
        if (waiting.Add(slot)) queue.Head = entry;
        else entries[queue.Tail] |= (uint)entry;
        queue.Tail = entry;
    }

    /// <summary>Forgets a queue. Its entries stay unused until the next protocol.</summary>
    public void Discard(int slot) => waiting.Remove(slot);

    /// <summary>Sends the first message of each queue, or as many as fit, where the edge has room this round.</summary>
    public void Drain(Outbox outbox, bool fill)
    {
        while (waiting.TryTake(out var first, out var members))
        {
            for (; members != 0; members &= members - 1)
            {
                var slot = first + BitOperations.TrailingZeroCount(members);
                var wasSent = TrySendHead(outbox, slot);
                while (wasSent && fill && ends[slot].Head != 0) wasSent = TrySendHead(outbox, slot);
                if (ends[slot].Head != 0) stillWaiting.Add(slot);
            }
        }

        (waiting, stillWaiting) = (stillWaiting, waiting);
    }

    bool TrySendHead(Outbox outbox, int slot)
    {
        var entry = ends[slot].Head;
        if (!outbox.TrySendQueued(slot, entries.AsSpan(entry + 1), length: (int)(entries[entry] >> 32))) return false;
        ends[slot].Head = (int)entries[entry];
        entries[entry] = (uint)free;
        free = entry;
        return true;
    }

    int Allocate()
    {
        var entry = free;
        if (entry != 0)
        {
            free = (int)entries[entry];
            return entry;
        }

        if (unused + entrySize > entries.Length) Array.Resize(ref entries, checked(2 * entries.Length));
        unused += entrySize;
        return unused - entrySize;
    }
}
