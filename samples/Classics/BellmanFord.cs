using Congest;

namespace Classics;

/// <summary>
/// Every node learns its weighted distance from a source and its next hop towards it, in at most n rounds (Bellman,
/// 1958; Ford, 1956). A node that the source cannot reach learns neither.
/// </summary>
[Protocol(Words = 1)]
public partial class BellmanFord
{
    [Message] readonly record struct Offer(Weight Distance);

    [Input] readonly bool isSource;
    [Output] Weight? distance;
    [Output] Port? parent;
    bool hasNews;

    [OnStart]
    void Start()
    {
        if (!isSource) return;
        distance = 0;
        SendAll(new Offer(0));
    }

    [OnMessage]
    void On(Offer offer, Port from)
    {
        var through = offer.Distance + from.Weight;
        if (distance is { } known && known <= through) return;
        (distance, parent, hasNews) = (through, from, true);
    }

    // Several offers can improve the distance in one round, but an edge has room only for the best.
    [OnRoundEnd]
    void Announce()
    {
        if (hasNews) SendAll(new Offer(distance!.Value), except: parent);
        hasNews = false;
    }
}
