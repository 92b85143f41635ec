using Congest.Graphs;

namespace Congest.Protocols.Tests;

public class OneRespectingTests
{
    [Fact]
    public void Every_node_learns_the_cut_below_it_in_the_minimum_spanning_tree() => Check.Seeds(700, seed =>
    {
        var graph = RandomGraphs.Any(seed, seed % 9 == 0 ? 400 : 60);
        var tree = FragmentedTree.Of(
            SpanningForest.Minimum(BfsTree.Build(Check.NetworkOf(graph, seed)), Check.FragmentSize(seed)));
        AssertCuts(graph, tree, Reference.MinimumSpanningTree(graph));
    });

    [Fact]
    public void Every_node_learns_the_cut_below_it_in_a_tree_that_the_user_supplies() => Check.Seeds(700, seed =>
    {
        var graph = RandomGraphs.Any(seed, seed % 9 == 0 ? 400 : 60);
        var edges = Reference.MinimumSpanningTree(GraphFamilies.WithRandomWeights(graph, 1, 1000, seed));
        var root = seed % graph.NodeCount;
        var network = Check.NetworkOf(graph, seed);
        var parents = Reference.Search(Graph.FromEdges(graph.NodeCount, edges), root).Parent;

        var parent = Check.ParentPorts(network, parents);
        var tree = FragmentedTree.Of(BfsTree.Build(network), parent, Check.FragmentSize(seed));
        Assert.Equal(graph.Id(root), tree.Root.Value);
        AssertCuts(graph, tree, edges);
    });

    [Theory]
    [InlineData(new[] { -1, 0, -1, 2 }, "2 nodes have no parent")]
    [InlineData(new[] { 1, 2, 3, 0 }, "0 nodes have no parent")]
    [InlineData(new[] { -1, 2, 3, 1 }, "cycle")]
    [InlineData(new[] { -1, 0, 3, 2 }, "cycle")]
    public void Parents_that_are_no_spanning_tree_are_refused(int[] parents, string cause)
    {
        var network = new Network(GraphFamilies.Complete(4));
        var error = Assert.Throws<ArgumentException>(() =>
            FragmentedTree.Of(BfsTree.Build(network), Check.ParentPorts(network, parents)));
        Assert.Contains(cause, error.Message);
    }

    static void AssertCuts(Graph graph, FragmentedTree tree, List<Edge> edges)
    {
        var root = graph.IndexOf(tree.Root);
        var expected = Reference.SubtreeCuts(graph, edges, root);
        var cuts = OneRespectingCuts.Of(tree);
        Assert.Equal(expected, Observer.Read(cuts.Weights).Select(weight => weight.Value));

        var lightest = cuts.Lightest();
        Assert.Equal(expected.Where((_, node) => node != root).Min(), lightest.Weight.Value);
        Check.IsRealCut(graph, lightest.Side, lightest.Weight);
    }
}
