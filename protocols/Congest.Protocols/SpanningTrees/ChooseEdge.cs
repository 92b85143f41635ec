namespace Congest.Protocols;

/// <summary>
/// Each fragment of height at most H finds its lightest outgoing edge, moves its root to that edge, and tells the
/// other end. Higher fragments drop out, because their reports do not reach the root in time. 2H + 2 rounds.
/// </summary>
[Protocol(Words = 5)]
partial class ChooseEdge<[MaxWidth(1, 20)] TCost> where TCost : struct, IPayload<TCost>, IComparable<TCost>
{
    [Message] readonly record struct Hello(NodeId Fragment);
    [Message] readonly record struct Report(RankedEdge<TCost>? Lightest);
    [Message] readonly record struct Decide(bool ThroughYou);
    [Message] readonly record struct Propose;

    [Input, Output] Fragment fragment;
    [Input] PortMap<TCost> costs;
    [Input] Count maxHeight;
    [Output] Proposal proposal;
    RankedEdge<TCost>? lightest;
    Port? towardsLightest;
    int awaited;

    [OnStart]
    void Start()
    {
        awaited = fragment.Links.Children.Count;
        SendAll(new Hello(fragment.Id), to: fragment.Outward);
        if (awaited == 0) WakeAt(1);
    }

    [OnMessage]
    void On(Hello hello, Port from)
    {
        if (hello.Fragment == fragment.Id) fragment = fragment with { Outward = fragment.Outward.Without(from) };
        else Consider(RankedEdge<TCost>.Between(Id, from.Neighbour, costs[from]), from);
    }

    [OnMessage]
    void On(Report report, Port from)
    {
        if (report.Lightest is { } edge) Consider(edge, from);
        if (--awaited == 0) ReportUp();
    }

    [OnWake]
    void ReportUp()
    {
        if (fragment.Links.Parent is not { } parent) On(new Decide(ThroughYou: true));
        else if (Round <= maxHeight) Send(parent, new Report(lightest));
    }

    [OnMessage]
    void On(Decide decide)
    {
        var (parent, children) = fragment.Links;
        var next = decide.ThroughYou ? towardsLightest : null;
        proposal = proposal with { IsSmall = true };
        SendAll(new Decide(ThroughYou: false), to: children.Without(next));
        if (next is not { } port) return;

        // The path from the root to the edge turns round.
        var isOwnEdge = !children.Contains(port);
        fragment = fragment with { Links = new(isOwnEdge ? null : port, children.Without(port).With(parent)) };
        if (isOwnEdge)
        {
            proposal = proposal with { Chosen = port };
            Send(port, new Propose());
        }
        else Send(port, decide);
    }

    [OnMessage]
    void On(Propose _, Port from) => proposal = proposal with { Suitors = proposal.Suitors.With(from) };

    void Consider(RankedEdge<TCost> edge, Port via)
    {
        if (lightest is not { } best || edge.CompareTo(best) < 0) (lightest, towardsLightest) = (edge, via);
    }
}
