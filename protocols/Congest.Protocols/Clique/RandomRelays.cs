namespace Congest.Protocols;

/// <summary>
/// Each node deals its items out to all nodes in turn, starting at a random one, and these pass them on. The node of
/// least ID finds out when the last will arrive, which costs 4n messages.
/// </summary>
/// <remarks>
/// A sender's k items for one receiver are dealt one after another, so each relay gets k/n of them, rounded up or down
/// at random. Senders choose independently, so Chernoff's bound holds for the queue from any relay to any receiver.
/// </remarks>
[Protocol(Model = Model.CongestedClique, Words = 6)]
partial class RandomRelays<[MaxWidth(3)] T> where T : struct
{
    [Message] readonly record struct Outward(NodeId To, T Item);
    [Message] readonly record struct Onward(NodeId From, T Item);
    [Message] readonly record struct Latest([Words(2)] long Round);

    [Input] IReadOnlyList<(NodeId To, T Item)> items;
    readonly List<(NodeId From, T Item)> arrived = [];

    // By link: the round in which the last item in its queue will arrive.
    readonly Dictionary<NodeId, long> busyUntil = [];

    [Output] IReadOnlyList<(NodeId From, T Item)> Received => [.. arrived.OrderBy(letter => letter.From)];

    [NodeProgram]
    async NodeTask Deal()
    {
        var relay = Random.Next(AllIds.Length);
        foreach (var (to, item) in items.OrderBy(letter => letter.To))
        {
            if (AllIds.AsSpan().BinarySearch(to) < 0)
                throw new ArgumentException($"It has an item for the ID {to}, which no node has.");
            Enqueue(AllIds[relay], new Outward(to, item));
            CountQueued(AllIds[relay]);
            relay = (relay + 1) % AllIds.Length;
        }

        var atRelays = await LastArrival();
        await UntilRound(atRelays);
        var atReceivers = await LastArrival();
        EndAt(Math.Max(atReceivers, Round));
    }

    [OnMessage]
    void On(Outward letter, Port from)
    {
        Enqueue(letter.To, new Onward(from.Neighbour, letter.Item));
        CountQueued(letter.To);
    }

    [OnMessage]
    void On(Onward letter) => arrived.Add((letter.From, letter.Item));

    void CountQueued(NodeId link) => busyUntil[link] = Math.Max(busyUntil.GetValueOrDefault(link), Round) + 1;

    /// <summary>All nodes learn when the queues, as they are now, will be empty. Two rounds.</summary>
    async NodeTask<long> LastArrival()
    {
        Send(AllIds[0], new Latest(busyUntil.Values.DefaultIfEmpty().Max()));
        await NextRound();
        if (Id == AllIds[0])
        {
            var latest = new Latest(Inbox<Latest>().Max(report => report.Message.Round));
            foreach (var id in AllIds) Send(id, latest);
        }

        await NextRound();
        return Inbox<Latest>()[0].Message.Round;
    }
}
