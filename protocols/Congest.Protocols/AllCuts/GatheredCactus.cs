using Congest.Sequential;

namespace Congest.Protocols;

/// <summary>
/// What the leader has to tell the nodes of the cactus. It lists as few names as it can, and a rule gives the others
/// their classes. A class goes by the least of its names that is listed, or else by its least.
/// </summary>
sealed class GatheredCactus
{
    public GatheredCactus(GatheredGraph gathered, bool givesTree)
    {
        var graph = gathered.ToGraph();
        var cactus = Cactus.Of(graph);
        List<long[]> classes = [.. cactus.Classes.Select(long[] (members) => [.. members.Select(graph.Id).Order()])];
        var largest = classes.MaxBy(members => members.Length)!;

        Dictionary<Unlisted, List<long[]>> choices = new()
        {
            [Unlisted.Alone] = classes.ConvertAll(members => members.Length > 1 ? members : []),
            [Unlisted.InLargest] = classes.ConvertAll(members => members != largest ? members : []),
        };
        if (givesTree) choices[Unlisted.WithParent] = classes.ConvertAll(members => Topmost(members, gathered));
        var (rule, listed) = choices.MinBy(choice => choice.Value.Sum(names => names.Length));

        Listed = [.. listed.OrderByDescending(names => names.FirstOrDefault()).SelectMany(names => names)];
        var side = LightestClass(cactus);
        var sideLabel = listed[side].FirstOrDefault(classes[side][0]);
        Summary = new CactusSummary(cactus.Value, cactus.CutCount ?? 0, sideLabel, largest[0], rule);
    }

    public CactusSummary Summary { get; }

    /// <summary>Names, which rise within a class. The classes themselves are in falling order.</summary>
    public IReadOnlyList<long> Listed { get; }

    static long[] Topmost(long[] members, GatheredGraph tree) =>
        [.. members.Where(name => tree.ParentOf(name) is not { } up || Array.BinarySearch(members, up) < 0)];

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

/// <summary>Where a node belongs if its name is not listed.</summary>
enum Unlisted { Alone, InLargest, WithParent }

/// <summary>What all nodes learn of the cactus, besides the listed names.</summary>
/// <param name="Value">λ.</param>
/// <param name="Cuts">The number of minimum cuts, which is below n².</param>
/// <param name="Side">A class that is by itself a side of one.</param>
/// <param name="Largest">The least name in the largest class.</param>
/// <param name="Unlisted">The rule for the other names.</param>
[Message]
readonly partial record struct CactusSummary(
    Weight Value, [Words(2)] long Cuts, NodeId Side, NodeId Largest, Unlisted Unlisted);
