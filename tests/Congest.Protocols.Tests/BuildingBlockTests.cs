using Congest.Graphs;

namespace Congest.Protocols.Tests;

/// <summary>The blocks as an author uses them.</summary>
public class BuildingBlockTests
{
    [Fact]
    public void The_depths_of_a_path_add_up_although_their_sum_outgrows_a_word()
    {
        var bfs = BfsTree.Build(Check.NetworkOf(GraphFamilies.Path(24)));
        var before = bfs.Network.Clock;
        Assert.Equal((8, 276), (bfs.Network.WordBits, (int)bfs.Sum(bfs.Depth)));
        Assert.Equal(2 * bfs.Height, bfs.Network.Clock - before);
    }

    [Fact]
    public void A_neighbour_that_told_nothing_is_null_and_not_node_0()
    {
        var network = new Network(GraphFamilies.Path(3));
        var upwards = (network.Ids, network.Ports).Map(static (id, ports) => ports.ToSet(port => port.Neighbour > id));
        var told = network.Tell(network.Ids, to: upwards)
            .Map(static heard => heard.Ports.Select(port => heard[port]?.Value).ToArray());
        Assert.Equal([[null], [0, null], [1]], Observer.Read(told));
        Assert.Equal(1, network.Clock);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_block_refuses_edges_whose_ends_disagree(bool isForest)
    {
        var bfs = BfsTree.Build(new Network(GraphFamilies.Path(4)));
        var network = bfs.Network;
        var edges = (network.Ids, network.Ports).Map(static (id, ports) => ports.ToSet(port => port.Neighbour < id));
        Func<PerNode<PortSet>, object> block =
            isForest ? set => Forest.Spanning(bfs, set) : set => Components.Of(bfs, set);
        block(edges.Union(network.OtherEnds(edges)));
        Assert.Contains("the edge 1-0", Assert.Throws<ModelViolationException>(() => block(edges)).Message);
    }

    [Fact]
    public void No_sum_overflows() => Check.Seeds(150, seed =>
    {
        var (graph, random) = (RandomGraphs.Any(seed, 30), new Random(seed));
        var bfs = BfsTree.Build(Check.NetworkOf(graph, seed));
        var values = Enumerable.Range(0, graph.NodeCount)
            .Select(_ => (Int128)random.NextInt64(seed % 2 * long.MinValue, long.MaxValue) << seed % 50 >> seed % 61)
            .ToArray();
        Assert.Equal(
            values.Aggregate((sum, value) => sum + value), bfs.Sum(Observer.Assign(bfs.Network, node => values[node])));
    });

    [Fact]
    public void Published_numbers_arrive_whatever_their_width_and_fill_their_messages() => Check.Seeds(130, seed =>
    {
        var (graph, random) = (RandomGraphs.Any(seed, 20), new Random(seed));
        var bfs = BfsTree.Build(Check.NetworkOf(graph, seed));
        var width = 1 + seed % 64;
        long[] numbers =
            [.. Enumerable.Range(0, seed % 40).Select(_ => random.NextInt64(long.MinValue, long.MaxValue) >>> -width)];
        var before = bfs.Network.Clock;

        Assert.Equal(numbers, bfs.PublishNumbers(Observer.Assign<IReadOnlyList<long>>(bfs.Network, _ => [.. numbers])));
        Assert.InRange(bfs.Network.Clock - before - bfs.Height.Value,
            0, (numbers.Length * width + 7) / (6 * bfs.Network.WordBits) + 1);
    });

    [Fact]
    public void The_other_end_of_each_edge_hears_the_value_that_was_meant_for_it() => Check.Seeds(50, seed =>
    {
        var network = Check.NetworkOf(seed == 0 ? GraphFamilies.Star(150) : RandomGraphs.Any(seed, 30), seed);
        var heard = network.OtherEnds(network.Ports.Map(static ports => ports.ToMap(port => port.Neighbour)));
        var fromLower = network.OtherEnds((network.Ids, network.Ports).Map(static (id, ports) =>
            ports.ToSet(port => id < port.Neighbour)));

        Assert.True((network.Ids, heard, fromLower).Map(static (id, heard, fromLower) =>
            heard.Ports.All(port => heard[port] == id && fromLower.Contains(port) == port.Neighbour < id)).Agreed());
        Assert.Equal(2, network.Clock);
    });

    [Fact]
    public void A_forest_spans_each_component_and_finds_its_least_value() => Check.Seeds(100, seed =>
    {
        var (graph, random) = (RandomGraphs.Any(seed, 40), new Random(seed));
        var edges = graph.Edges.Where(_ => random.Next(3) > 0).ToList();
        var network = Check.NetworkOf(graph, seed);
        var forest = Forest.Spanning(BfsTree.Build(network), Check.PortsFor(network, edges));
        var components = Reference.Components(graph.NodeCount, edges);

        Assert.Equal(
            components.Select(own =>
                Enumerable.Range(0, graph.NodeCount).Where(node => components[node] == own).Min(graph.Id)),
            Observer.Read(forest.Least(network.Ids.Map(static id => (NodeId?)id))).Select(id => id!.Value.Value));
        Assert.Equal(components.Distinct().Count(), Observer.Read(forest.IsRoot).Count(isRoot => isRoot));
    });

    [Fact]
    public void The_rooted_fragments_are_those_of_the_spanning_tree() => Check.Seeds(40, seed =>
    {
        var tree = SpanningForest.AnyMinimum(
            BfsTree.Build(Check.NetworkOf(RandomGraphs.Any(seed, 80), seed)), fragmentSize: 4);
        var fragments = tree.RootFragments();
        Check.SameGroups(Observer.Read(tree.FragmentIds), Observer.Read(fragments.Broadcast(fragments.Network.Ids)));
    });

    [Fact]
    public void Boruvka_from_the_blocks_finds_Kruskals_tree() => Check.Seeds(200, seed =>
    {
        var graph = RandomGraphs.Any(seed, 50);
        var network = Check.NetworkOf(graph, seed);
        Assert.Equal(
            Observer.Read(Check.PortsFor(network, Reference.MinimumSpanningTree(graph))),
            Observer.Read(Classics.Boruvka.Run(network)));
    });

    [Fact]
    public void Boruvka_takes_about_root_n_rounds_a_phase_where_its_fragments_are_long_paths()
    {
        // The weights of a ruler's marks make every fragment double in each phase. The diameter is 2.
        const int phases = 12, n = 1 << phases;
        var path = Enumerable.Range(1, n - 1).Select(node => new Edge(node - 1, node, int.TrailingZeroCount(node) + 1));
        var spokes = Enumerable.Range(0, n).Select(node => new Edge(node, n, 100));
        var network = new Network(GraphFamilies.Shuffled(Graph.FromEdges(n + 1, path.Concat(spokes)), seed: 1));
        Classics.Boruvka.Run(network);
        Assert.InRange(network.Clock, 1, 8 * phases * (2 + Math.Sqrt(n)));
    }
}
