using System.Numerics;
using System.Runtime.CompilerServices;
using Congest.CompilerServices;

namespace Congest.Engine;

// Calls the nodes of one round: their messages, then their wake and round-end handlers, then their programs.
sealed partial class Scheduler
{
    /// <summary>Gives a node the one message of a packet.</summary>
    public void DeliverTo(int node, scoped in Inbox inbox)
    {
        current = node;
        CurrentNode.DispatchGeneratedMessages(in inbox);
    }

    /// <summary>A node has had all its packets.</summary>
    public void EndRoundOf(int node)
    {
        if (run.Protocol.EndsRounds) EndRound(nodes[firstNode + node], node);
    }

    void Start()
    {
        var own = nodes.AsSpan(firstNode, Slice.Ids.Length);
        for (current = 0; current < own.Length; current++)
        {
            var node = run.Create(firstNode + current);
            own[current] = node;
            node.AttachToEngine(this, current);
            if (!LivesTo(current, 0)) continue;
            node.DispatchGeneratedStart();
            if (!awake.IsEmpty && awake.Remove(current)) Wake(current);
            if (Programs is not null) Resume(current);
        }

        current = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    void RunWithMailboxes()
    {
        if (Round == 0)
        {
            Start();
        }
        else
        {
            BeginRound();
            Border.Unpack(incoming);
            mailboxFilter?.RemoveLost(incoming);
            Deliver();
            WakeTheRest();
        }

        Outbox.DrainQueues(run.Protocol.FillRounds);
        Border.Pack(Outbox.Mailbox);
    }

    void RunWithPackets(PacketSender sender, PacketReceiver receiver)
    {
        if (Round == 0)
        {
            Start();
        }
        else
        {
            BeginRound();
            sender.PassTo(receiver);
            receiver.Deliver();
            WakeTheRest();
        }

        sender.DrainQueues(run.Protocol.FillRounds);
    }

    void SilenceCrashed(FaultInjector faults)
    {
        while (faults.TryTakeCrashed(Round, out var node))
        {
            Outbox.DiscardQueues(node);
            PacketSender?.DiscardQueues(node);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    void BeginRound()
    {
        (incoming, Outbox.Mailbox) = (Outbox.Mailbox, incoming);
        if (alarms.Next == Round) Activity = alarms.Ring(awake);
        if (Programs is { } programs && programs.Alarms.Next == Round) Activity += programs.Alarms.Ring(programs.Due);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    void WakeTheRest()
    {
        incoming.Clear();
        if (!awake.IsEmpty || Programs is not null) WakeThoseWithoutMessages();
    }

    void WakeThoseWithoutMessages()
    {
        while (awake.TryTake(out var first, out var members))
        {
            for (; members != 0; members &= members - 1) Wake(first + BitOperations.TrailingZeroCount(members));
        }

        while (Programs is not null && Programs.Due.TryTake(out var first, out var members))
        {
            for (; members != 0; members &= members - 1) Resume(first + BitOperations.TrailingZeroCount(members));
        }
    }

    void Wake(int node)
    {
        current = node;
        ended = node;
        if (LivesTo(node, Round)) CurrentNode.DispatchGeneratedRoundEnd(woke: true);
    }

    void Resume(int node)
    {
        current = node;
        ended = node;
        if (LivesTo(node, Round)) CurrentProgram.ResumeIfDue();
    }

    // Slots come in ascending order, so each node's messages come together and its round can end right after them.
    void Deliver()
    {
        var own = nodes.AsSpan(firstNode, Slice.Ids.Length);
        var endsRounds = run.Protocol.EndsRounds;
        var inbox = new Inbox { Log = ref incoming.Log, WordBits = Outbox.WordBits };
        var recorder = mailboxFilter is null ? Recorder : null;
        var previous = -1;
        while (incoming.Occupied.TryTake(out var first, out var occupied))
        {
            inbox.Entries = ref incoming.Entries[first];
            first -= Slice.InboxStart;
            inbox.Ports = ref Slice.Ports[first];
            recorder?.Record(incoming, first, occupied);
            var owners = Slice.Owners[first >> 6];
            do
            {
                var node = owners.OfLowest(occupied);
                if (endsRounds && node != previous && previous >= 0) EndRound(own[previous], previous);
                current = node;
                previous = node;
                inbox.Occupied = owners.SharingLowest(occupied);
                occupied ^= inbox.Occupied;
                own[node].DispatchGeneratedMessages(in inbox);
            }
            while (occupied != 0);
        }

        if (endsRounds && previous >= 0) EndRound(own[previous], previous);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    void EndRound(ProtocolNode node, int index)
    {
        ended = index;
        var woke = !awake.IsEmpty && awake.Remove(index);
        node.DispatchGeneratedRoundEnd(woke);
    }
}
