namespace Congest.Protocols;

/// <summary>
/// Each node hears its ancestors in its fragment, A(v), nearest first. Before: it has edges, each with the number of a
/// node in the fragment. After: it has each under the depth of its lowest ancestor that is above that node too. h
/// rounds.
/// </summary>
[Protocol(Words = 2)]
partial class MeetAncestors
{
    [Message] readonly record struct Ancestor(Count First, Count End);

    [Input] PortSet children;
    [Input] Subtree subtree;
    [Input] Count depth;
    [Input] IReadOnlyList<Keyed<Weight>> byNumber;
    List<Keyed<Weight>>? byDepth;
    int unmet;

    [Output] IReadOnlyList<Keyed<Weight>> ByDepth => byDepth ?? (IReadOnlyList<Keyed<Weight>>)[];

    [OnStart]
    void Start()
    {
        (var own, subtree, unmet) = (new Ancestor(subtree.First, subtree.End), default, byNumber.Count);
        On(own);
    }

    // The ancestor that arrives in round r is r levels up.
    [OnMessage]
    void On(Ancestor ancestor)
    {
        SendAll(ancestor, to: children);
        var (below, met) = (subtree, unmet);
        subtree = subtree with { First = ancestor.First, End = ancestor.End };
        Weight total = 0;
        for (var i = 0; unmet > 0 && i < byNumber.Count; i++)
        {
            var (number, weight) = byNumber[i];
            if (subtree.Holds(number) && !below.Holds(number)) (total, unmet) = (total + weight, unmet - 1);
        }

        if (unmet < met) (byDepth ??= []).Add(new(depth - Round, total));
    }
}
