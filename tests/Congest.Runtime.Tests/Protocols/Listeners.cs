namespace Congest.Runtime.Tests;

enum Listening { ForType, ForTypeInVain, ForPort, ForPortInTime, ForPortInVain, Twice, ForEver, ForNoPort }

/// <summary>On a path of three nodes, the ends send and the middle one listens.</summary>
[Protocol]
partial class Listener
{
    [Message] readonly record struct Noise;
    [Message] readonly record struct Note(Count Value);

    [Input] readonly Listening way;
    [Output] string log = "";

    [NodeProgram]
    async NodeTask Act()
    {
        if (Id == 1)
        {
            await Listen(Ports[0], Ports[1]);
            var notes = string.Join(' ', Inbox<Note>().Select(note => note.Message.Value));
            log += $"round {Round}, {Inbox<Noise>().Count} noise, notes {notes}";
            return;
        }

        for (var arrival = 1; arrival <= 6; arrival++)
        {
            if (Id == 0 && arrival is 1 or 3) SendAll(new Noise());
            else if (Id == 0 ? arrival == 6 : arrival is 2 or 4) SendAll(new Note(10 * arrival));
            await NextRound();
        }
    }

    async NodeTask Listen(Port left, Port right)
    {
        if (way == Listening.ForType) await AnyMessage<Note>();
        if (way == Listening.ForTypeInVain) await AnyMessage<Note>(orRound: 1);
        if (way == Listening.ForPort) Got(await AnyMessage<Note>(from: left));
        if (way == Listening.ForPortInTime) Got(await AnyMessage<Note>(from: left, orRound: 6));
        if (way == Listening.ForPortInVain) Got(await AnyMessage<Note>(from: left, orRound: 5));
        if (way == Listening.ForEver) await AnyMessage<Noise>(from: right);
        if (way == Listening.ForNoPort) await AnyMessage<Note>(from: default);
        if (way != Listening.Twice) return;
        Got(await AnyMessage<Note>(from: right));
        Got(await AnyMessage<Note>(from: right));
    }

    void Got(Note? note) => log += $"got {note?.Value}; ";
}

/// <summary>Two exchanges, of types that no inbox names.</summary>
[Protocol]
partial class Swapper
{
    [Message] readonly record struct Standing(bool IsHub);

    [Output] long idSum;
    [Output] int hubs;

    [NodeProgram]
    async NodeTask Swap()
    {
        foreach (var (id, _) in await Exchange<NodeId>(Id)) idSum += id;
        var standings = await Exchange(new Standing(Ports.Count > 4));
        hubs = standings.Count(other => other.Message.IsHub);
    }
}

/// <summary>Only the node with the last ID uses the shared hash.</summary>
[Protocol]
partial class LoneHasher
{
    [Output] ulong hash;

    [OnStart]
    void Start()
    {
        if (Id.Value == NodeCount - 1) hash = Random.SharedHash.Of(1);
    }
}
