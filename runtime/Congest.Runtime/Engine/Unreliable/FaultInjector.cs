namespace Congest.Engine;

/// <summary>The faults of one partition in one run, by its own numbers for nodes and rounds.</summary>
sealed class FaultInjector(FaultPlan plan, Slice slice, long firstRound)
{
    readonly Queue<int> toCrash = new(Enumerable.Range(0, slice.Ids.Length)
        .Where(node => plan.CrashRound(slice.GraphNodes[node]) != long.MaxValue)
        .OrderBy(node => plan.CrashRound(slice.GraphNodes[node])));

    public long CrashRound(int node) => plan.CrashRound(slice.GraphNodes[node]) - firstRound;

    public bool IsDown(int node, long round) => CrashRound(node) <= round;

    public bool Loses(in Packet packet, int position, long round) =>
        plan.Loses(new(packet.Sender, slice.GraphNodes[packet.To], firstRound + round, position));

    /// <summary>Gives each node that is down in this round, once.</summary>
    public bool TryTakeCrashed(long round, out int node)
    {
        if (!toCrash.TryPeek(out node) || !IsDown(node, round)) return false;
        toCrash.Dequeue();
        return true;
    }
}
