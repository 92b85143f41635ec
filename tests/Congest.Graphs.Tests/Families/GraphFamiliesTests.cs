using static Congest.Graphs.GraphFamilies;

namespace Congest.Graphs.Tests.Families;

public class GraphFamiliesTests
{
    [Fact]
    public void Fixed_families_have_their_size_and_diameter()
    {
        Assert.Equal((1, 0, 0), Shape(GraphFamilies.Path(1)));
        Assert.Equal((7, 6, 6), Shape(GraphFamilies.Path(7)));
        Assert.Equal((7, 7, 3), Shape(Cycle(7)));
        Assert.Equal((7, 6, 2), Shape(Star(7)));
        Assert.Equal((7, 21, 1), Shape(Complete(7)));
        Assert.Equal((15, 22, 6), Shape(Grid(3, 5)));
        Assert.Equal((15, 30, 3), Shape(Torus(3, 5)));
        Assert.Equal((16, 32, 4), Shape(Hypercube(4)));
        Assert.Equal((9, 15, 2), Shape(HeavyPath(9)));
        Assert.Equal(8 * 9 + 7, HeavyPath(9).TotalWeight);
    }

    [Fact]
    public void Regular_graphs_of_every_possible_small_size_are_regular_and_connected()
    {
        var cases = from n in Enumerable.Range(1, 22)
                    from degree in Enumerable.Range(0, n)
                    where degree >= Math.Min(2, n - 1) && n * degree % 2 == 0
                    from seed in Enumerable.Range(0, degree == 3 ? 300 : 5)
                    select (degree, graph: Regular(n, degree, seed));
        foreach (var (degree, graph) in cases)
        {
            Assert.All(Nodes(graph), node => Assert.Equal(degree, graph.Neighbours(node).Length));
            Assert.Equal(graph.EdgeCount, graph.TotalWeight);
            Assert.DoesNotContain(-1, Distances(graph, 0));
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    [InlineData(100)]
    public void Planted_halves_are_joined_by_distinct_edges(int crossing)
    {
        var graph = Planted(10, 4, crossing, seed: 1);
        Assert.Equal(crossing, graph.Edges.Count(edge => edge.From < 10 && edge.To >= 10));
        Assert.Equal((40 + crossing, 40 + crossing), (graph.EdgeCount, graph.TotalWeight));
    }

    [Fact]
    public void Random_connected_graphs_have_every_possible_number_of_edges()
    {
        for (var edges = 11; edges <= 66; edges++)
        {
            var graph = RandomConnected(12, edges, seed: edges);
            Assert.Equal((edges, edges), (graph.EdgeCount, graph.TotalWeight));
            Assert.DoesNotContain(-1, Distances(graph, 0));
        }
    }

    [Fact]
    public void The_sixteen_trees_on_four_nodes_are_equally_likely()
    {
        var counts = Enumerable.Range(0, 16_000).CountBy(seed => Text(RandomTree(4, seed))).ToList();
        Assert.Equal(16, counts.Count);
        Assert.All(counts, count => Assert.InRange(count.Value, 880, 1120));
    }

    [Fact]
    public void The_lower_bound_family_has_a_logarithmic_diameter()
    {
        var (nodes, _, diameter) = Shape(LowerBound(paths: 10, pathLength: 64, meet: false, seed: 1));
        Assert.Equal((10 * 64 + 127, 2 * 6 + 2), (nodes, diameter));
    }

    [Fact]
    public void Random_weights_fill_their_range_and_keep_the_names()
    {
        var named = WithScatteredIds(Torus(9, 9), 1).WithLabels(Enumerable.Range(0, 81).Select(node => $"n{node}"));
        var graph = WithRandomWeights(named, 3, 6, seed: 2);
        Assert.Equal([3, 4, 5, 6], graph.Edges.Select(edge => edge.Weight).Distinct().Order());
        Assert.Equal(named.Edges, graph.Edges.Select(edge => edge with { Weight = 1 }));
        Assert.Equal(Nodes(named).Select(named.Id), Nodes(graph).Select(graph.Id));
        Assert.Equal("n80", graph.Label(80));
        Assert.InRange(Nodes(graph).Max(graph.Id), 81, 81 * 81 - 1);
    }

    [Fact]
    public void Shuffling_moves_the_nodes_and_keeps_the_edges_between_labels()
    {
        var graph = WithRandomWeights(RandomConnected(30, 60, 1), 1, 100, 1);
        var shuffled = Shuffled(graph, 1);
        Assert.NotEqual(graph.Edges, shuffled.Edges);
        Assert.Equal(ByLabel(graph), ByLabel(shuffled));

        static IEnumerable<(string, string, long)> ByLabel(Graph g) => g.Edges
            .SelectMany(edge => new[] { edge, new Edge(edge.To, edge.From, edge.Weight) })
            .Select(edge => (g.Label(edge.From), g.Label(edge.To), edge.Weight)).Order();
    }

    [Fact]
    public void A_seed_gives_the_same_graph_everywhere()
    {
        Assert.Equal("02:7 06:9 07:5 15:3 16:5 17:9 23:5 24:2 34:8 36:5 45:3 57:2",
            Text(WithRandomWeights(Regular(8, 3, 7), 1, 9, 7)));
        Assert.NotEqual(Text(Regular(8, 3, 7)), Text(Regular(8, 3, 8)));
    }

    [Fact]
    public void Impossible_arguments_are_refused_with_their_cause()
    {
        Refused("at least 3 nodes, not 2", () => Cycle(2));
        Refused("not 2 by 9", () => Torus(2, 9));
        Refused("must be even", () => Regular(7, 3, 0));
        Refused("degree from 2 to 5, not 1", () => Regular(6, 1, 0));
        Refused("0 to 16 edges, not 17", () => Planted(4, 2, 17, 0));
        Refused("from 4 to 10 edges, not 3", () => RandomConnected(5, 3, 0));
        Refused("4,999,950,000 edges", () => Complete(100_000));
        Refused("The limit is", () => Grid(int.MaxValue, int.MaxValue));
        Refused("The limit is", () => LowerBound(int.MaxValue, int.MaxValue, true, 0));
        Refused("same length", () => LowerBound([true], [true, false], 4));
        Refused("62 bits", () => WithRandomWeights(Cycle(3), 0, long.MaxValue, 0));

        static void Refused(string cause, Func<Graph> build) =>
            Assert.Contains(cause, Assert.Throws<ArgumentException>(build).Message, StringComparison.Ordinal);
    }

    static string Text(Graph graph) => string.Join(' ', graph.Edges.Select(e => $"{e.From}{e.To}:{e.Weight}"));

    static IEnumerable<int> Nodes(Graph graph) => Enumerable.Range(0, graph.NodeCount);

    static (int Nodes, int Edges, int Diameter) Shape(Graph graph) =>
        (graph.NodeCount, graph.EdgeCount, Nodes(graph).Max(node => Distances(graph, node).Max()));

    static int[] Distances(Graph graph, int source)
    {
        int[] distances = [.. Nodes(graph).Select(node => node == source ? 0 : -1)];
        var queue = new Queue<int>([source]);
        while (queue.TryDequeue(out var node))
        {
            foreach (var neighbour in graph.Neighbours(node))
            {
                if (distances[neighbour] >= 0) continue;
                distances[neighbour] = distances[node] + 1;
                queue.Enqueue(neighbour);
            }
        }

        return distances;
    }
}
