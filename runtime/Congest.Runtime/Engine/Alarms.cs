namespace Congest.Engine;

/// <summary>The rounds in which nodes have asked to wake.</summary>
sealed class Alarms
{
    readonly Dictionary<long, List<int>> sleepers = [];
    readonly PriorityQueue<List<int>, long> byRound = new();
    readonly Stack<List<int>> spare = [];

    // Neighbouring nodes mostly ask for the same round.
    (long Round, List<int>? Nodes) latest;

    /// <summary>The first round with a wake-up, or <see cref="long.MaxValue"/>.</summary>
    public long Next { get; private set; } = long.MaxValue;

    public void Set(int node, long round)
    {
        if (latest.Nodes is null || latest.Round != round) latest = (round, SleepersOf(round));
        latest.Nodes.Add(node);
    }

    /// <summary>Moves the nodes that wake in round <see cref="Next"/> into a set, and returns how many asked.</summary>
    public int Ring(SparseBitSet awake)
    {
        var nodes = byRound.Dequeue();
        var count = nodes.Count;
        foreach (var node in nodes) awake.Add(node);
        nodes.Clear();
        spare.Push(nodes);
        sleepers.Remove(Next);
        latest = default;
        Next = byRound.TryPeek(out _, out var round) ? round : long.MaxValue;
        return count;
    }

    public void Clear()
    {
        sleepers.Clear();
        byRound.Clear();
        (latest, Next) = (default, long.MaxValue);
    }

    List<int> SleepersOf(long round)
    {
        if (sleepers.TryGetValue(round, out var nodes)) return nodes;
        sleepers[round] = nodes = spare.TryPop(out var used) ? used : [];
        byRound.Enqueue(nodes, round);
        Next = Math.Min(Next, round);
        return nodes;
    }
}
