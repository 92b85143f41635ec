namespace Congest.Engine;

/// <summary>
/// Looks at the partitions from another thread, and tells once of a node whose code has not given way for a while.
/// </summary>
sealed class Watchdog : IDisposable
{
    // Counting looks, and not time, means that a process which was suspended does not seem stuck when it goes on.
    const int Looks = 10;

    readonly Lock gate = new();
    readonly Partition[] partitions;
    readonly Action<StuckNode> onStuck;
    readonly (long Turn, StuckNode? Node, int Looks)[] lastSeen;
    readonly Timer timer;
    bool isOver;

    public Watchdog(Partition[] partitions, TimeSpan patience, Action<StuckNode> onStuck)
    {
        this.partitions = partitions;
        this.onStuck = onStuck;
        lastSeen = new (long, StuckNode?, int)[partitions.Length];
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
        for (var i = 0; i < partitions.Length; i++)
        {
            var turn = partitions[i].Turn;
            var node = partitions[i].RunningNode();
            var isSame = node is not null && node == lastSeen[i].Node && turn == lastSeen[i].Turn;
            lastSeen[i] = (turn, node, isSame ? lastSeen[i].Looks + 1 : 0);
            if (lastSeen[i].Looks == Looks) return node;
        }

        return null;
    }
}
