using Congest.Graphs;

namespace Congest.Protocols.Tests;

public class SpanningTreeTests
{
    [Fact]
    public void The_minimum_spanning_tree_is_Kruskals_edge_for_edge() => Check.Seeds(700, seed =>
    {
        var graph = RandomGraphs.Any(seed, seed % 9 == 0 ? 400 : 60);
        var network = Check.NetworkOf(graph, seed);
        var tree = SpanningForest.Minimum(BfsTree.Build(network), Check.FragmentSize(seed));
        var expected = Reference.MinimumSpanningTree(graph);

        Assert.Equal(Observer.Read(Check.PortsFor(network, expected)).Select(ports =>
            $"{ports}"), Observer.Read(tree.Edges).Select(ports => $"{ports}"));
        Assert.Equal(expected.Sum(edge => edge.Weight), tree.Weigh().Value);
    });

    [Theory]
    [InlineData(4)]
    [InlineData(16)]
    [InlineData(64)]
    public void Fragments_are_large_but_not_long_where_every_node_chooses_the_next(int size) => Check.Seeds(6, seed =>
    {
        // Weights rise along the path, so plain Borůvka would make it one fragment in one phase.
        const int n = 4000;
        var path = Graph.FromEdges(n, Enumerable.Range(1, n - 1).Select(node => new Edge(node - 1, node, node)));
        var graph = seed == 0 ? path : GraphFamilies.WithScatteredIds(path, seed);
        var sizes = Observer.Read(SpanningForest.Minimum(BfsTree.Build(new Network(graph)), size).FragmentIds)
            .CountBy(id => id);
        Assert.All(sizes, fragment => Assert.InRange(fragment.Value, size, 48 * size));
    });

    [Fact]
    public void With_hashed_ties_the_tree_is_a_minimum_whatever_the_fragments() => Check.Seeds(100, seed =>
    {
        var graph = RandomGraphs.Any(seed, 80);
        var bfs = BfsTree.Build(Check.NetworkOf(graph, seed));
        var tree = SpanningForest.AnyMinimum(bfs);
        var edges = Observer.Read(tree.Edges).SelectMany((ports, node) =>
            ports.Select(port => new Edge(node, graph.IndexOf(port.Neighbour)))).ToList();

        Assert.Equal(Reference.MinimumSpanningTree(graph).Sum(edge => edge.Weight), tree.Weigh().Value);
        Assert.Equal(2 * (graph.NodeCount - 1), edges.Count);
        Assert.Single(Reference.Components(graph.NodeCount, edges).Distinct());
        Assert.Equal(Observer.Read(tree.Edges), Observer.Read(SpanningForest.AnyMinimum(bfs, 1 << seed % 6).Edges));
    });

    [Fact]
    public void The_leader_draws_the_seed_of_the_ties_and_so_the_tree_depends_on_it()
    {
        var graph = GraphFamilies.Torus(20, 20);
        var trees = Enumerable.Range(0, 4).Select(seed => BfsTree.Build(new Network(graph, new() { Seed = seed })));
        var edges = trees.Select(bfs => string.Join(' ', Observer.Read(SpanningForest.AnyMinimum(bfs).Edges)));
        Assert.Equal(4, edges.Distinct().Count());
    }

    [Fact]
    public void Where_every_node_chooses_the_next_the_chains_are_broken_in_time()
    {
        // The path rises in weight. A hub keeps D at 4, and a single edge to the leader carries every pipeline.
        const int n = 10_000;
        var path = Enumerable.Range(3, n - 3).Select(node => new Edge(node - 1, node, node));
        var hub = Enumerable.Range(0, n).Where(node => node != 1).Select(node => new Edge(1, node, 2 * n));
        var network = new Network(Graph.FromEdges(n, path.Concat(hub)));
        SpanningForest.AnyMinimum(BfsTree.Build(network));

        Assert.True(Check.RoundsOf(network, "BreakChains") > 0);
        Check.StaysNear(9.1, network.Clock / Math.Sqrt(n));
    }

    [Fact]
    public void Components_have_their_least_ID_as_label_and_know_their_cut() => Check.Seeds(700, seed =>
    {
        var graph = RandomGraphs.Any(seed, seed % 9 == 0 ? 400 : 60);
        var random = new Random(seed);
        var share = random.NextDouble() + 0.1;
        var edges = graph.Edges.Where(_ => random.NextDouble() < share).ToList();
        var network = Check.NetworkOf(graph, seed);
        var components = Components.Of(
            BfsTree.Build(network), Check.PortsFor(network, edges), Check.FragmentSize(seed));

        var expected = Reference.Components(graph.NodeCount, edges);
        var members = Enumerable.Range(0, graph.NodeCount).ToLookup(node => expected[node]);
        var cuts = members.ToDictionary(group => group.Key, group =>
            Reference.CutWeight(graph, node => expected[node] == group.Key));
        Assert.Equal(members.Count, components.Count.Value);
        Assert.Equal(expected.Select(name =>
            members[name].Min(graph.Id)), Observer.Read(components.Labels).Select(label => label.Value));
        Assert.Equal(
            expected.Select(name => cuts[name]), Observer.Read(components.CutWeights()).Select(weight => weight.Value));
    });

    [Theory]
    [InlineData(3, 0.81)]
    [InlineData(100, 7.8)]
    [InlineData(int.MaxValue, 8.1)]
    public void Component_cuts_take_root_n_rounds_whether_the_components_are_many_or_long(int length, double measured)
    {
        const int n = 10_000;

        // The hub, node 0, has the highest ID, so that it does not lead.
        var ids = Enumerable.Range(0, n).Select(node => n - 1L - node);
        var network = new Network(GraphFamilies.HeavyPath(n).WithIds(ids));
        var edges = Enumerable.Range(1, n - 1).Where(node => node % length != 0).Select(node =>
            new Edge(node - 1, node));
        var components = Components.Of(BfsTree.Build(network), Check.PortsFor(network, edges));
        components.CutWeights();

        Assert.Equal((n - 1) / length + 1, components.Count.Value);
        Check.StaysNear(measured, network.Clock / Math.Sqrt(n));
    }
}
