namespace Congest.Testing.Tests;

/// <summary>Takes the first offer for the best, which is right only if every weight is the same.</summary>
[Protocol]
partial class FirstOffer
{
    [Message] struct Offer { public Weight Distance; }

    [Input] readonly bool isSource;
    [Output] Weight? distance;

    [OnStart]
    void Start()
    {
        if (isSource) Settle(0);
    }

    [OnMessage]
    void On(Offer offer, Port from)
    {
        if (distance is null) Settle(offer.Distance + from.Weight);
    }

    void Settle(Weight found)
    {
        distance = found;
        SendAll(new Offer { Distance = found });
    }
}

/// <summary>Passes on all that it hears at once, which overloads an edge at a node with three neighbours.</summary>
[Protocol(Words = 2)]
partial class Gossip
{
    [Message] readonly record struct Rumour(NodeId About, NodeId Source, bool IsFresh);

    [OnStart]
    void Start() => SendAll(new Rumour(Id, Id, true));

    [OnMessage]
    void On(Rumour rumour, Port from)
    {
        if (rumour.IsFresh) SendAll(rumour with { IsFresh = false }, except: from);
    }
}

[Protocol]
partial class Endless
{
    [Message] readonly record struct Ball;

    [OnStart]
    void Start() => SendAll(new Ball());

    [OnMessage]
    void On(Ball ball, Port from) => Send(from, ball);
}
