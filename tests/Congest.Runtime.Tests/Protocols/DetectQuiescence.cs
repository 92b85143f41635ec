namespace Congest.Runtime.Tests;

/// <summary>
/// The detector whose cost the engine charges, run for real beside a token that takes a random walk. In every round
/// each node tells its parent, in one bit, whether its subtree was busy in the round h − depth before. When the root
/// finds a round in which nobody was, it sends the other bit down.
/// </summary>
[Protocol]
partial class DetectQuiescence
{
    [Message] readonly record struct Token(Count HopsLeft);
    [Message] readonly record struct Busy;
    [Message] readonly record struct Stop;

    [Input] Port? parent;
    [Input] PortSet children;
    [Input] Count depth;
    [Input] Count height;
    [Input] Count? hops;
    [Output] long lastBusy;
    [Output] long stoppedAt = -1;
    readonly HashSet<long> busyRounds = [];

    [OnStart]
    void Start()
    {
        if (hops is { } left) On(new Token(left));
        WakeAt(1);
    }

    [OnMessage]
    void On(Token token)
    {
        busyRounds.Add(lastBusy = Round);
        if (token.HopsLeft > 0) Send(Ports[Random.Next(Ports.Count)], new Token(token.HopsLeft - 1));
    }

    [OnMessage]
    void On(Busy _) => busyRounds.Add(Round - (height - depth));

    [OnMessage]
    void On(Stop stop)
    {
        stoppedAt = Round;
        SendAll(stop, to: children);
    }

    [OnWake]
    void Report()
    {
        if (stoppedAt >= 0) return;
        WakeAt(Round + 1);
        var subject = Round - (height - depth);
        if (parent is { } up && busyRounds.Contains(subject)) Send(up, new Busy());
        if (parent is null && subject > 0 && !busyRounds.Contains(subject)) On(new Stop());
    }
}
