using Congest.Graphs;

namespace Congest.Protocols.Tests;

/// <summary>
/// Algorithm 1 and the value algorithm, line by line. On small graphs some tree nearly always crosses a minimum cut
/// once, which would hide any later fault. So these tests take each tree's cut away from the search.
/// </summary>
public class AlgorithmOneTests
{
    const double Epsilon = 1;

    [Fact]
    public void Each_level_has_the_loads_light_edges_components_and_cut_of_the_central_one() => Check.Seeds(40, seed =>
    {
        var shape = RandomGraphs.Sparse(new Random(seed), 8 + seed % 9, extraEdges: 14);
        var graph = WithOneEdgeOfWeight1(GraphFamilies.WithRandomWeights(shape, 1, 6, seed));
        var search = Searches.Start(RandomGraphs.Disguise(graph, new Random(seed)), seed, Schedule.Paper, Epsilon);
        var network = search.Network;
        graph = Observer.Graph(network);

        PerNode<PortSet> contracted = default(PortSet);
        for (var level = 0; level < 3; level++)
        {
            var central = new CentralLevel(graph, Searches.OnEdges(network, contracted));
            for (var tree = 0; tree < 15; tree++) central.AddTree(Ties.Hashed(search.Bfs, search.Run.Trees + tree));
            var packing = TreePacking.Plain(search, contracted);
            packing.Fill(() => 15);
            Assert.Equal(central.Loads, Searches.OnEdges(network, packing.Loads));

            contracted = packing.LightEdges(search.PlanFor(search.Upper));
            var light = central.LightEdges(Epsilon);
            Assert.Equal(light, Searches.OnEdges(network, contracted));

            var components = Components.Of(search.Bfs, contracted);
            Check.SameGroups(central.Components(light), Observer.Read(components.Labels));
            if (components.Count == 1) return;

            Searches.Forget(search);
            search.OfferLightest(components);
            Check.IsRealCut(graph, search.Best.Side, central.LightestCutAround(central.Components(light)));
        }
    });

    [Theory]
    [InlineData("cycle with one heavy edge", 2, 0)]
    [InlineData("ring of triangles", 2, 1)]
    [InlineData("two cliques", 1, 1)]
    public void Without_the_cuts_of_its_trees_it_gets_its_answer_from_line_5(
        string name, long plannedLambda, int contractions)
    {
        var graph = GraphFamilies.Shuffled(Named(name), seed: 1);
        var lambda = Reference.MinimumCut(graph);
        List<(long Cut, long Bound)> ofTrees = [];
        var search = Searches.Start(graph, seed: 1, Schedule.Paper, Epsilon, onProgress: search =>
        {
            if (search.Run.Trees > ofTrees.Count) ofTrees.Add((search.Best.Weight, search.Lower));
            Searches.Forget(search);
        });

        // The algorithm plans with this as λ′. The cliques need far fewer trees than their real λ of 4 asks for.
        search.Estimate(plannedLambda);
        ApproxMinCut.AlgorithmOne(search);

        var expected = CentralAlgorithm(graph, plannedLambda, search.Bfs);
        Assert.Equal(expected.OfTrees, ofTrees);
        Assert.Equal((contractions, contractions), (expected.Contractions, search.Run.Levels));
        Assert.Equal(expected.Cut, search.Upper);
        Check.IsRealCut(graph, search.Best.Side, expected.Cut);

        // Lemma 4.8, and the lower bound that it proves.
        Assert.InRange(search.Upper, lambda, (1 + Epsilon) * lambda);
        Assert.Equal(Math.Ceiling(search.Upper / (1 + Epsilon)), search.Lower);
    }

    [Fact]
    public void Lemma_4_4_after_the_planned_trees_every_load_is_near_its_ideal()
    {
        // A tree takes 5 of the ring's 6 units. In a triangle it takes 2 edges, which share 9 units.
        const double epsilon = 0.25;
        var graph = Named("ring of triangles");
        var search = Searches.Start(graph, seed: 2, Schedule.Paper, epsilon: 1);
        var packing = TreePacking.Plain(search);
        packing.Fill(() => search.PlanFor(2).TreesFor(epsilon));

        Assert.Equal(CentralLevel.TreesFor(graph, 2, epsilon), packing.Trees);
        Assert.All(graph.Edges.Zip(Searches.OnEdges(search.Network, packing.Loads)), edge =>
        {
            var ideal = edge.First.Weight == 1 ? 5 / 6.0 : 2 / 9.0;
            var relative = (double)edge.Second / edge.First.Weight / packing.Trees;
            Assert.InRange(relative, ideal - epsilon / 2, ideal + epsilon / 2);
        });
    }

    [Fact]
    public void Lemma_4_7_no_edge_is_light_in_a_minimum_cut_that_every_tree_crosses_twice()
    {
        // A tree crosses each cut of a ring twice, unless it leaves out one of the cut's edges. With 60 edges to leave
        // out and 20 trees, most minimum cuts are of that kind.
        var graph = Ring(Triangle(weight: 3), copies: 60);
        var search = Searches.Start(graph, seed: 3, Schedule.Paper, Epsilon);
        var packing = TreePacking.Plain(search);
        packing.Fill(() => 20);

        var loads = Searches.OnEdges(search.Network, packing.Loads);
        var light = Searches.OnEdges(search.Network, packing.LightEdges(search.PlanFor(2)));
        var inEveryTree = graph.Edges.Index().Where(edge => edge.Item.Weight == 1 && loads[edge.Index] == 20).ToList();
        Assert.Equal(40, inEveryTree.Count);
        Assert.All(inEveryTree, edge => Assert.False(light[edge.Index]));
        Assert.Equal(3 * 60, light.Count(isLight => isLight));
    }

