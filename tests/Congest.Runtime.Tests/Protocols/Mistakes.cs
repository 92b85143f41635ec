namespace Congest.Runtime.Tests;

/// <summary>Waits for a message that never comes, by a wait that returns at once from round 3 on.</summary>
[Protocol]
partial class Spins
{
    [NodeProgram]
    async NodeTask Listen()
    {
        while (!Inbox<NodeId>().Any())
        {
            try
            {
                await AnyMessage(orRound: 3);
            }
            catch (ProtocolException)
            {
                // Even this does not keep it going.
            }
        }
    }
}

/// <summary>Passes a round that is over many times in each of two rounds, and then returns.</summary>
[Protocol]
partial class Hurries
{
    [Input] readonly int times;

    [NodeProgram]
    async NodeTask Hurry()
    {
        for (var time = 0; time < times; time++) await UntilRound(0);
        await NextRound();
        for (var time = 0; time < times; time++) await UntilRound(0);
    }
}

/// <summary>Sleeps for as many rounds as its ID, and then may wait for a message that never comes.</summary>
[Protocol]
partial class SleepsItsId
{
    [Input] readonly bool listens;

    [NodeProgram]
    async NodeTask Sleep()
    {
        await Rounds(Id);
        if (listens) await AnyMessage();
    }
}

[Protocol]
partial class NextAbove
{
    [Output] NodeId next;

    [OnStart]
    void Start() => next = Ports.FirstOrDefault(port => port.Neighbour > Id).Neighbour;
}

/// <summary>Draws one number at the start, and one as its output is read.</summary>
[Protocol]
partial class DrawsLate
{
    [Input] readonly bool drawsBothAtStart;
    [Output] ulong first;
    ulong? second;

    [Output] ulong Second => second ?? Random.NextBits();

    [OnStart]
    void Start()
    {
        first = Random.NextBits();
        if (drawsBothAtStart) second = Random.NextBits();
    }
}

[Protocol]
partial class SendsLate
{
    [Output] NodeId heard;

    [Output]
    bool Sent
    {
        get
        {
            SendAll(Id);
            return true;
        }
    }

    [OnMessage]
    void On(NodeId id) => heard = id;
}

[Protocol]
partial class AddsItsId
{
    [Input, Output] readonly List<long> items;

    [OnStart]
    void Start() => items.Add(Id);
}
