using Congest;

namespace Classics;

/// <summary>
/// Every node learns its hops to every other, in at most n + D rounds (Lenzen and Peleg, 2013). All n searches run at
/// once. In each round a node passes on the nearest source that it has not yet announced, so none is held up twice by
/// the same other.
/// </summary>
[Protocol(Words = 2)]
public partial class AllPairsBfs
{
    [Message] readonly record struct Reached(Count Hops, NodeId Source);

    [Output] readonly Dictionary<NodeId, Count> hops = [];
    readonly SortedSet<(Count Hops, NodeId Source)> unannounced = [];

    [OnStart]
    void Start()
    {
        Learn(0, Id);
        AnnounceNearest();
    }

    [OnMessage]
    void On(Reached reached) => Learn(reached.Hops + 1, reached.Source);

    [OnRoundEnd]
    void AnnounceNearest()
    {
        if (unannounced.Count == 0) return;
        var nearest = unannounced.Min;
        unannounced.Remove(nearest);
        SendAll(new Reached(nearest.Hops, nearest.Source));
        if (unannounced.Count > 0) WakeAt(Round + 1);
    }

    void Learn(Count distance, NodeId source)
    {
        if (hops.TryGetValue(source, out var known))
        {
            if (known <= distance) return;
            unannounced.Remove((known, source));
        }

        hops[source] = distance;
        unannounced.Add((distance, source));
    }
}
