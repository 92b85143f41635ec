namespace Congest.Testing.Tests;

/// <summary>Every node learns the IDs two hops away, in as many rounds as the largest degree.</summary>
[Protocol(Words = 1)]
partial class TwoHops
{
    [Message] readonly record struct Knows(NodeId Neighbour);

    [Output] readonly HashSet<NodeId> heard = [];

    [OnStart]
    void Start()
    {
        foreach (var port in Ports) EnqueueAll(new Knows(port.Neighbour), except: port);
    }

    [OnMessage]
    void On(Knows knows) => heard.Add(knows.Neighbour);
}

/// <summary>Every node learns the largest of all nodes' values.</summary>
[Protocol]
partial class Largest<[MaxWidth(4)] T> where T : struct, IComparable<T>
{
    [Input, Output] T value;
    bool hasNews;

    [OnStart]
    void Start() => SendAll(value);

    [OnMessage]
    void On(T other)
    {
        if (other.CompareTo(value) > 0) (value, hasNews) = (other, true);
    }

    [OnRoundEnd]
    void PassOn()
    {
        if (hasNews) SendAll(value);
        hasNews = false;
    }
}

[Message]
readonly partial record struct Candidate(Weight Degree, NodeId Id) : IComparable<Candidate>
{
    public int CompareTo(Candidate other) => (Degree, Id).CompareTo((other.Degree, other.Id));
}

static class Algorithms
{
    /// <summary>Every node learns its hops from the node with the largest weighted degree.</summary>
    public static PerNode<Count> HopsFromHub(Network network)
    {
        using var step = network.Step("hub");
        var deadline = Until.Round(network.NodeCount);
        var candidates = network.Degrees.Zip(network.Ids, static (degree, id) => new Candidate(degree, id));
        var hub = Largest<Candidate>.Run(network, candidates, deadline).Value.Agreed();
        var isHub = network.Ids.Map(hub, static (id, hub) => id == hub.Id);
        return Bfs.Run(network, isHub, deadline).Depth;
    }
}

enum Phase { Propose, Accept, Reject }

// 3 words + 9 bits: 1 word, 1 word + 1 bit, 2 bits, 6 bits, and 1 word.
[Message]
readonly record struct Offer(NodeId From, Count? Hops, Phase Phase, [Bits(6)] int Level, Weight Total);

/// <summary>Every node learns the largest ID within some hops.</summary>
[Protocol]
partial class Horizon
{
    [Input] readonly int hops = 2;
    [Output] NodeId largest;

    [NodeProgram]
    async NodeTask Look()
    {
        largest = Id;
        for (var hop = 0; hop < hops; hop++) largest = await LargestAround(largest);
    }

    async NodeTask<NodeId> LargestAround(NodeId own)
    {
        SendAll(own);
        await NextRound();
        foreach (var (other, _) in Inbox<NodeId>()) own = Math.Max(own, other);
        return own;
    }
}
