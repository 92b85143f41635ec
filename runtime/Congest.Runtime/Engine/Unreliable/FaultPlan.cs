using System.Runtime.CompilerServices;

namespace Congest.Engine;

/// <summary>
/// Says which messages are lost and which nodes are down. Each answer is a function of the seed and of what is asked,
/// so it is the same however the nodes are partitioned. Nodes are given by their index in the graph.
/// </summary>
sealed class FaultPlan
{
    readonly Dictionary<int, long> crashes = [];
    readonly HashSet<Drop> drops;
    readonly ConditionalWeakTable<Slice, ulong[]> keys = [];
    readonly double loss;
    readonly long seed;

    public FaultPlan(NetworkOptions options, int nodes)
    {
        drops = [.. options.Drops];
        loss = options.Loss;
        seed = options.Seed;
        foreach (var crash in options.Crashes)
        {
            Require(crash, IsNode(crash.Node) && crash.Round >= 0);
            crashes[crash.Node] = Math.Min(crash.Round, CrashRound(crash.Node));
        }

        foreach (var drop in drops)
            Require(drop, IsNode(drop.From) && IsNode(drop.To) && drop is { Round: > 0, Position: >= 0 });

        bool IsNode(int node) => (uint)node < nodes;

        void Require(object fault, bool isPossible)
        {
            if (isPossible) return;
            throw new ArgumentException(
                $"{fault} cannot happen. Nodes have the indices 0 to {nodes - 1}, they start in round 0, and the "
                + "first messages arrive in round 1.",
                nameof(options));
        }
    }

    public bool HasDrops => drops.Count > 0;

    public long CrashRound(int node) => crashes.GetValueOrDefault(node, long.MaxValue);

    public int[] CrashedBy(long round) =>
        [.. crashes.Where(crash => crash.Value <= round).Select(crash => crash.Key).Order()];

    /// <summary>What all the random draws of one link have in common. It is most of the work of each.</summary>
    public ulong KeyOf(int from, int to) => SplitMix.Mix(SplitMix.Seed(seed, run: -3, (long)from << 32 | (uint)to));

    /// <summary>The key of the link into each slot, kept for all runs. Empty if there is no random loss.</summary>
    public ulong[] KeysOf(Slice slice) => loss == 0 ? [] : keys.GetValue(slice, FindKeys);

    public bool LosesByChance(ulong linkKey, long round, int position) => loss > 0 &&
        SplitMix.ToFraction(SplitMix.Mix(SplitMix.Mix(linkKey ^ (ulong)round) ^ (ulong)position)) < loss;

    public bool Drops(Drop message) => drops.Contains(message);

    ulong[] FindKeys(Slice slice)
    {
        var found = new ulong[slice.Ports.Length];
        for (var slot = 0; slot < found.Length; slot++)
            found[slot] = KeyOf(slice.GraphNeighbours[slot], slice.GraphNodes[slice.OwnerOf(slot)]);
        return found;
    }
}
