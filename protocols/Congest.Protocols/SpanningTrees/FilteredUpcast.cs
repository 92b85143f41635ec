namespace Congest.Protocols;

/// <summary>
/// Kutten and Peleg's pipeline. Each node sends edges between fragments up the BFS tree in ascending order, and drops
/// any that closes a cycle among those that it has sent. After: the root has the edges that complete the minimum
/// spanning forest. An edge starts from its end with the lower ID. At most h + k rounds for k fragments.
/// </summary>
[Protocol(Words = 6, FillRounds = true)]
partial class FilteredUpcast<[MaxWidth(1, 20)] TCost> where TCost : struct, IPayload<TCost>, IComparable<TCost>
{
    // Up to here, comparing each edge with those before it takes less time than keeping sets.
    const int FewEdges = 32;

    [Message] readonly record struct Candidate(CostedEdge<TCost> Edge, NodeId LowFragment, NodeId HighFragment);
    [Message] readonly record struct Done;

    [Input] TreeLinks links;
    [Input] NodeId fragment;
    [Input] IReadOnlyList<Keyed<NodeId>> leaving;
    [Input] PortMap<TCost> costs;
    [Input] Ties ties;
    OrderedMerge<Ranked> merge;
    NamedSets sent;
    List<FragmentLink>? chosen;

    [Output] IReadOnlyList<FragmentLink> Chosen => chosen.OrEmpty();

    /// <summary>Where each edge that the node sent or chose came from. Its own are placed by their ports.</summary>
    [Output] ReturnAddresses origins;

    [OnStart]
    void Start()
    {
        var own = new Ranked[leaving.Count];
        for (var i = 0; i < own.Length; i++)
        {
            var port = Ports[(int)leaving[i].Key];
            var edge = new CostedEdge<TCost>(costs[port], Id, port.Neighbour);
            own[i] = Rank(new Candidate(edge, fragment, leaving[i].Value), new(ReturnAddress.Own, port.Index));
        }

        if (links.Children.Count == 0 && own.Length <= FewEdges)
        {
            SendFromLeaf(own);
            return;
        }

        merge = new OrderedMerge<Ranked>(own, Ports, links.Children);
        sent = new NamedSets(own.Length);
        Forward();
    }

    // A single stream is in order and has no cycle, so it passes straight through.
    [OnMessage]
    void On(Candidate candidate, Port from)
    {
        if (merge.IsOneStream) PassOn(candidate, new(from.Index, origins.Count));
        else merge.Add(Rank(candidate, new(from.Index, merge.HeardFrom(from))), from);
    }

    [OnMessage]
    void On(Done _, Port from) => merge.Close(from);

    [OnRoundEnd]
    void Forward()
    {
        while (merge.TryTake(out var lightest))
        {
            var (edge, link, origin) = lightest;
            var closesNoCycle = sent.Unite(link.Low, link.High);
            if (closesNoCycle) PassOn(new(edge.Edge, link.Low, link.High), origin);
        }

        if (!merge.IsSpent) return;
        if (links.Parent is { } up) Enqueue(up, new Done());
        merge = default;
        sent = default;
    }

    // Most nodes are leaves. All of a leaf's edges start in one fragment, so only two with the same end make a cycle.
    void SendFromLeaf(Ranked[] own)
    {
        own.AsSpan().Sort();
        for (var i = 0; i < own.Length; i++)
        {
            var (edge, link, origin) = own[i];
            if (!HasLink(own.AsSpan(0, i), link)) PassOn(new(edge.Edge, link.Low, link.High), origin);
        }

        if (links.Parent is { } up) Enqueue(up, new Done());
    }

    static bool HasLink(ReadOnlySpan<Ranked> edges, FragmentLink link)
    {
        foreach (var edge in edges)
        {
            if (edge.Link == link) return true;
        }

        return false;
    }

    void PassOn(Candidate edge, ReturnAddress origin)
    {
        origins.Add(origin);
        if (links.Parent is { } parent) Enqueue(parent, edge);
        else Lists.Add(ref chosen, new(edge.LowFragment, edge.HighFragment));
    }

    Ranked Rank(Candidate edge, ReturnAddress origin) =>
        new(edge.Edge.Ranked(ties), new(edge.LowFragment, edge.HighFragment), origin);

    readonly record struct Ranked(RankedEdge<TCost> Edge, FragmentLink Link, ReturnAddress Origin)
        : IComparable<Ranked>
    {
        public int CompareTo(Ranked other) => Edge.CompareTo(other.Edge);
    }
}
