using Congest.Graphs;

namespace Congest.Protocols.Tests;

public class PrimitiveTests
{
    [Fact]
    public void Bfs_finds_the_distances_and_takes_one_round_a_level() => Check.Seeds(200, seed =>
    {
        var graph = RandomGraphs.Any(seed, 40);
        var network = Check.NetworkOf(graph, seed);
        var result = Bfs.Run(network, isRoot: Observer.Assign(network, node => node == 1));
        var expected = Reference.Search(graph, 1).Depth;

        Assert.Equal(expected, Observer.Read(result.Depth).Select(depth => (int)depth));
        Assert.InRange(Observer.Counts(network).Rounds, expected.Max(), expected.Max() + 1);
        Assert.False(result.TerminationCharged);
    });

    [Fact]
    public void The_election_builds_the_BFS_tree_of_its_leader_in_about_3h_rounds() => Check.Seeds(500, seed =>
    {
        var graph = RandomGraphs.Any(seed, 60);
        var network = Check.NetworkOf(graph, seed);
        var bfs = BfsTree.Build(network);
        var expected = Reference.Search(graph, graph.IndexOf(bfs.Leader)).Depth;

        Assert.Equal(expected, Observer.Read(bfs.Depth).Select(depth => (int)depth));
        Assert.Equal(expected.Max(), bfs.Height.Value);
        Assert.InRange(Observer.Counts(network).Rounds, 3 * bfs.Height, 3 * bfs.Height + 1);
        Assert.True(Observer.Counts(network).TerminationCharged);
        Assert.Equal(graph.NodeCount, bfs.CountOf(true).Value);
    });

    [Fact]
    public void The_election_sends_few_messages_on_a_path_whose_IDs_are_built_to_defeat_it()
    {
        // Every second node is a candidate, and each has a lower ID than the next, so each search overruns all later
        // ones.
        const int n = 4000;
        var network = new Network(
            GraphFamilies.Path(n).WithIds(Enumerable.Range(0, n).Select(node => node % 2 == 0 ? node + 1L : node + n)));
        BfsTree.Build(network);
        Assert.InRange(Observer.Counts(network).Messages, n, 40 * n);
    }

    [Fact]
    public void The_nodes_of_a_disconnected_network_know_that_it_is()
    {
        var network = new Network(Graph.FromEdges(6, [new(0, 1), new(1, 2), new(3, 4)]));
        Assert.False(BfsTree.TryBuild(network, out _, out var leaders));
        Check.SameGroups([0, 0, 0, 1, 1, 2], Observer.Read(leaders));
    }

    [Fact]
    public void Convergecast_and_downcast_combine_over_subtrees_and_paths() => Check.Seeds(100, seed =>
    {
        var graph = RandomGraphs.Any(seed, 40);
        var bfs = BfsTree.Build(Check.NetworkOf(graph, seed));
        var parents = Observer.Read(bfs.Links).Select(links =>
            links.Parent is { } port ? graph.IndexOf(port.Neighbour) : -1).ToArray();
        var sizes = new long[graph.NodeCount];
        for (var node = 0; node < graph.NodeCount; node++)
        {
            for (var above = node; above >= 0; above = parents[above]) sizes[above]++;
        }

        var counted = bfs.Convergecast<Count>((Count)1, static (one, other) => one + other);
        Assert.Equal(sizes, Observer.Read(counted).Select(size => size.Value));
        Assert.Equal(
            Observer.Read(bfs.Depth).Select(depth => depth + 1),
            Observer.Read(bfs.Downcast<Count>((Count)1, static (above, own) => above + own)));
        Assert.Equal(bfs.Leader, bfs.Broadcast(bfs.Network.Ids).Agreed());
    });

    [Fact]
    public void Sharing_k_items_along_a_path_takes_rounds_in_proportion_to_h_plus_k()
    {
        const int n = 300;
        var bfs = BfsTree.Build(new Network(GraphFamilies.Path(n)));
        var before = Observer.Counts(bfs.Network).Rounds;
        var table = bfs.Share(bfs.Network.Ids.Map(static IReadOnlyList<NodeId> (id) => [id]));

        Assert.Equal(Enumerable.Range(0, n), table.Select(id => (int)id).Order());
        Assert.InRange(Observer.Counts(bfs.Network).Rounds - before, n, 6 * n);
    }

    [Fact]
    public void Sums_by_key_are_right() => Check.Seeds(200, seed =>
    {
        var graph = RandomGraphs.Any(seed, 40);
        var bfs = BfsTree.Build(Check.NetworkOf(graph, seed));
        var keys = 1 + seed % 17;
        var items = bfs.Network.Ports.Map(keys, static IReadOnlyList<Keyed<Weight>> (ports, keys) =>
            [.. ports.Select(port => new Keyed<Weight>(port.Neighbour % keys, port.Weight))]);

        var expected = Enumerable.Range(0, keys).Select(key =>
            Enumerable.Range(0, graph.NodeCount).Where(node => graph.Id(node) % keys == key).Sum(node =>
                graph.Weights(node).ToArray().Sum()));
        Assert.Equal(expected, bfs.SumByKey(items, keys).Select(sum => sum.Value));
    });

    [Fact]
    public void Sums_by_key_are_pipelined_when_every_node_of_a_path_has_every_key()
    {
        const int n = 200;
        var bfs = BfsTree.Build(new Network(GraphFamilies.WithRandomWeights(GraphFamilies.Path(n), n, n, seed: 0)));
        var before = Observer.Counts(bfs.Network).Rounds;
        var items = bfs.Network.Ids.Map(static IReadOnlyList<Keyed<Weight>> (_) =>
            [.. Enumerable.Range(0, n).Select(key => new Keyed<Weight>(key, 1))]);

        Assert.All(bfs.SumByKey(items, n), sum => Assert.Equal(n, sum.Value));
        Assert.InRange(Observer.Counts(bfs.Network).Rounds - before, n, 3 * n);
    }
}
