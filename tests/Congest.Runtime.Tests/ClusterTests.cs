using System.Collections.Immutable;
using Congest.Graphs;

namespace Congest.Runtime.Tests;

public class ClusterTests
{
    [Theory]
    [InlineData(2, 1, 3)]
    [InlineData(40, 90, 1)]
    [InlineData(40, 90, 2)]
    [InlineData(200, 900, 5)]
    public void Every_rank_gets_the_outputs_counts_loads_and_trace_of_one_process(int nodes, int edges, int ranks)
    {
        var graph = GraphFamilies.WithScatteredIds(GraphFamilies.RandomConnected(nodes, edges, seed: 4), seed: 5);
        var expected = DeterminismTests.Record(graph, new() { Seed = 7 });
        Assert.All(
            InProcessCluster.Run(ranks, cluster =>
                DeterminismTests.Record(graph, new() { Seed = 7, Cluster = cluster })),
            actual => Assert.Equal(expected, actual));
    }

    [Fact]
    public void Only_the_first_rank_needs_the_graph_and_idle_rounds_are_skipped_by_agreement() =>
        InProcessCluster.Run(3, cluster =>
    {
        var network = new Network(
            cluster.Rank == 0 ? GraphFamilies.Path(9) : Graph.FromEdges(0, []), new() { Cluster = cluster });
        var tree = network.FloodFromZero();
        var quiet = network.QuiescenceOver(tree.Parent, tree.Depth, height: 8);
        var rounds = network.RoundsOf(() =>
            Sleep.Run(network, network.Ids.Map(static id => (id + 1) * 1_000_000_000), null as long?, quiet));

        Assert.Equal(9_000_000_000 + 17, rounds);
        Assert.Equal(
            Enumerable.Range(0, 8), Observer.Read(tree.Parent).Skip(1).Select(parent => (int)parent!.Value.Neighbour));
        return 0;
    });

    [Fact]
    public void Values_of_any_type_reach_the_observer() => InProcessCluster.Run(3, cluster =>
    {
        var network = new Network(GraphFamilies.Star(100), new() { Cluster = cluster });
        var values = Observer.Read(network.Ids.Zip(network.Ports, static (id, ports) => (
            Name: id == 7 ? null : $"node {id}",
            Set: ports.ToSet(_ => true),
            ByPair: ports.ToDictionary(port => (id, port.Neighbour), port => (Count?)port.Index),
            Items: (IReadOnlyList<object>)[id, ImmutableHashSet.Create((1, id))])));
        var tables = Observer.Read(ListNeighbours.Run(network).Table);

        Assert.Equal(("node 0", null, "node 99"), (values[0].Name, values[7].Name, values[99].Name));
        Assert.Equal((99, 1), (values[0].Set.Count, values[99].Set.Count));
        Assert.Equal((Count)41, values[0].ByPair[(0, 42)]);
        Assert.Contains((1, 99), Assert.IsType<ImmutableHashSet<(int, NodeId)>>(values[99].Items[1]));
        Assert.Equal((99, 0), (tables[0].Count, tables[99].Single().Value));
        return 0;
    });

    [Fact]
    public void A_violation_on_one_rank_ends_all_with_the_same_message()
    {
        var graph = GraphFamilies.Path(6).WithIds([5, 4, 3, 2, 1, 0]);
        var errors = InProcessCluster.Run(3, cluster => Assert.Throws<ModelViolationException>(() =>
            Burst.Run(new Network(graph, new() { Cluster = cluster }), 4, 0, false, false)));
        Assert.Single(errors.Select(error => (error.Message, error.Node, error.Port, error.Round)).Distinct());
        Assert.StartsWith("Protocol 'Burst', node 0, port 0 (to node 1), round 2", errors[0].Message);
    }

    [Fact]
    public void Ranks_that_agree_within_themselves_but_not_with_each_other_have_no_common_knowledge() =>
        InProcessCluster.Run(2, cluster =>
        Assert.Throws<ModelViolationException>(() => Networks.Path(2, new() { Cluster = cluster }).Ids.Agreed()));

    [Fact]
    public void Cancelling_one_rank_stops_all() =>
        InProcessCluster.Run(2, cluster => Assert.Throws<OperationCanceledException>(() =>
        PingPong.Run(
            Networks.Path(4, new() { Cluster = cluster, Cancellation = new CancellationToken(cluster.Rank == 1) }))));
}
