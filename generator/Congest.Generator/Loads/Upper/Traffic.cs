namespace Congest.Generator.Loads;

/// <summary>What has been seen to cross an edge in one round, and which sends may not fit.</summary>
sealed class Traffic(NodeCode code)
{
    readonly int[] mostCopies = new int[code.Protocol.Messages.Count];

    public Dictionary<SendSite, Load> Overflows { get; } = [];

    /// <summary>Whether some type of message has been seen to cross more often than before.</summary>
    public bool HasGrown { get; set; }

    /// <summary>The state after a send by the watched edge.</summary>
    public State Send(SendSite send, State state)
    {
        var load = state.Load.Plus(send);
        var fits = load.Width.FitsIn(code.Protocol.Budget);
        if (!fits && !Overflows.ContainsKey(send)) Overflows[send] = load;

        // Once reported, a send that does not fit is left out. So loads stay within the budget, and finite in number.
        var copies = fits ? load.CopiesOf(send.Message) : 1;
        if (copies > mostCopies[send.Message.Tag])
        {
            mostCopies[send.Message.Tag] = copies;
            HasGrown = true;
        }

        return fits ? state.With(load) : state;
    }

    /// <summary>The messages of one type that may reach a node in so many rounds, if that number is known.</summary>
    public Sequence Arrivals(MessageKind message, long? rounds)
    {
        var perEdge = CopiesPerEdge(message);
        if (perEdge == 0) return new(0, 0);
        if (rounds is not { } known) return Sequence.Any;
        var count = Sequence.Bounded(known);
        if (code.Protocol.Receivers.Exists(receiver => receiver.IsOnePerRound && receiver.Message == message))
            return new(count, Sequence.Unbounded);
        return new(count == 0 ? 0 : Sequence.Unbounded, Sequence.Bounded(perEdge * count));
    }

    // A queue adds nothing to a load, as it sends only where there is room. But what it sends does arrive.
    long CopiesPerEdge(MessageKind message)
    {
        if (code.Obstacles.Exists(obstacle => obstacle.Send is null || obstacle.Send.Message == message))
            return Math.Max(1, mostCopies[message.Tag]);
        if (!code.Queued.Contains(message)) return mostCopies[message.Tag];
        return code.Protocol.FillsRounds ? Sequence.Unbounded : mostCopies[message.Tag] + 1;
    }
}
