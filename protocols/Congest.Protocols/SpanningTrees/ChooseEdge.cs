namespace Congest.Protocols;

/// <summary>
/// Each fragment of height at most H finds its lightest outgoing edge, moves its root to that edge, and tells the
/// other end. Higher fragments drop out, because their reports do not reach the root in time. 2H + 5 rounds.
/// </summary>
[Protocol(Words = 5)]
partial class ChooseEdge<[MaxWidth(1, 20)] TCost> where TCost : struct, IPayload<TCost>, IComparable<TCost>
{
    const int TwoTests = 4;

    [Message] readonly record struct Test(NodeId Fragment);
    [Message] readonly record struct Reject;
    [Message] readonly record struct Report(CostedEdge<TCost>? Lightest);
    [Message] readonly record struct Decide(bool ThroughYou);
    [Message] readonly record struct Propose;

    [Input, Output] Fragment fragment;
    [Input] PortMap<TCost> costs;
    [Input] Ties ties;
    [Input] Count maxHeight;
    (RankedEdge<TCost> Edge, Port Via)? lightest;
    PortSet proposers;
    bool isSmall, hasChosen;

    [Output]
    Proposal Proposal
    {
        get
        {
            if (!hasChosen) return new Proposal(isSmall, Chosen: null, proposers);

            // Of two fragments that chose each other, the end with the lower ID heads their tree.
            var edge = lightest!.Value.Via;
            var isHead = proposers.Contains(edge) && Id < edge.Neighbour;
            return isHead ? new(isSmall, Chosen: null, proposers) : new(isSmall, edge, proposers.Without(edge));
        }
    }

    /// <summary>
    /// The rounds of two tests and their answers. A single node needs none, since all its edges leave it.
    /// </summary>
    public static long TestRounds(long maxHeight) => maxHeight == 0 ? 0 : TwoTests;

    [NodeProgram]
    async NodeTask Choose()
    {
        fragment = fragment with { Outward = fragment.Outward.Except(fragment.Links.Edges) };
        FindOwnLightest();
        if (maxHeight > 0)
        {
            if (lightest is not null) Send(lightest.Value.Via, new Test(fragment.Id));
            await Rounds(TwoTests);
        }

        if (lightest is not null && !fragment.Outward.Contains(lightest.Value.Via)) FindOwnLightest();

        var awaited = fragment.Links.Children.Count;
        while (awaited > 0)
        {
            await AnyMessage();
            awaited -= Inbox<Report>().Count;
        }

        if (!fragment.Links.IsRoot)
        {
            if (Round >= TestRounds(maxHeight) + maxHeight) return;
            Send(fragment.Links.Parent!.Value, new Report(lightest?.Edge.Edge));
            do await AnyMessage();
            while (!Inbox<Decide>().Any());
        }

        PassOnDecision(throughMe: fragment.Links.IsRoot || Inbox<Decide>()[0].Message.ThroughYou);
    }

    [OnMessage]
    void On(Test test, Port from)
    {
        if (test.Fragment == fragment.Id) Send(from, new Reject());
    }

    // The lightest edge nearly always leaves the fragment. If it does not, all the others are tested at once.
    [OnMessage]
    void On(Reject _, Port from)
    {
        fragment = fragment with { Outward = fragment.Outward.Without(from) };
        if (Round < TestRounds(maxHeight)) EnqueueAll(new Test(fragment.Id), to: fragment.Outward);
    }

    [OnMessage]
    void On(Report report, Port from)
    {
        if (report.Lightest is { } edge) Consider(edge, from);
    }

    [OnMessage]
    void On(Propose _, Port from) => proposers = proposers.With(from);

    void FindOwnLightest()
    {
        lightest = null;
        foreach (var port in fragment.Outward)
            Consider(CostedEdge<TCost>.Between(Id, port.Neighbour, costs[port]), port);
    }

    void Consider(CostedEdge<TCost> edge, Port via)
    {
        var ranked = edge.Ranked(ties);
        if (lightest is null || ranked.CompareTo(lightest.Value.Edge) < 0) lightest = (ranked, via);
    }

    void PassOnDecision(bool throughMe)
    {
        var (parent, children) = fragment.Links;
        var next = throughMe ? lightest?.Via : null;
        isSmall = true;
        fragment = fragment with { IsWhole = parent is null && next is null };
        SendAll(new Decide(ThroughYou: false), to: children.Without(next));
        if (next is not { } port) return;

        // The path from the root to the edge turns round.
        hasChosen = !children.Contains(port);
        fragment = fragment with { Links = new(hasChosen ? null : port, children.Without(port).With(parent)) };
        if (hasChosen) Send(port, new Propose());
        else Send(port, new Decide(ThroughYou: true));
    }
}
