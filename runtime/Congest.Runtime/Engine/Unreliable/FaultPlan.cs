namespace Congest.Engine;

/// <summary>
/// Says which messages are lost and which nodes are down. Each answer is a function of the seed and of what is asked,
/// so it is the same however the nodes are partitioned. Nodes are given by their index in the graph.
/// </summary>
sealed class FaultPlan
{
    readonly Dictionary<int, long> crashes = [];
    readonly HashSet<Drop> drops;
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

    public long CrashRound(int node) => crashes.GetValueOrDefault(node, long.MaxValue);

    public int[] CrashedBy(long round) =>
        [.. crashes.Where(crash => crash.Value <= round).Select(crash => crash.Key).Order()];

    public bool Loses(Drop message) =>
        message.Round >= CrashRound(message.To) || drops.Contains(message) || (loss > 0 && Draw(message) < loss);

    double Draw(Drop message)
    {
        var edge = SplitMix.Seed(seed, run: -3, (long)message.From << 32 | (uint)message.To);
        return SplitMix.ToFraction(SplitMix.Seed((long)edge, message.Round, message.Position));
    }
}
