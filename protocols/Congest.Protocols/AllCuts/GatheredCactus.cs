using Congest.Sequential;

namespace Congest.Protocols;

/// <summary>What the leader has to tell the nodes of the cactus. A class goes by its least name.</summary>
sealed class GatheredCactus
{
    public GatheredCactus(GatheredGraph gathered)
    {
        var graph = gathered.ToGraph();
        var cactus = Cactus.Of(graph);
        List<long[]> classes = [.. cactus.Classes.Select(long[] (members) => [.. members.Select(graph.Id).Order()])];

        // Most nodes are either in one large class or each in its own, and those need not be listed.
        var largest = classes.MaxBy(members => members.Length)!;
        var omitsLargest = largest.Length > classes.Count(members => members.Length == 1);
        var listed = classes.Where(members => omitsLargest ? members != largest : members.Length > 1);
        Listed = [.. listed.OrderByDescending(members => members[0]).SelectMany(members => members)];

        var side = classes[LightestClass(cactus)][0];
        Summary = new CactusSummary(cactus.Value, cactus.CutCount ?? 0, side, omitsLargest ? largest[0] : null);
    }

    public CactusSummary Summary { get; }

    /// <summary>Some classes, each in ascending order. The classes themselves are in descending order.</summary>
    public IReadOnlyList<long> Listed { get; }

    // A cactus has a leaf, and a leaf is the side of a minimum cut.
    static int LightestClass(Cactus cactus)
    {
        var weights = new long[cactus.Classes.Count];
        foreach (var (from, to, weight) in cactus.CriticalEdges)
        {
            weights[cactus.ClassOf(from)] += weight;
            weights[cactus.ClassOf(to)] += weight;
        }

        return Array.IndexOf(weights, cactus.Value);
    }
}

/// <summary>What all nodes learn of the cactus, besides the listed classes.</summary>
/// <param name="Value">λ.</param>
/// <param name="Cuts">The number of minimum cuts, which is below n².</param>
/// <param name="Side">A class that is by itself a side of one.</param>
/// <param name="Unlisted">The class of the nodes that are not listed. Without it, each of them is a class.</param>
[Message]
readonly partial record struct CactusSummary(Weight Value, [Words(2)] long Cuts, NodeId Side, NodeId? Unlisted);