    [Fact]
    public void Lemma_4_5_without_the_cuts_of_its_trees_the_value_comes_from_the_packing() => Check.Seeds(12, seed =>
    {
        const double epsilon = 0.5;
        var shape = RandomGraphs.Sparse(new Random(seed), 7, extraEdges: 12);
        var graph = WithOneEdgeOfWeight1(GraphFamilies.WithRandomWeights(shape, 1, 3, seed));
        var lambda = Reference.MinimumCut(graph);
        var search = Searches.Start(graph, seed, Schedule.Paper, epsilon, onProgress: Searches.Forget);
        search.Estimate(lambda);
        ApproxMinCut.EstimateValue(search);

        var central = new CentralLevel(graph, new bool[graph.EdgeCount]);
        while (central.Trees < CentralLevel.TreesFor(graph, lambda, epsilon))
            central.AddTree(Ties.Hashed(search.Bfs, central.Trees));

        Assert.Equal(central.Trees, search.Run.Trees);
        Assert.Equal((long)Math.Round((2 + (decimal)epsilon) * central.PackingValue, 12), search.Upper);
        Assert.InRange(search.Upper, lambda, (2 + epsilon) * lambda);
        Assert.Equal(Math.Ceiling(search.Upper / (1 + epsilon)), search.Lower);
    });

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(1000)]
    public void An_exact_run_plans_with_an_epsilon_that_leaves_no_other_whole_number(long lambda)
    {
        var plan = new Plan(Tolerance.Exact, lambda, Edges: 100);
        Assert.Equal(1 / (lambda + 1.0), plan.Epsilon);
        Assert.Equal(CentralLevel.InnerEpsilon(plan.Epsilon), plan.InnerEpsilon, tolerance: 1e-12);
    }

    [Theory]
    [InlineData(80, false)]
    [InlineData(81, true)]
    public void Line_4_counts_components_as_many_above_a_share_of_1_less_inner_epsilon(int components, bool areMany) =>
        Assert.Equal(areMany, new Plan(Tolerance.Of(1), Lambda: 2, Edges: 100).AreMany(components, nodes: 100));

    static (List<(long Cut, long Bound)> OfTrees, int Contractions, long Cut) CentralAlgorithm(
        Graph graph, long lambda, BfsTree bfs)
    {
        var innerEpsilon = CentralLevel.InnerEpsilon(Epsilon);
        List<(long Cut, long Bound)> ofTrees = [];
        var contracted = new bool[graph.EdgeCount];
        var nodes = graph.NodeCount;
        for (var contractions = 0; ; contractions++)
        {
            var level = new CentralLevel(graph, contracted);
            while (level.Trees < CentralLevel.TreesFor(graph, lambda, innerEpsilon))
            {
                var cut = level.AddTree(Ties.Hashed(bfs, ofTrees.Count));
                ofTrees.Add((cut, Math.Min(cut, (long)Math.Ceiling(2 * level.PackingValue))));
            }

            contracted = level.LightEdges(Epsilon);
            var components = level.Components(contracted);
            var count = components.Distinct().Count();
            if (count > (1 - innerEpsilon) * nodes) return (ofTrees, contractions, level.LightestCutAround(components));
            nodes = count;
        }
    }

    static Graph Named(string name) => name switch
    {
        // Only the heavy edge is light, so line 5 has its two ends as one of its components.
        "cycle with one heavy edge" => Graph.FromEdges(
            8, GraphFamilies.Cycle(8).Edges.Select((edge, at) => edge with { Weight = at == 0 ? 5 : 1 })),
        "ring of triangles" => Ring(Triangle(weight: 3), copies: 6),

        // A first tree takes both of the heavy edges between the cliques, unless the cliques have been contracted.
        "two cliques" => Ring(GraphFamilies.Complete(14), copies: 2, weight: 2),
        _ => throw new ArgumentException(name),
    };

    static Graph Triangle(long weight) => Graph.FromEdges(3, [new(0, 1, weight), new(1, 2, weight), new(0, 2, weight)]);

    // An edge leads from the last node of each copy to the first of the next.
    static Graph Ring(Graph part, int copies, long weight = 1)
    {
        var size = part.NodeCount;
        var inside = from copy in Enumerable.Range(0, copies)
                     from edge in part.Edges
                     select new Edge(copy * size + edge.From, copy * size + edge.To, edge.Weight);
        var between = Enumerable.Range(1, copies)
            .Select(copy => new Edge(copy * size - 1, copy % copies * size, weight));
        return Graph.FromEdges(copies * size, inside.Concat(between));
    }

    // So the weights have no common divisor, and are not all the same.
    static Graph WithOneEdgeOfWeight1(Graph graph) => Graph.FromEdges(
        graph.NodeCount, graph.Edges.Select((edge, at) => at < 2 ? edge with { Weight = at + 1 } : edge));
}
