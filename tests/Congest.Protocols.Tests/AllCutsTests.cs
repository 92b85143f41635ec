using Congest.Graphs;
using Congest.Sequential;
using Congest.Sequential.Tests;
using static Congest.Graphs.GraphFamilies;

namespace Congest.Protocols.Tests;

public class AllCutsTests
{
    [Fact]
    public void Gathering_gives_the_classes_and_the_count_of_one_machine() => Check.Seeds(200, seed =>
    {
        var graph = seed % 5 == 0 ? RandomGraphs.Any(seed, 30) : WithScatteredIds(TiedGraphs.Any(seed, 40), seed);
        IsAll(graph, MinimumCut.AllByGathering(Check.NetworkOf(graph, seed)));
    });

    [Fact]
    public void Packing_and_contracting_loses_no_cut()
    {
        HashSet<(bool Packed, bool Contracted)> seen = [];
        Check.Seeds(16, seed =>
        {
            var graph = WithCliquesForNodes(TiedGraphs.Any(seed, 8), size: seed % 4 == 0 ? 8 : 60, seed);
            var result = MinimumCut.All(Check.NetworkOf(graph, seed));
            IsAll(graph, result);
            seen.Add((result.Trees > 0, result.Levels > 0));
        });
        Assert.Equal(3, seen.Count);
    }

    [Fact]
    public void After_any_number_of_trees_no_critical_edge_is_needless()
    {
        var needlessSeen = 0;
        Check.Seeds(200, seed =>
        {
            var graph = seed % 2 == 0 ? TiedGraphs.Any(seed / 2, 16) : EvenGraphs.WithSlightlyLighterCut(seed);
            var network = Check.NetworkOf(graph, seed);
            var critical = Observer.Read(Check.PortsFor(network, Cactus.Of(graph).CriticalEdges));
            CutRun.Execute(network, new CutOptions(), Tolerance.Exact, search =>
            {
                var packing = new MarkedPacking(search);
                for (var trees = 0; trees < 6; trees++)
                {
                    packing.AddTree();
                    if (search.Upper == 0) return;
                    var needless = Observer.Read(packing.Needless);
                    Assert.All(needless.Zip(critical), node => Assert.Empty(node.First.Intersect(node.Second)));
                    needlessSeen += needless.Sum(edges => edges.Count);
                }
            });
        });
        Assert.InRange(needlessSeen, 500, int.MaxValue);
    }

    [Fact]
    public void The_tight_edges_are_those_of_the_subtrees_of_that_weight() => Check.Seeds(100, seed =>
    {
        var graph = TiedGraphs.Any(seed, 60);
        var network = Check.NetworkOf(graph, seed);
        var tree = FragmentedTree.Of(SpanningForest.Minimum(BfsTree.Build(network), Check.FragmentSize(seed)));
        var edges = Reference.MinimumSpanningTree(graph);
        var root = graph.IndexOf(tree.Root);
        var weights = Reference.SubtreeCuts(graph, edges, root);
        var weight = weights[seed % graph.NodeCount];

        var parents = Reference.Search(Graph.FromEdges(graph.NodeCount, edges), root).Parent;
        var kept = from node in Enumerable.Range(0, graph.NodeCount)
                   where node != root && weights[node] != weight
                   select new Edge(node, parents[node]);
        var pieces = Reference.Components(graph.NodeCount, kept);
        var expected = Check.PortsFor(network, graph.Edges.Where(edge => pieces[edge.From] != pieces[edge.To]));
        Assert.Equal(Observer.Read(expected), Observer.Read(TightEdges.Find(OneRespectingCuts.Of(tree), weight)));
    });

