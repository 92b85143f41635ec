namespace Congest.Engine;

/// <summary>One run of one protocol on all partitions: the loop over its rounds, and what its ending costs.</summary>
sealed class Execution(
    Simulation simulation, Topology topology, RunSettings run, Until until, ProtocolNode[] nodes,
    TrafficMonitor? monitor)
{
    readonly Scheduler[] schedulers =
    [
        .. simulation.Partitions.Select((partition, i) =>
            new Scheduler(partition, topology.Slices[i], run, nodes, monitor?.Recorders[i])),
    ];

    RoundStatus status;

    /// <summary>The last round in which anything happened.</summary>
    public long LastRound { get; private set; }

    public bool WasCancelled { get; private set; }

    /// <summary>
    /// Whether the pieces of the network announced different ends. <see cref="ChargedRounds"/> finds out.
    /// </summary>
    public bool HasSeveralEnds { get; private set; }

    /// <summary>This process's nodes whose programs had not returned when the protocol ended.</summary>
    public WaitingNode[] FindWaiting() => [.. schedulers.SelectMany(scheduler => scheduler.FindWaiting(LastRound))];

    /// <summary>What all processes have of such nodes. A cancelled run says nothing about its programs.</summary>
    public UnfinishedPrograms? Summarise(WaitingNode[] waiting)
    {
        if (!run.Protocol.HasProgram || WasCancelled) return null;
        var count = simulation.Transport.Reduce((long)waiting.Length, static (one, other) => one + other);
        if (count == 0) return null;
        WaitingNode[] localFirst = waiting is [] ? [] : [waiting.MinBy(node => node.Node)];
        var first = simulation.Transport.Gather(localFirst).MinBy(node => node.Node);
        var metDeadline = status.Next != long.MaxValue || LastRound == run.Deadline;
        return new(count, first, metDeadline ? run.Deadline : null);
    }

    public void Run()
    {
        long work = nodes.Length;
        for (long busyRounds = 0; ; busyRounds++)
        {
            simulation.CountBusyRound(run.Protocol.Name);
            RunDuePartitions(work);
            work = EndRound();
            if (status.Faulted) throw simulation.Fail(FirstLocalFault());
            monitor?.Report(run.Protocol, LastRound);
            WasCancelled = status.Cancelled;
            if (WasCancelled || status.Next == long.MaxValue || status.Next > run.Deadline) break;
            LastRound = status.Next;
            RequireWithinLimit(busyRounds);
        }

        foreach (var scheduler in schedulers) scheduler.Finish();
    }

    /// <summary>What the edges carried. A cancelled run does not carry what its last round sent.</summary>
    public Traffic Traffic()
    {
        Traffic total = default;
        foreach (var scheduler in schedulers)
            total += WasCancelled && scheduler.Round == LastRound ? scheduler.Carried : scheduler.Sent;
        return simulation.Transport.Reduce(total, static (one, other) => one + other);
    }

    /// <summary>The round by which every node knows that the protocol has ended.</summary>
    public long ChargedRounds()
    {
        if (WasCancelled || !until.IsCharged) return LastRound;
        if (until.IsAnnounced) return Math.Min(run.Deadline, AnnouncedRound());
        var fellQuiet = status.Next == long.MaxValue;
        return fellQuiet && until.Detector is { Height: var height }
            ? Math.Min(run.Deadline, LastRound + 2 * height + 1)
            : run.Deadline;
    }

    void RequireWithinLimit(long busyRounds)
    {
        var isOver = simulation.Options.RoundLimit is { } limit
            ? LastRound > limit
            : busyRounds > simulation.UsualRoundLimit;
        if (!isOver) return;
        throw Violation(
            $"is still running in round {LastRound}.{WhoIsLeft()} If it is meant to, raise NetworkOptions.RoundLimit.");
    }

    // Often a few nodes keep asking a neighbour whose program has returned, and so will never answer.
    string WhoIsLeft()
    {
        if (Summarise(FindWaiting()) is not { First: var first } left) return "";
        var ids = simulation.Transport.Gather([.. schedulers.SelectMany(scheduler => scheduler.Slice.Ids)]);
        var id = ids[Array.IndexOf(simulation.GraphNodes, first.Node)];
        return $" {simulation.NodeCount - left.Count} of {simulation.NodeCount} programs have ended, "
            + $"and node {id} is waiting in {first.Method}, line {first.Line}.";
    }

    ProtocolException? FirstLocalFault() => Array.Find(schedulers, scheduler => scheduler.Fault is not null)?.Fault;

    void RunDuePartitions(long work)
    {
        if (Workers.AreWorthWaking(work) && CountDue() > 1)
        {
            simulation.Workers.ForEach(partition => RunIfDue(partition.Scheduler!));
            return;
        }

        foreach (var scheduler in schedulers) RunIfDue(scheduler);
    }

    void RunIfDue(Scheduler scheduler)
    {
        if (scheduler.IsDue(LastRound)) scheduler.RunRound(LastRound);
    }

    int CountDue()
    {
        var due = 0;
        foreach (var scheduler in schedulers)
        {
            if (scheduler.IsDue(LastRound)) due++;
        }

        return due;
    }

    // Agrees with the other processes on what comes next, and returns a guess at how much work that is.
    long EndRound()
    {
        var next = long.MaxValue;
        var work = 0L;
        var faulted = false;
        foreach (var scheduler in schedulers)
        {
            next = Math.Min(next, scheduler.NextRound);
            if (scheduler.Round != LastRound) continue;
            work += scheduler.Activity;
            faulted |= scheduler.Fault is not null;
        }

        var local = new RoundStatus(next, faulted, simulation.Options.Cancellation.IsCancellationRequested);
        status = simulation.Transport.Exchange(simulation.Partitions, local);
        return work;
    }

    long AnnouncedRound()
    {
        var local = AnnouncedEnd.None;
        foreach (var scheduler in schedulers) scheduler.ExcuseCrashed(LastRound);
        foreach (var scheduler in schedulers) local += scheduler.Announcements.Summary;
        var (announced, earliest, latest) = simulation.Transport.Reduce(local, static (one, other) => one + other);
        if (announced < simulation.NodeCount)
            throw Violation($"fell quiet, but only {announced} of {simulation.NodeCount} nodes had called EndAt.");

        if (earliest == long.MaxValue) return LastRound;

        // The pieces of a disconnected network cannot hear of each other, so each has its own end.
        if (earliest != latest && topology.IsConnected)
            throw Violation($"has nodes that announced different ends, from round {earliest} to round {latest}.");
        HasSeveralEnds = earliest != latest;
        return latest >= LastRound
            ? latest
            : throw Violation($"announced its end for round {latest}, but was still running in round {LastRound}.");
    }

    ProtocolException Violation(string cause) => simulation.Fail(Errors.Violation(run.Protocol.Name, cause));
}
