using System.Numerics;
using Congest.CompilerServices;

namespace Congest.Engine;

/// <summary>
/// Takes the lost messages out of a mailbox, which is then delivered as on a reliable network. It also records them
/// all, since only here is it known which are lost.
/// </summary>
sealed class MailboxFilter(Scheduler scheduler, FaultInjector faults, ProtocolInfo protocol)
{
    readonly Slice slice = scheduler.Slice;
    readonly List<(int Block, ulong Slots)> survivors = [];

    public void RemoveLost(Mailbox mailbox)
    {
        while (mailbox.Occupied.TryTake(out var first, out var occupied))
            survivors.Add((first >> 6, Survivors(mailbox, first, occupied)));
        foreach (var (block, slots) in survivors) mailbox.Occupied.AddAll(block, slots);
        survivors.Clear();
    }

    /// <summary>A message that a reader stands before, as an entry with a blank header.</summary>
    static Span<ulong> Copy(MessageReader reader, int bits, Span<ulong> words)
    {
        const int InFirstWord = 64 - Mailbox.HeaderBits;
        words[0] = reader.ReadBits(Math.Min(bits, InFirstWord)) << Mailbox.HeaderBits;
        var count = 1;
        for (var left = bits - InFirstWord; left > 0; left -= 64)
        {
            words[count] = reader.ReadBits(Math.Min(left, 64));
            count++;
        }

        return words[..count];
    }

    /// <summary>Those of a block's slots in which some message is left.</summary>
    ulong Survivors(Mailbox mailbox, int first, ulong occupied)
    {
        var left = occupied;
        for (var rest = occupied; rest != 0; rest &= rest - 1)
        {
            var bit = BitOperations.TrailingZeroCount(rest);
            var at = first + bit;
            var survives = Mailbox.HoldsSeveral(mailbox.At(at)) ? FilterSeveral(mailbox, at) : FilterOne(mailbox, at);
            if (!survives) left ^= 1UL << bit;
        }

        return left;
    }

    bool FilterOne(Mailbox mailbox, int at)
    {
        var slot = at - slice.InboxStart;
        var isLost = Loses(slot, position: 0);
        scheduler.Recorder?.Record(slot, mailbox.Written[mailbox.Entries[at]..], isLost);
        return !isLost;
    }

    // Messages that share an edge are told apart by reading them. Those that are left get a new entry.
    bool FilterSeveral(Mailbox mailbox, int at)
    {
        Span<ulong> words = stackalloc ulong[Bandwidth.MaxWords + 1];
        var slot = at - slice.InboxStart;
        var entry = mailbox.Entries[at];
        var wordBits = scheduler.Outbox.WordBits;
        var reader = new Inbox { Log = ref mailbox.Log, Entries = ref entry, Occupied = 1, WordBits = wordBits }.Open();
        var anySurvives = false;
        for (var position = 0; reader.NextMessage(); position++)
        {
            var start = reader;
            protocol.Decode(ref reader);
            var bits = (int)(reader.Position - start.Position);
            var message = Copy(start, bits, words);
            var length = bits + Mailbox.HeaderBits;
            message[0] |= (uint)length;
            var isLost = Loses(slot, position);
            scheduler.Recorder?.Record(slot, message, isLost);
            if (isLost) continue;
            if (anySurvives) mailbox.Append(at, message, length);
            else mailbox.Entries[at] = mailbox.Store(in message[0], length);
            anySurvives = true;
        }

        return anySurvives;
    }

    bool Loses(int slot, int position)
    {
        var isLost = faults.LosesAt(slot, position, scheduler.Round);
        if (isLost) scheduler.Lost++;
        return isLost;
    }
}
