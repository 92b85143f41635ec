using Congest.Graphs;

namespace Congest.Protocols.Tests;

public class SmallCutTests
{
    [Fact]
    public void Cuts_up_to_2_are_exact_and_otherwise_the_lower_bound_is_3() => Check.Seeds(2000, seed =>
    {
        var graph = seed % 2 == 0 ? RandomGraphs.Any(seed / 2, 30) : CliquesOnAThinFrame(seed);
        var lambda = Reference.MinimumCut(graph);
        var result = MinimumCut.PritchardThurimella(Check.NetworkOf(graph, seed));
        var leastDegree = Enumerable.Range(0, graph.NodeCount).Min(node => graph.Weights(node).ToArray().Sum());

        Check.IsRealCut(graph, result.Side, result.Value);
        Assert.Equal(
            (lambda <= 2 ? lambda : leastDegree, Math.Min(lambda, 3)), (result.Value.Value, result.LowerBound.Value));
    });

    [Fact]
    public void With_trees_a_cut_of_3_is_exact_too_and_otherwise_the_lower_bound_is_4() => Check.Seeds(400, seed =>
    {
        var graph = seed % 4 == 0 ? RandomGraphs.Any(seed / 4, 30) : CliquesOnAThinFrame(seed);
        var lambda = Reference.MinimumCut(graph);
        var result = MinimumCut.UpToThree(Check.NetworkOf(graph, seed));

        Check.IsRealCut(graph, result.Side, result.Value);
        Assert.InRange(result.LowerBound.Value, Math.Min(lambda, 4), lambda);
        if (lambda <= 3) Assert.Equal(lambda, result.Value.Value);
        if (lambda <= 2) Assert.Equal(0, result.Trees);
    });

    [Fact]
    public void Ruling_out_a_cut_of_3_takes_few_trees_however_large_lambda_is() =>
        Assert.InRange(MinimumCut.UpToThree(new Network(GraphFamilies.Regular(200, 40, seed: 1))).Trees, 1, 3);

    [Fact]
    public void A_random_cubic_graph_of_20000_nodes_takes_a_fixed_number_of_trips_over_the_BFS_tree()
    {
        var graph = GraphFamilies.Regular(20_000, 3, seed: 1);
        var network = new Network(graph);
        Assert.Equal(3, MinimumCut.PritchardThurimella(network).LowerBound.Value);

        // The diameter is at least the height of any BFS tree.
        Check.StaysNear(14.1, (double)network.Clock / Reference.Search(graph, 0).Depth.Max());
    }

    [Theory]
    [InlineData(100)]
    [InlineData(1600)]
    public void With_edges_of_weight_0_the_rounds_follow_the_diameter_of_the_other_edges(int length)
    {
        // A ladder, so that λ is 2 and no more. Edges of weight 0 from one corner to all other nodes make D = 2.
        var ladder = GraphFamilies.Grid(2, length);
        var shortcuts = Enumerable.Range(1, 2 * length - 1).Select(node => new Edge(0, node, 0));
        var network = new Network(Graph.FromEdges(2 * length, ladder.Edges.Concat(shortcuts)));

        Assert.Equal(2, MinimumCut.PritchardThurimella(network).LowerBound.Value);
        Check.StaysNear(5.2, (double)network.Clock / length);
    }

    [Fact]
    public void The_2_and_3_edge_connected_components_are_those_that_no_lighter_cut_parts() => Check.Seeds(600, seed =>
    {
        var random = new Random(seed);
        var shape = RandomGraphs.Sparse(random, random.Next(2, 16), random.Next(14));
        var graph = RandomGraphs.Disguise(
            seed % 3 == 0 ? GraphFamilies.WithRandomWeights(shape, 0, 3, seed) : shape, random);
        var bfs = BfsTree.Build(Check.NetworkOf(graph, seed));

        Check.SameGroups(
            Reference.EdgeConnectedComponents(graph, 2), Observer.Read(EdgeConnectivity.TwoEdgeComponents(bfs)));
        Check.SameGroups(
            Reference.EdgeConnectedComponents(graph, 3), Observer.Read(EdgeConnectivity.ThreeEdgeComponents(bfs)));
    });

    [Fact]
    public void Two_hubs_joined_by_three_paths_share_a_3_edge_connected_component_in_O_D_rounds()
    {
        const int length = 40;
        var edges = from path in Enumerable.Range(0, 3)
                    from step in Enumerable.Range(0, length + 1)
                    select new Edge(
                        step == 0 ? 0 : 1 + path * length + step, step == length ? 1 : 2 + path * length + step);
        var network = new Network(Graph.FromEdges(2 + 3 * length, edges));
        var names = Observer.Read(EdgeConnectivity.ThreeEdgeComponents(BfsTree.Build(network)));

        Assert.Equal(names[0], names[1]);
        Assert.Equal(1 + 3 * length, names.Distinct().Count());
        Assert.True(network.Clock >= length);
        Check.StaysNear(11.4, (double)network.Clock / length);
    }

    // Each node of a thin graph becomes a clique, so that no small cut is a single node.
    static Graph CliquesOnAThinFrame(int seed)
    {
        var random = new Random(seed);
        var frame = RandomGraphs.Sparse(random, random.Next(2, 9), random.Next(4, 14));
        var cliques = from node in Enumerable.Range(0, frame.NodeCount)
                      from edge in GraphFamilies.Complete(5).Edges
                      select new Edge(5 * node + edge.From, 5 * node + edge.To);
        var links = frame.Edges.Select(edge =>
            new Edge(5 * edge.From + random.Next(5), 5 * edge.To + random.Next(5), edge.Weight));
        return RandomGraphs.Disguise(Graph.FromEdges(5 * frame.NodeCount, cliques.Concat(links)), random);
    }
}
