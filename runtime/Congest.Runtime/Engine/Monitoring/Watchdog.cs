namespace Congest.Engine;

/// <summary>
/// Looks at the partitions from another thread, and tells once of a node whose code has not given way for a while.
/// </summary>
sealed class Watchdog : IDisposable
{
    // Counting looks, and not time, means that a process which was suspended does not seem stuck when it goes on.
    const int Looks = 10;

    readonly Lock gate = new();
    readonly Simulation simulation;
    readonly Action<StuckNode> onStuck;
    readonly Dictionary<(Partition, long Turn, StuckNode), int> timesSeen = [];
    readonly Timer timer;
    bool isOver;

    public Watchdog(Simulation simulation, TimeSpan patience, Action<StuckNode> onStuck)
    {
        this.simulation = simulation;
        this.onStuck = onStuck;
        var interval = TimeSpan.FromMilliseconds(Math.Clamp(patience.TotalMilliseconds / Looks, 1, int.MaxValue));
        timer = new Timer(_ => Look(), null, interval, interval);
    }

    public void Dispose()
    {
        lock (gate) isOver = true;
        timer.Dispose();
    }

    void Look()
    {
        lock (gate)
        {
            if (isOver || FindStuck() is not { } stuck) return;
            isOver = true;
            onStuck(stuck);
        }
    }

    StuckNode? FindStuck()
    {
        var before = timesSeen.ToDictionary();
        timesSeen.Clear();
        for (var watched = simulation; watched is not null; watched = watched.OfClusters)
        {
            foreach (var partition in watched.Partitions)
            {
                if (partition.RunningNode() is not { } node) continue;
                var position = (partition, partition.Turn, node);
                timesSeen[position] = before.GetValueOrDefault(position) + 1;
                if (timesSeen[position] > Looks) return node;
            }
        }

        return null;
    }
}
