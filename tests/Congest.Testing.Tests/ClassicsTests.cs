using Classics;
using Congest.Graphs;

namespace Congest.Testing.Tests;

public class ClassicsTests
{
    static readonly ProtocolTest Test = new()
    {
        Families = [.. Family.Standard, new(
            "two pieces", (n, _) => Graph.FromEdges(n, GraphFamilies.Path(n).Edges.Where(edge => edge.To != n / 2)))],
        Sizes = [1, 2, 3, 6, 15, 60],
        Seeds = 6,
    };

    // Large enough that a logarithm cannot be mistaken for n.
    static readonly ProtocolTest LargeToo = Test with
    {
        Families = [.. Test.Families, new("long path", (n, _) => GraphFamilies.Path(50 * n), SmallestSize: 60)],
    };

    [Fact]
    public void Luby_finds_a_maximal_independent_set_in_logarithmic_rounds() => LargeToo.Check(trial =>
    {
        var result = LubyMis.Run(trial.Network);
        var inSet = Observer.Read(result.InSet);
        trial.ExpectEach(result.InSet, node => !trial.Graph.Neighbours(node).ToArray().Any(other => inSet[other]));
        trial.ExpectRoundsAtMost(2 * Phases(trial.Graph.EdgeCount + 1, surviving: 0.5) + 2);
    });

    [Fact]
    public void Colouring_is_proper_and_within_each_degree() => LargeToo.Check(trial =>
    {
        var colours = Observer.Read(Colouring.Run(trial.Network).Colour);
        Assert.All(trial.Graph.Edges, edge => Assert.NotEqual(colours[edge.From], colours[edge.To]));
        Assert.All(colours, (colour, node) => Assert.InRange(colour.Value, 0, trial.Graph.Neighbours(node).Length));
        trial.ExpectRoundsAtMost(2 * Phases(trial.Graph.NodeCount, surviving: 0.75));
    });

    [Fact]
    public void Bellman_Ford_agrees_with_Dijkstra() => (Test with { MaxWeight = 1000 }).Check(trial =>
    {
        var result = BellmanFord.Run(trial.Network, trial.OnlyAt(0));
        var distances = Dijkstra(trial.Graph);
        var byId = Enumerable.Range(0, distances.Length).ToDictionary(trial.Graph.Id, node => distances[node]);
        trial.ExpectEach(result.Distance, node => distances[node]);
        Assert.All(Observer.Read(result.Parent), (parent, node) =>
            Assert.Equal(
                node == 0 ? null : distances[node], parent is { } port ? byId[port.Neighbour] + port.Weight : null));
        trial.ExpectRoundsAtMost(trial.Graph.NodeCount);
    });

    [Fact]
    public void All_pairs_are_found_in_n_plus_D_rounds() => Test.Check(trial =>
    {
        foreach (var (node, hops) in Observer.Read(AllPairsBfs.Run(trial.Network).Hops).Index())
        {
            for (var source = 0; source < trial.Graph.NodeCount; source++)
                Assert.Equal(trial.Hops(source, node), hops.TryGetValue(trial.Graph.Id(source), out var found)
                    ? (int)found
                    : null);
        }

        trial.ExpectRoundsAtMost(trial.Graph.NodeCount + trial.Diameter);
    });

    [Fact]
    public void Each_is_under_sixty_lines()
    {
        var classics = Resources.In("classics/");
        Assert.Equal(4, classics.Count);
        Assert.All(classics, source => Assert.InRange(source.Count('\n'), 1, 59));
    }

    // By the papers' analyses, a phase leaves in expectation at most half of Luby's edges, and three quarters of the
    // uncoloured nodes. After this many phases, anything is left with a probability below 1/1000.
    static long Phases(int items, double surviving) => (long)Math.Ceiling(Math.Log(1000.0 * items, 1 / surviving));

    static Weight?[] Dijkstra(Graph graph)
    {
        var distances = new Weight?[graph.NodeCount];
        for (PriorityQueue<int, long> queue = new([(0, 0L)]); queue.TryDequeue(out var node, out var distance);)
        {
            if (distances[node] is not null) continue;
            distances[node] = distance;
            for (var at = 0; at < graph.Neighbours(node).Length; at++)
                queue.Enqueue(graph.Neighbours(node)[at], distance + graph.Weights(node)[at]);
        }

        return distances;
    }
}
