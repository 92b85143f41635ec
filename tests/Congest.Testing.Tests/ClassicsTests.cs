using Classics;
using Congest.Graphs;

namespace Congest.Testing.Tests;

public partial class ClassicsTests
{
    static readonly ProtocolTest Test = new()
    {
        Families = [.. Family.Standard, new(
            "two pieces", (n, _) => Graph.FromEdges(n, GraphFamilies.Path(n).Edges.Where(edge => edge.To != n / 2)))],
        Sizes = [1, 2, 3, 6, 15, 60],
        Seeds = 6,
    };

    static readonly ProtocolTest WeightedBroadcast =
        Test with { MaxWeight = 1000, Options = new() { Model = Model.BroadcastCongest } };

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
    public void Bellman_Ford_agrees_with_Dijkstra() => WeightedBroadcast.Check(trial =>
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
    public void The_matching_is_maximal() => LargeToo.Check(trial =>
    {
        var (graph, partners) = (trial.Graph, Observer.Read(MaximalMatching.Run(trial.Network).Partner));
        var mutual = graph.Edges.Count(edge =>
            partners[edge.From]?.Neighbour == graph.Id(edge.To) && partners[edge.To]?.Neighbour == graph.Id(edge.From));
        Assert.Equal(2 * mutual, partners.Count(partner => partner is not null));
        Assert.All(graph.Edges, edge => Assert.NotNull(partners[edge.From] ?? partners[edge.To]));
        trial.ExpectRoundsAtMost(3 * Phases(graph.EdgeCount + 1, surviving: 0.75));
    });

    [Fact]
    public void Each_node_joins_the_centre_with_the_greatest_lead() => Test.Check(trial =>
    {
        var result = Decomposition.Run(trial.Network, beta: 0.3);
        var shifts = Observer.Read(result.Shift);
        trial.ExpectEach(result.Best, node => Enumerable.Range(0, shifts.Length)
            .Where(centre => trial.Hops(centre, node) is not null)
            .Max(centre => ((Real)(shifts[centre] - trial.Hops(centre, node)!.Value), (NodeId)trial.Graph.Id(centre))));
        trial.ExpectRoundsAtMost((long)shifts.Max() + 1);
    });

    [Fact]
    public void The_decomposition_cuts_few_edges()
    {
        var graph = GraphFamilies.Grid(70, 70);
        var best = Observer.Read(Decomposition.Run(new Network(graph), beta: 0.2).Best);
        var cut = graph.Edges.Count(edge => best[edge.From].Centre != best[edge.To].Centre);
        Assert.InRange(cut, 1, 0.2 * graph.EdgeCount);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    public void The_spanner_keeps_its_stretch(int k) => (Test with { MaxWeight = 20, Seeds = 3 }).Check(trial =>
    {
        var spanner = SpannerOf(trial.Network, k);
        foreach (var edges in trial.Graph.Edges.GroupBy(edge => edge.From))
        {
            var distances = Dijkstra(spanner, edges.Key);
            Assert.All(edges, edge => Assert.InRange<long>(distances[edge.To]!.Value, 0, (2 * k - 1) * edge.Weight));
        }

        trial.ExpectRoundsAtMost(k);
    });

    [Fact]
    public void The_spanner_of_a_clique_is_sparse()
    {
        var clique = GraphFamilies.WithRandomWeights(GraphFamilies.Complete(216), 1, 1000, seed: 1);
        Assert.InRange(SpannerOf(new Network(clique), k: 3).EdgeCount, 215, 3 * 216 * 6);
    }

    [Fact]
    public void Triangles_are_counted_beyond_a_word() => (Test with { Families = Family.Standard }).Check(trial =>
    {
        var graph = trial.Graph;
        var corners = graph.Edges.Sum(edge =>
            graph.Neighbours(edge.From).ToArray().Intersect(graph.Neighbours(edge.To).ToArray()).Count());
        Assert.Equal(corners / 3, TriangleCount.Of(trial.Network));
    });

    [Fact]
    public void PageRank_agrees_with_power_iteration() => (Test with { Sizes = [2, 6, 15], Seeds = 2 }).Check(trial =>
    {
        var graph = trial.Graph;
        var ranks = new double[graph.NodeCount];
        for (var step = 0; step < 100; step++)
        {
            ranks = [.. ranks.Select((_, node) => 0.15 / ranks.Length + 0.85 * graph.Neighbours(node).ToArray()
                .Sum(other => ranks[other] / graph.Neighbours(other).Length))];
        }

        var estimates = Observer.Read(PageRank.Run(trial.Network, walks: 100_000L).Rank);
        Assert.All(estimates, (estimate, node) => Assert.InRange(estimate / ranks[node], 0.98, 1.02));
        trial.ExpectRoundsAtMost(Phases(100_000 * graph.NodeCount, surviving: 0.85));
    });

    static Graph SpannerOf(Network network, int k)
    {
        var (graph, added) = (Observer.Graph(network), Observer.Read(Spanner.Run(network, k).Added));
        return Graph.FromEdges(
            graph.NodeCount, graph.Edges.Where(edge => Adds(edge.From, edge.To) || Adds(edge.To, edge.From)));

        bool Adds(int node, int other) => added[node].Any(port => port.Neighbour == graph.Id(other));
    }

    // By the papers' analyses, a phase leaves in expectation at most half of Luby's edges, and three quarters of the
    // uncoloured nodes. After this many phases, anything is left with a probability below 1/1000. The matching is
    // held to the same three quarters, which is more than its analysis promises.
    static long Phases(int items, double surviving) => (long)Math.Ceiling(Math.Log(1000.0 * items, 1 / surviving));

    static Weight?[] Dijkstra(Graph graph, int source = 0)
    {
        var distances = new Weight?[graph.NodeCount];
        for (PriorityQueue<int, long> queue = new([(source, 0L)]); queue.TryDequeue(out var node, out var distance);)
        {
            if (distances[node] is not null) continue;
            distances[node] = distance;
            for (var at = 0; at < graph.Neighbours(node).Length; at++)
                queue.Enqueue(graph.Neighbours(node)[at], distance + graph.Weights(node)[at]);
        }

        return distances;
    }
}
