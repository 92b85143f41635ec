namespace Congest.Protocols;

/// <summary>
/// Each node hears its ancestors in its fragment, A(v), nearest first. Before: it has edges, each with the number of a
/// node in the fragment. After: it has each under the depth of its lowest ancestor that is above that node too. h
/// rounds.
/// </summary>
[Protocol(Words = 6)]
partial class MeetAncestors
{
    [Message] readonly record struct Ancestors(Ancestor Near, Ancestor? Middle, Ancestor? Far);

    [Input] PortSet children;
    [Input] Subtree subtree;
    [Input] Count depth;
    [Input] IReadOnlyList<Keyed<Weight>> byNumber;
    List<Keyed<Weight>>? byDepth;
    int heard;

    // The nearest numbers on either side that no ancestor has covered yet. Most ancestors reach neither.
    (long Before, long After) unmet;

    [Output] IReadOnlyList<Keyed<Weight>> ByDepth => byDepth.OrEmpty();

    Ancestor Self => new(subtree.First, subtree.End);

    [OnStart]
    void Start()
    {
        unmet = (subtree.First - 1, subtree.First);
        Meet(Self);
        if (depth % 3 == 0) SendAll(new Ancestors(Self, null, null), to: children);
    }

    // A message starts at every third level, and takes up the next two nodes on its way down.
    [OnMessage(OnePerRound = true)]
    void On(Ancestors above)
    {
        var onward = above.Far is null ? new Ancestors(Self, above.Near, above.Middle) : above;
        if (children.Count > 0) SendAll(onward, to: children);
        Meet(above.Near);
        if (above.Middle is { } middle) Meet(middle);
        if (above.Far is { } far) Meet(far);
    }

    void Meet(Ancestor ancestor)
    {
        var itsDepth = depth - heard;
        heard++;
        if (ancestor.First > unmet.Before && ancestor.End <= unmet.After) return;

        Weight met = 0;
        var next = (Before: long.MinValue, After: long.MaxValue);
        for (var i = 0; i < byNumber.Count; i++)
        {
            var (number, weight) = byNumber[i];
            if (number < ancestor.First) next.Before = Math.Max(next.Before, number);
            else if (number >= ancestor.End) next.After = Math.Min(next.After, number);
            else if (number <= unmet.Before || number >= unmet.After) met += weight;
        }

        unmet = next;
        if (met > 0) Lists.Add(ref byDepth, new(itsDepth, met));
    }

    readonly record struct Ancestor(Count First, Count End);
}
