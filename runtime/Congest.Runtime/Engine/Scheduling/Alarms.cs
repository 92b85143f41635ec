namespace Congest.Engine;

/// <summary>The rounds in which nodes have asked to wake.</summary>
sealed class Alarms
{
    readonly Dictionary<long, Sleepers> sleepers = [];
    readonly PriorityQueue<Sleepers, long> byRound = new();
    readonly Stack<Sleepers> spare = [];

    // Neighbouring nodes mostly ask for the same round.
    (long Round, Sleepers? Nodes) latest;

    /// <summary>The first round with a wake-up, or <see cref="long.MaxValue"/>.</summary>
    public long Next { get; private set; } = long.MaxValue;

    public void Set(int node, long round)
    {
        if (latest.Nodes is null || latest.Round != round) latest = (round, SleepersOf(round));
        latest.Nodes.Add(node);
    }

    /// <summary>
    /// Withdraws one wake-up, so that it keeps no run going. Its node is still rung if others wake in that round.
    /// </summary>
    public void Cancel(long round)
    {
        sleepers[round].Cancelled++;
        SkipCancelled();
    }

    /// <summary>Moves the nodes that wake in round <see cref="Next"/> into a set, and returns how many asked.</summary>
    public int Ring(SparseBitSet awake)
    {
        var nodes = byRound.Peek();
        var count = nodes.Count;
        foreach (var node in nodes) awake.Add(node);
        nodes.Cancelled = count;
        SkipCancelled();
        return count;
    }

    void SkipCancelled()
    {
        while (byRound.TryPeek(out var nodes, out var round))
        {
            Next = round;
            if (nodes.Cancelled < nodes.Count) return;
            nodes.Clear();
            nodes.Cancelled = 0;
            latest = default;
            spare.Push(byRound.Dequeue());
            sleepers.Remove(round);
        }

        Next = long.MaxValue;
    }

    Sleepers SleepersOf(long round)
    {
        if (sleepers.TryGetValue(round, out var nodes)) return nodes;
        nodes = spare.TryPop(out var used) ? used : [];
        sleepers[round] = nodes;
        byRound.Enqueue(nodes, round);
        Next = Math.Min(Next, round);
        return nodes;
    }

    sealed class Sleepers : List<int>
    {
        public int Cancelled { get; set; }
    }
}