    [Fact]
    public void A_disconnected_network_has_its_components_of_positive_weight_as_classes()
    {
        var graph = Graph.FromEdges(7, [new(0, 1), new(1, 2, 0), new(2, 3), new(4, 5, 3)]);
        var result = MinimumCut.All(new Network(graph));
        Check.SameGroups([0, 0, 1, 1, 2, 2, 3], Observer.Read(result.All!.Classes));
        Assert.Equal([0, 1, 1, 0, 0, 0, 0], Observer.Read(result.All.CriticalEdges).Select(edges => edges.Count));
        Assert.Null(result.All.Count);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(5)]
    public void On_a_planted_cut_all_the_cuts_cost_little_more_than_one(int crossing)
    {
        var graph = Shuffled(Planted(2500, 8, crossing, seed: 1), 1);
        var one = Rounds(graph, MinimumCut.NanongkaiSu);
        Assert.InRange(Rounds(graph, MinimumCut.All), one, 2.5 * one);
    }

    [Theory]
    [InlineData("torus with one odd edge")]
    [InlineData("torus")]
    [InlineData("tours")]
    [InlineData("hypercube")]
    [InlineData("fat tree")]
    [InlineData("regular")]
    [InlineData("halves")]
    [InlineData("ring of cliques")]
    public void On_an_even_graph_they_cost_little_more_than_gathering(string name)
    {
        var graph = EvenGraphs.Named(name);
        Assert.InRange(Rounds(graph, MinimumCut.All), 1, 2.5 * Rounds(graph, MinimumCut.Gather));
    }

    [Theory]
    [InlineData("two large classes")]
    [InlineData("a class for each node")]
    [InlineData("one large class behind a hub")]
    public void Few_names_go_down_where_the_classes_are_simple(string name)
    {
        var spokes = Enumerable.Range(1, 600).Select(node => new Edge(0, node));
        var rim = Cycle(600).Edges.Select(edge => new Edge(edge.From + 1, edge.To + 1, 1000));
        var network = new Network(name switch
        {
            "two large classes" => Planted(300, 8, 3, seed: 1),
            "a class for each node" => Hypercube(9),
            _ => Graph.FromEdges(601, spokes.Concat(rim)),
        });
        var result = MinimumCut.AllByGathering(network);
        IsAll(Observer.Graph(network), result);
        Assert.InRange(Check.RoundsOf(network, "tell the classes"), 1, 3 * result.BfsHeight + 3);
    }

    [Fact]
    public void An_approximation_is_refused() =>
        Assert.Throws<ArgumentException>(() => MinimumCut.All(new Network(Cycle(5)), new() { Epsilon = 0.5 }));

    static void IsAll(Graph graph, CutResult result)
    {
        var expected = Cactus.Of(graph);
        var all = Assert.IsType<AllCuts>(result.All);
        Assert.Equal(expected.Value, result.Value.Value);
        Assert.Equal(expected.Value, result.LowerBound.Value);
        Assert.Equal(expected.CutCount, all.Count);
        if (result.Pieces is null) Check.IsRealCut(graph, result.Side, expected.Value);

        var classes = Observer.Read(all.Classes);
        Check.SameGroups([.. Enumerable.Range(0, graph.NodeCount).Select(expected.ClassOf)], classes);
        Assert.All(classes.Distinct(), label => Assert.Equal(label, classes[graph.IndexOf(label)]));
        Assert.Equal(2 * expected.CriticalEdges.Count(), Observer.Read(all.CriticalEdges).Sum(edges => edges.Count));
    }

    // The same cuts, in a graph that is dear to gather.
    static Graph WithCliquesForNodes(Graph graph, int size, int seed)
    {
        var random = new Random(seed);
        var inside = from node in Enumerable.Range(0, graph.NodeCount)
                     from edge in Complete(size).Edges
                     select new Edge(node * size + edge.From, node * size + edge.To);
        var between = graph.Edges.Select(edge =>
            new Edge(edge.From * size + random.Next(size), edge.To * size + random.Next(size), edge.Weight));
        return Shuffled(Graph.FromEdges(graph.NodeCount * size, inside.Concat(between)), seed);
    }

    static long Rounds(Graph graph, Func<Network, CutOptions?, CutResult> algorithm)
    {
        var network = new Network(graph);
        algorithm(network, null);
        return Observer.Counts(network).Rounds;
    }
}
