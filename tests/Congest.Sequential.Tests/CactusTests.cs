using Congest.Graphs;
using static Congest.Graphs.GraphFamilies;

namespace Congest.Sequential.Tests;

public class CactusTests
{
    [Fact]
    public void The_count_the_classes_and_the_list_are_those_of_trying_every_side()
    {
        var withEmptyNodes = 0;
        foreach (var graph in SmallGraphs())
        {
            var cactus = Cactus.Of(graph);
            var expected = MinimumSides(graph);

            Assert.Equal(Reference.Weigh(graph, expected[0]), cactus.Value);
            Assert.Equal(cactus.Value > 0 ? expected.Count : null, cactus.CutCount);
            Assert.Equal(Spelt(expected), Spelt(cactus.Sides));
            var classes = Nodes(graph).GroupBy(node => string.Concat(expected.Select(side => side.Contains(node))));
            Assert.Equal(classes.Select(members => members.ToArray()), cactus.Classes);
            Assert.All(Nodes(graph), node => Assert.Contains(node, cactus.Classes[cactus.ClassOf(node)]));
            Assert.Equal(
                graph.Edges.Where(edge => expected.Any(side => side.Contains(edge.From) != side.Contains(edge.To))),
                cactus.CriticalEdges);
            if (cactus.ToGraph().NodeCount > cactus.Classes.Count) withEmptyNodes++;
        }

        Assert.InRange(withEmptyNodes, 100, int.MaxValue);
    }

    [Fact]
    public void The_minimum_cuts_of_the_cactus_are_those_of_the_graph()
    {
        foreach (var graph in SmallGraphs().Take(600))
        {
            var cactus = Cactus.Of(graph);
            var shape = cactus.ToGraph();
            var shown = MinimumSides(shape).Select(side =>
                Smaller(graph, [.. Nodes(graph).Where(node => side.Contains(cactus.ClassOf(node)))]));
            Assert.Equal(Spelt(cactus.Sides), Spelt(shown).Distinct());
            Assert.Equal(cactus.Value > 0 ? 2 : 0, Reference.MinimumCut(shape));
        }
    }

    [Fact]
    public void The_classes_are_those_of_maximum_flows_between_nodes()
    {
        for (var seed = 0; seed < 24; seed++)
        {
            var graph = TiedGraphs.Any(seed, 300);
            var cactus = Cactus.Of(graph);

            Assert.Equal(ClassesByFlows(graph, Reference.MinimumCut(graph)), cactus.Classes);
        }
    }

    [Fact]
    public void The_most_even_side_is_the_largest_in_the_list()
    {
        for (var seed = 0; seed < 400; seed++)
        {
            var graph = TiedGraphs.Any(seed, 60);
            var cactus = Cactus.Of(graph);
            if (cactus.Value == 0)
            {
                Assert.Null(cactus.MostEvenSide());
                continue;
            }

            Assert.Equal(cactus.Sides.Max(side => side.Count), cactus.MostEvenSide()!.Count);
            Assert.Equal(cactus.Value, Reference.Weigh(graph, cactus.MostEvenSide()!));
        }
    }

    [Fact]
    public void The_classes_alone_give_the_same_cuts_in_the_same_order()
    {
        for (var seed = 0; seed < 400; seed++)
        {
            var graph = TiedGraphs.Any(seed, 40);
            var whole = Cactus.Of(graph);
            var grouped = Cactus.Of(graph, [.. Nodes(graph).Select(node => 1000L - whole.ClassOf(node))]);
            Assert.Equal(whole.Sides.Take(1000), grouped.Sides.Take(1000));
            Assert.Equal(whole.MostEvenSide(), grouped.MostEvenSide());
        }
    }

    [Fact]
    public void Groups_rule_out_the_cuts_that_divide_them()
    {
        Assert.Equal(["0 1", "2", "3"], Spelt(Cactus.Of(Cycle(4), [7, 7, 8, 9]).Sides));
        Assert.Equal(4, Cactus.Of(Cycle(4), [7, 8, 7, 8]).Value);
        Assert.Throws<ArgumentException>(() => Cactus.Of(Cycle(4), [7, 7, 7, 7]));
        Assert.Throws<ArgumentException>(() => Cactus.Of(Cycle(4), [7, 8]));
    }

