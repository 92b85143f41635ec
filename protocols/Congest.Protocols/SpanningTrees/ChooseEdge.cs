namespace Congest.Protocols;

/// <summary>
/// Each fragment of height at most H finds its lightest outgoing edge, moves its root to that edge, and tells the
/// other end. Higher fragments drop out, because their reports do not reach the root in time. 2H + 5 rounds.
/// </summary>
[Protocol(Words = 6)]
partial class ChooseEdge<[MaxWidth(1, 20)] TCost> where TCost : struct, IPayload<TCost>, IComparable<TCost>
{
    const int TwoTests = 4;

    [Message] readonly record struct Test(NodeId Fragment);
    [Message] readonly record struct Reject;
    [Message] readonly record struct Report(CostedEdge<TCost>? Lightest);
    [Message] readonly record struct Decide(bool ThroughYou);
    [Message] readonly record struct Propose;

    [Input, Output] Fragment fragment = null!;
    [Input] PortMap<TCost> costs;
    [Input] Ties ties;
    [Input] Count maxHeight;

    // The lightest outgoing edge of the node's subtree, and the port that leads towards it.
    (RankedEdge<TCost> Edge, Port Via)? lightest;
    int awaited;
    bool hasReported;

    /// <summary>
    /// The rounds of two tests and their answers. A single node needs none, since all its edges leave it.
    /// </summary>
    public static long TestRounds(long maxHeight) => maxHeight == 0 ? 0 : TwoTests;

    [OnStart]
    void Start()
    {
        fragment.BeginPhase();
        awaited = fragment.Children.Count;
        if (maxHeight > 0 && OwnLightest() is { } tested) Send(tested, new Test(fragment.Id));

        // The reports start from the leaves, once the tests are over.
        if (awaited == 0) WakeAt(TestRounds(maxHeight));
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
        fragment.Outward = fragment.Outward.Without(from);
        if (Round < TestRounds(maxHeight)) EnqueueAll(new Test(fragment.Id), to: fragment.Outward);
    }

    [OnMessage]
    void On(Report report, Port from)
    {
        awaited--;
        if (report.Lightest is { } edge) Consider(edge, from);
    }

    [OnRoundEnd]
    void ReportIfComplete()
    {
        if (hasReported || awaited > 0 || Round < TestRounds(maxHeight)) return;
        hasReported = true;
        if (OwnLightest() is { } own) Consider(EdgeAt(own), own);

        var isInTime = Round < TestRounds(maxHeight) + maxHeight;
        if (fragment.Parent is not { } parent) PassOnDecision(throughMe: true);
        else if (isInTime) Send(parent, new Report(lightest?.Edge.Edge));
    }

    [OnMessage(OnePerRound = true)]
    void On(Decide decision) => PassOnDecision(decision.ThroughYou);

    [OnMessage]
    void On(Propose _, Port from)
    {
        fragment.Proposers = fragment.Proposers.With(from);
        SettleMutualChoice();
    }

    Port? OwnLightest()
    {
        if (fragment.LightestOutward is { } known && fragment.Outward.Contains(known)) return known;

        (RankedEdge<TCost> Edge, Port Port)? best = null;
        foreach (var port in fragment.Outward)
        {
            var edge = EdgeAt(port).Ranked(ties);
            if (best is null || edge.CompareTo(best.Value.Edge) < 0) best = (edge, port);
        }

        fragment.LightestOutward = best?.Port;
        return fragment.LightestOutward;
    }

    CostedEdge<TCost> EdgeAt(Port port) => CostedEdge<TCost>.Between(Id, port.Neighbour, costs[port]);

    void Consider(CostedEdge<TCost> edge, Port via)
    {
        var ranked = edge.Ranked(ties);
        if (lightest is null || ranked.CompareTo(lightest.Value.Edge) < 0) lightest = (ranked, via);
    }

    void PassOnDecision(bool throughMe)
    {
        var next = throughMe ? lightest?.Via : null;
        fragment.IsSmall = true;
        fragment.IsWhole = fragment.IsRoot && next is null;
        SendAll(new Decide(ThroughYou: false), to: fragment.Children.Without(next));
        if (next is not { } port) return;

        // The path from the root to the edge turns round.
        var isOwnEdge = !fragment.Children.Contains(port);
        fragment.Children = fragment.Children.Without(port).With(fragment.Parent);
        if (isOwnEdge)
        {
            fragment.Parent = null;
            fragment.Chosen = port;
            Send(port, new Propose());
            SettleMutualChoice();
        }
        else
        {
            fragment.Parent = port;
            Send(port, new Decide(ThroughYou: true));
        }
    }

    // Of two fragments that chose each other, the end with the lower ID heads their tree.
    void SettleMutualChoice()
    {
        if (fragment.Chosen is not { } edge || !fragment.Proposers.Contains(edge)) return;
        if (Id < edge.Neighbour) fragment.Chosen = null;
        else fragment.Proposers = fragment.Proposers.Without(edge);
    }
}
