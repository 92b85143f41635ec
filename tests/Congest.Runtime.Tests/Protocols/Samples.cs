namespace Congest.Runtime.Tests;

/// <summary>Floods from a root.</summary>
[Protocol]
partial class Flood
{
    [Message] readonly record struct Reach(Count Depth);

    [Input] bool isRoot;
    [Output] Port? parent;
    [Output] Count depth;
    [Output] PortSet children;

    [OnStart]
    void Start()
    {
        if (isRoot) SendAll(new Reach(1));
    }

    [OnMessage]
    void On(Reach reach, Port from)
    {
        if (isRoot || parent is not null) return;
        (parent, depth) = (from, reach.Depth);
        SendAll(new Reach(depth + 1), except: from);
        Send(from, new Adopt());
    }

    [Message] readonly record struct Adopt;

    [OnMessage]
    void On(Adopt _, Port from) => children = children.With(from);
}

/// <summary>
/// Sends random bursts of narrow and wide messages, directly and through queues, and sums what arrives in order.
/// </summary>
[Protocol(Words = 8, FillRounds = true)]
partial class Chatter
{
    [Message] readonly record struct Narrow([Bits(3)] int Value);
    [Message] readonly record struct Wide(NodeId Sender, NodeId Receiver, Weight Weight, Count? Extra);

    [Input] int rounds;
    [Output] long sent;
    [Output] long received;
    [Output] long digest;
    [Output] bool wasGarbled;

    [OnStart]
    void Start() => Talk();

    [OnWake]
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Congest", "CG0022", Justification = "A burst has at most two.")]
    void Talk()
    {
        foreach (var port in Ports)
        {
            var wide = new Wide(Id, port.Neighbour, port.Weight, Random.NextBool() ? null : NodeCount);
            for (var burst = Random.Next(3); burst > 0; burst--, sent++) Send(port, new Narrow(Random.Next(8)));
            if (Random.Next(3) == 0) continue;
            if (Random.NextBool()) Send(port, wide);
            else Enqueue(port, wide);
            sent++;
        }

        if (Round < rounds) WakeAt(Round + 1 + Random.Next(3));
    }

    [OnMessage]
    void On(Narrow narrow) => (received, digest) = (received + 1, 31 * digest + narrow.Value + Round);

    [OnMessage]
    void On(Wide wide, Port from)
    {
        wasGarbled |= wide != new Wide(from.Neighbour, Id, from.Weight, wide.Extra is null ? null : NodeCount);
        (received, digest) = (received + 1, 31 * digest + wide.Sender);
    }
}

/// <summary>Node 0 sends numbers to its first port in round 2, all at once or through the queue.</summary>
[Protocol(Words = 2)]
partial class Burst
{
    [Message] readonly record struct Number(Count Value);

    [Input] int count;
    [Input] long first;
    [Input] bool queued;
    [Input] bool swallows;
    [Output] List<(long Round, long Value)> heard = [];

    [OnStart]
    void Start()
    {
        if (Id == 0) WakeAt(2);
    }

    [OnWake]
    void Fire()
    {
        try
        {
            for (var i = 0; i < count; i++)
            {
                if (queued) Enqueue(Ports[0], new Number(first + i));
                else Send(Ports[0], new Number(first + i));
            }
        }
        catch (ModelViolationException) when (swallows)
        {
        }
    }

    [OnMessage]
    void On(Number number) => heard.Add((Round, number.Value));
}

/// <summary>Wakes once, and may announce an end.</summary>
[Protocol]
partial class Sleep
{
    [Input] long wakeAt;
    [Input] long? endAt;
    [Output] long wokeAt;
    [Output] ulong draw;

    [OnStart]
    void Start()
    {
        draw = Random.NextBits();
        WakeAt(wakeAt);
        if (endAt is { } end) EndAt(end);
    }

    [OnWake]
    void Wake() => wokeAt = Round;
}

/// <summary>Never ends.</summary>
[Protocol]
partial class PingPong
{
    [Message] readonly record struct Ball;

    [OnStart]
    void Start() => SendAll(new Ball());

    [OnMessage]
    void On(Ball ball, Port from) => Send(from, ball);
}

/// <summary>Each node keeps a table of its neighbours' IDs.</summary>
[Protocol]
partial class ListNeighbours
{
    [Output] Table<NodeId> table;

    [OnStart]
    void Start()
    {
        table = NewTable<NodeId>();
        foreach (var port in Ports) table = table.Append(port.Neighbour);
    }
}

/// <summary>Evaluates the shared hash.</summary>
[Protocol]
partial class HashSeven
{
    [Output] ulong hash;

    [OnStart]
    void Start() => hash = Random.SharedHash.Of(7, NodeCount);
}