    [Fact]
    public void A_long_cycle_has_more_cuts_than_could_be_listed()
    {
        var cactus = Cactus.Of(Shuffled(Cycle(100_000), 1));
        Assert.Equal(4_999_950_000, cactus.CutCount);
        Assert.Equal(100, cactus.Sides.Take(100).Count());
        Assert.Equal(50_000, cactus.MostEvenSide()!.Count);
    }

    [Fact]
    public void Large_graphs_with_deep_nesting_or_hubs_are_counted()
    {
        Assert.Equal(49_999, Cactus.Of(Path(50_000)).CutCount);
        Assert.Equal(49_999, Cactus.Of(Shuffled(Star(50_000), 1)).CutCount);
        Assert.Equal(19_999 + 4, Cactus.Of(Grid(2, 20_000)).CutCount);
        Assert.Equal(10_000, Cactus.Of(Torus(100, 100)).CutCount);
        Assert.Equal(200, Cactus.Of(Complete(200)).CutCount);
    }

    [Fact]
    public void One_edge_can_hold_the_whole_of_the_largest_total() =>
        Assert.Equal(1, Cactus.Of(Graph.FromEdges(2, [new Edge(0, 1, Graph.MaxTotalWeight)])).CutCount);

    [Fact]
    public void A_cancelled_search_gives_no_cactus() =>
        Assert.Throws<OperationCanceledException>(() => Cactus.Of(Cycle(9), new CancellationToken(canceled: true)));

    [Fact]
    public void One_node_has_no_cut() => Assert.Throws<ArgumentException>(() => Cactus.Of(Star(1)));

    static IEnumerable<Graph> SmallGraphs() =>
        Enumerable.Range(0, 1500).Select(seed => TiedGraphs.Any(seed, 11)).Concat(TestGraphs.Many(200, 7));

    static IEnumerable<int> Nodes(Graph graph) => Enumerable.Range(0, graph.NodeCount);

    static List<string> Spelt(IEnumerable<IReadOnlyList<int>> sides) =>
        [.. sides.Select(side => string.Join(' ', side)).Order(StringComparer.Ordinal)];

    static List<int[]> MinimumSides(Graph graph) =>
    [
        .. Reference.Sides(graph).GroupBy(side => Reference.Weigh(graph, side)).MinBy(sides => sides.Key)!
            .Select(side => Smaller(graph, side)),
    ];

    static int[] Smaller(Graph graph, int[] side)
    {
        int[] other = [.. Nodes(graph).Except(side)];
        return side.Length < other.Length || (side.Length == other.Length && side[0] == 0) ? side : other;
    }

    // To be more than λ-connected is an equivalence. A flow that falls short leaves a cut, which settles other pairs.
    static List<List<int>> ClassesByFlows(Graph graph, long minimum)
    {
        List<List<int>> classes = [];
        List<bool[]> cuts = [];
        foreach (var node in Nodes(graph))
        {
            var own = classes.Find(members => AreInseparable(node, members[0]));
            if (own is null) classes.Add([node]);
            else own.Add(node);
        }

        return classes;

        bool AreInseparable(int one, int other)
        {
            if (cuts.Exists(side => side[one] != side[other])) return false;
            if (CutOfAtMost(minimum, graph, one, other) is not { } cut) return true;
            cuts.Add(cut);
            return false;
        }
    }

    // Ford and Fulkerson, one unit at a time.
    static bool[]? CutOfAtMost(long weight, Graph graph, int source, int sink)
    {
        Dictionary<(int From, int To), long> flow = [];
        for (var unit = 0; unit <= weight; unit++)
        {
            var reached = new bool[graph.NodeCount];
            if (!Augment(source, reached)) return reached;
        }

        return null;

        bool Augment(int node, bool[] seen)
        {
            if (node == sink) return true;
            seen[node] = true;
            for (var at = 0; at < graph.Neighbours(node).Length; at++)
            {
                var next = graph.Neighbours(node)[at];
                if (seen[next] || flow.GetValueOrDefault((node, next)) == graph.Weights(node)[at]) continue;
                if (!Augment(next, seen)) continue;
                flow[(node, next)] = flow.GetValueOrDefault((node, next)) + 1;
                flow[(next, node)] = flow.GetValueOrDefault((next, node)) - 1;
                return true;
            }

            return false;
        }
    }
}
