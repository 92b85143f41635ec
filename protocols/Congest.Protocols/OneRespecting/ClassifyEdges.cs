namespace Congest.Protocols;

/// <summary>
/// The ends of each edge exchange their <see cref="Subtree"/>, and one of them answers for it, in the paper's three
/// cases. A free leaf puts virtual edges in the place of its own, and relays them. One round, and those of the relay.
/// </summary>
/// <remarks>Weights count twice here, so that those of the virtual edges are whole.</remarks>
[Protocol(Words = 6, FillRounds = true)]
partial class ClassifyEdges
{
    [Message] readonly record struct Virtual(Count Number, Weight Doubled);

    [Input] Subtree own;
    [Input] PortMap<Weight> weights;
    [Input] bool isFree;
    [Input] Skeleton skeleton;
    List<Keyed<Weight>>? byNumber;
    List<Keyed<SignedWeight>>? byVertex;
    List<(Subtree Node, Port Port)>? circle;

    /// <summary>Type (ii): edges whose ancestor is in this fragment, under the number of where they enter it.</summary>
    [Output] IReadOnlyList<Keyed<Weight>> ByNumber => byNumber.OrEmpty();

    /// <summary>Type (i): edges whose ancestor is in a third fragment, negated, under that vertex of T'_F.</summary>
    [Output] IReadOnlyList<Keyed<SignedWeight>> ByVertex => byVertex.OrEmpty();

    [OnStart]
    void Start()
    {
        if (!isFree) SendAll(own);
        else WakeAt(1);
    }

    [OnMessage]
    void On(Subtree theirs, Port from)
    {
        if (weights[from] == 0) return;
        if (isFree)
        {
            circle ??= new(Ports.Count);
            circle.Add((theirs, from));
        }
        else if (own.CompareTo(theirs) < 0)
        {
            var edge = Classify(own, theirs, 2 * weights[from]);
            if (edge is not null) On(edge.Value);
        }
    }

    [OnMessage]
    void On(Virtual edge) => Lists.Add(ref byNumber, new(edge.Number, edge.Doubled));

    [OnWake]
    void JoinOppositePoints()
    {
        circle!.Sort((one, other) => skeleton.Anchors.ComparePreorder(one.Node, other.Node));
        foreach (var (one, other, doubled) in Circle.Chords([.. circle.Select(end => weights[end.Port].Value)]))
        {
            var (first, second) = circle[one].Node.CompareTo(circle[other].Node) <= 0 ? (one, other) : (other, one);
            var edge = Classify(circle[first].Node, circle[second].Node, doubled);
            if (edge is not null) Enqueue(circle[first].Port, edge.Value);
        }

        circle = null;
    }

    // Fragments are numbered after their parents, so the first end's is not below the second's. Returns the edge if
    // the first end must answer for it.
    Virtual? Classify(Subtree first, Subtree second, Weight doubled)
    {
        var (here, there) = ((int)first.Fragment, (int)second.Fragment);
        var anchors = skeleton.Anchors;
        if (here == there) return new(second.First, doubled);
        if (anchors.Fragments.Covers(here, there)) return new(anchors.Entry(there, here), doubled);
        Lists.Add(ref byVertex, new(skeleton.Between(here, there), SignedWeight.Of(-doubled)));
        return null;
    }
}
