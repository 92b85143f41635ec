using Congest.Graphs;

namespace Congest.Testing;

/// <summary>A kind of graph to test on.</summary>
/// <param name="Name">The name for a failure's report.</param>
/// <param name="Draw">Makes a graph from a seed, with about the given number of nodes.</param>
/// <param name="SmallestSize">The size below which the family is skipped.</param>
public sealed record Family(string Name, Func<int, long, Graph> Draw, int SmallestSize = 2)
{
    /// <summary>Connected graphs that between them have long paths, hubs, ties, short cycles and none.</summary>
    public static IReadOnlyList<Family> Standard { get; } =
    [
        new("path", (n, _) => GraphFamilies.Path(n), SmallestSize: 1),
        new("cycle", (n, _) => GraphFamilies.Cycle(n), SmallestSize: 3),
        new("star", (n, _) => GraphFamilies.Star(n), SmallestSize: 3),
        new("clique", (n, _) => GraphFamilies.Complete(n), SmallestSize: 4),
        new("grid", (n, _) => GraphFamilies.Grid((int)Math.Sqrt(n), n / (int)Math.Sqrt(n)), SmallestSize: 4),
        new("random tree", GraphFamilies.RandomTree, SmallestSize: 4),
        new("sparse random", (n, seed) => GraphFamilies.RandomConnected(n, n + n / 4, seed), SmallestSize: 4),
        new(
            "dense random",
            (n, seed) => GraphFamilies.RandomConnected(n, (int)((long)n * n / 4), seed),
            SmallestSize: 5),
    ];
}
