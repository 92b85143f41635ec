using Congest.Graphs;

namespace Congest.Hosting;

/// <summary>A graph for each size and seed.</summary>
sealed class SweepGraphs
{
    readonly List<(int Asked, Graph First)> sizes;
    readonly Func<int, long, Graph> build;
    readonly long firstSeed;
    readonly int seeds;

    /// <summary>Builds one of each size, so that a size that the family lacks is refused before any long run.</summary>
    public SweepGraphs(IEnumerable<int> sizes, long firstSeed, int seeds, Func<int, long, Graph> build)
    {
        this.firstSeed = firstSeed;
        this.seeds = seeds;
        this.build = build;
        this.sizes =
            [.. sizes.Select(nodes => (nodes, Build(nodes, firstSeed))).DistinctBy(size => size.Item2.NodeCount)];
    }

    public long Count => (long)sizes.Count * seeds;

    /// <summary>The size that gives a graph of so many nodes.</summary>
    public int AskedFor(Graph graph) => sizes.Find(size => size.First.NodeCount == graph.NodeCount).Asked;

    public IEnumerable<(GraphInput Input, long Seed)> All()
    {
        foreach (var (nodes, graph) in sizes)
        {
            var first = Named(graph);
            yield return (first, firstSeed);
            for (var step = 1; step < seeds; step++)
            {
                var next = Named(Build(nodes, firstSeed + step));
                if (HasSameLinks(graph, next.Graph)) next.Extent = first.Extent;
                yield return (next, firstSeed + step);
            }
        }
    }

    static GraphInput Named(Graph graph) => new("the generated graph", graph);

    static bool HasSameLinks(Graph one, Graph other) => one.NodeCount == other.NodeCount &&
        Enumerable.Range(0, one.NodeCount).All(node => one.Neighbours(node).SequenceEqual(other.Neighbours(node)));

    Graph Build(int nodes, long seed) => build(nodes, seed) is var graph && graph.Components().Max() == 0
        ? graph
        : throw new AppException("Those graphs are disconnected, so they have no diameter.");
}
