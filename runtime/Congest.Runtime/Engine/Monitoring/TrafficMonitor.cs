using Congest.CompilerServices;

namespace Congest.Engine;

/// <summary>
/// Turns what the recorders record into what the observer asked for, in an order that no partitioning changes.
/// </summary>
sealed class TrafficMonitor(Simulation simulation, CostCounter costs)
{
    readonly List<IMessageListener> listeners = [];
    readonly List<(ulong Address, int Start)> slots = [];
    bool isCopying, isCountingLoads;

    public MessageRecorder[] Recorders { get; } = Array.ConvertAll(simulation.Partitions, partition =>
        new MessageRecorder(partition.Slice));

    /// <summary>Set while the messages are those of an inner network, which its host will carry.</summary>
    public Recording? Recording { get; set; }

    public void Add(IMessageListener listener) => listeners.Add(listener);

    /// <summary>Whether the next run must be watched. A listener in one process is enough.</summary>
    public bool IsWanted()
    {
        UpdateCopying();
        return isCopying || isCountingLoads;
    }

    public void CountLoads()
    {
        isCountingLoads = true;
        for (var i = 0; i < Recorders.Length; i++)
            Recorders[i].Bits ??= new long[simulation.Partitions[i].Slice.Ports.Length];
    }

    /// <summary>The bits that each edge has carried, both ways together, in the order of the graph's edges.</summary>
    public long[] Loads()
    {
        List<(int From, int To, long Bits)> arrived = [];
        foreach (var (partition, recorder) in simulation.Partitions.Zip(Recorders))
        {
            var slice = partition.Slice;
            var bits = recorder.Bits ?? throw new InvalidOperationException("Call CountEdgeLoads before the run.");
            for (var slot = 0; slot < bits.Length; slot++)
            {
                var (one, other) = (slice.GraphNodes[slice.OwnerOf(slot)], slice.GraphNeighbours[slot]);
                arrived.Add((Math.Min(one, other), Math.Max(one, other), bits[slot]));
            }
        }

        var directions = simulation.Transport.Gather(arrived.ToArray());
        Array.Sort(directions);
        return [.. Enumerable.Range(0, directions.Length / 2).Select(edge =>
            directions[2 * edge].Bits + directions[2 * edge + 1].Bits)];
    }

    /// <summary>Tells the listeners what arrived in a round of the protocol that is running.</summary>
    public void Report(ProtocolInfo protocol, long protocolRound)
    {
        if (!isCopying) return;
        var words = CollectCopies();
        var step = costs.PathOf(protocol.Name);
        var number = costs.Rounds + protocolRound;
        var wordBits = simulation.Bandwidth.WordBits;
        foreach (var (address, start) in slots)
        {
            Recording?.Add(number, (int)(address >> 32), (int)address, words.AsSpan(start), LengthAt(words, start));
            if (listeners.Count == 0) continue;
            var entry = start;
            var inbox = new Inbox { Log = ref words[0], Entries = ref entry, Occupied = 1, WordBits = wordBits };
            var reader = inbox.Open();
            while (reader.NextMessage())
            {
                var before = reader.Position;
                var content = protocol.Decode(ref reader);
                var message = new SentMessage(
                    number, (int)(address >> 32), (int)address, step, (int)(reader.Position - before), content)
                {
                    IsLost = words[start - 1] % 2 == 1,
                };
                foreach (var listener in listeners) listener.OnMessage(message);
            }
        }

        UpdateCopying();
    }

    static int LengthAt(ulong[] words, int entry) => (int)(words[entry - 1] / 2);

    void UpdateCopying()
    {
        listeners.RemoveAll(listener => !listener.IsListening);
        isCopying = simulation.Transport.Any(listeners.Count > 0 || Recording is not null);
        foreach (var recorder in Recorders) recorder.IsCopying = isCopying;
    }

    ulong[] CollectCopies()
    {
        // The last word is padding for the reader.
        ulong[] words = [.. simulation.Transport.Gather([.. Recorders.SelectMany(recorder => recorder.Copies)]), 0];
        foreach (var recorder in Recorders) recorder.Copies.Clear();
        slots.Clear();
        for (var at = 0; at < words.Length - 1; at += 2 + Mailbox.WordsFor(LengthAt(words, at + 2)))
            slots.Add((words[at], at + 2));
        slots.Sort();
        return words;
    }
}
