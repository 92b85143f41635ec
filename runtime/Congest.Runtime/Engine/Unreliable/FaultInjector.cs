using System.Runtime.CompilerServices;

namespace Congest.Engine;

/// <summary>The faults of one partition in one run, by its own numbers for nodes and rounds.</summary>
sealed class FaultInjector
{
    readonly FaultPlan plan;
    readonly Slice slice;
    readonly int[] graphNodes;
    readonly ulong[] linkKeys;
    readonly bool hasChosenFaults;
    readonly long firstRound;

    // By node, in the rounds of the whole network.
    readonly long[] crashRounds;
    readonly Queue<int> toCrash;

    public FaultInjector(FaultPlan plan, Slice slice, long firstRound)
    {
        this.plan = plan;
        this.firstRound = firstRound;
        this.slice = slice;
        graphNodes = slice.GraphNodes;
        linkKeys = plan.KeysOf(slice);
        crashRounds = Array.ConvertAll(graphNodes, plan.CrashRound);
        toCrash = new(Enumerable.Range(0, graphNodes.Length)
            .Where(node => crashRounds[node] != long.MaxValue)
            .OrderBy(node => crashRounds[node]));
        hasChosenFaults = toCrash.Count > 0 || plan.HasDrops;
    }

    public long CrashRound(int node) => crashRounds[node] - firstRound;

    public bool IsDown(int node, long round) => CrashRound(node) <= round;

    /// <summary>Whether a message from a node of the graph to one of this partition never arrives.</summary>
    public bool Loses(int sender, int node, int position, long round) =>
        IsDown(node, round) || IsDropped(sender, node, position, round) ||
        plan.LosesByChance(plan.KeyOf(sender, graphNodes[node]), firstRound + round, position);

    /// <summary>The same for a message that arrives in a slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool LosesAt(int slot, int position, long round)
    {
        if (linkKeys.Length > 0 && plan.LosesByChance(linkKeys[slot], firstRound + round, position)) return true;
        if (!hasChosenFaults) return false;
        var node = slice.OwnerOf(slot);
        return IsDown(node, round) || IsDropped(slice.GraphNeighbours[slot], node, position, round);
    }

    /// <summary>Gives each node that is down in this round, once.</summary>
    public bool TryTakeCrashed(long round, out int node)
    {
        if (!toCrash.TryPeek(out node) || !IsDown(node, round)) return false;
        toCrash.Dequeue();
        return true;
    }

    bool IsDropped(int sender, int node, int position, long round) =>
        plan.HasDrops && plan.Drops(new(sender, graphNodes[node], firstRound + round, position));
}
