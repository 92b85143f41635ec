using Congest.Graphs;

namespace Congest.Protocols.Tests;

public class PlainValueTests
{
    [Fact]
    public void A_bool_travels_as_one_bit()
    {
        var network = new Network(GraphFamilies.Path(4));
        var heard = Observer.Read(network.Neighbours(network.Ids.Map(static id => id == 0)));
        Assert.Equal([0, 1, 0, 0], heard.Select(theirs => theirs.Ports.Count(port => theirs[port])));

        // Each message has a tag of one bit too.
        Assert.Equal((6, 12), (Observer.Counts(network).Messages, Observer.Counts(network).Bits));
    }

    [Fact]
    public void Bools_and_tuples_work_in_every_block() => Check.Seeds(12, seed =>
    {
        var graph = GraphFamilies.WithRandomWeights(GraphFamilies.RandomConnected(30, 60, seed), 1, 9, seed);
        var network = Check.NetworkOf(graph, seed);
        var bfs = BfsTree.Build(network);
        var pairs = (network.Degrees, network.Ids).Map(static (degree, id) => (degree, id));
        var isLast = network.Ids.Map(static id => id == 29);
        var own = Observer.Read(pairs);

        Assert.Equal(own.Max(), bfs.Max(pairs));
        Assert.Equal(own.Min(), bfs.Min(pairs));
        Assert.Equal(own[29], bfs.Min(pairs.Where(isLast)));
        Assert.Equal(own.Min(), bfs.Least(pairs).Agreed());
        Assert.Equal(0, bfs.Min(network.Ids).Value);
        Assert.True(bfs.Max(isLast));
        Assert.False(bfs.Aggregate(isLast, static (one, other) => one && other));
        Assert.Equal(own[(int)bfs.Leader], bfs.Broadcast(pairs).Agreed());
        Assert.Equal(own.Order(), bfs.Share(pairs.AsOptional().AsList()).Order());
        var whole = Components.Of(bfs, network.AllEdges());
        Assert.True(whole.Combine(isLast, static (one, other) => one || other).Agreed());

        var isLower = (network.Ids, network.Ports).Map(static (id, ports) => ports.ToMap(port => id < port.Neighbour));
        Assert.All(Observer.Read(network.OtherEnds(isLower)), (theirs, node) =>
            Assert.All(theirs.Ports, port => Assert.Equal(port.Neighbour < node, theirs[port])));
    });

    [Fact]
    public void Tuples_of_any_length_and_depth_arrive_whole()
    {
        Arrives(((Count)1, true, (Weight)2));
        Arrives((false, (Count)1, true, (NodeId)2));
        Arrives(((Count)1, (Count)2, (Count)3, (Count)4, (Count)5));
        Arrives(((Count)1, (Count)2, (Count)3, (Count)4, (Count)5, (Count)6));
        Arrives((((Count?)null, (Count?)7), ((bool?)false, (Real)0.5)));

        static void Arrives<[MaxWidth(6)] T>(T value) where T : struct
        {
            var heard = Observer.Read(new Network(GraphFamilies.Path(2)).Neighbours<T>(value))[0];
            Assert.Equal(value, heard[heard.Ports[0]]);
        }
    }

    [Fact]
    public void A_value_too_large_for_its_place_in_a_tuple_stops_the_run() => Assert.ThrowsAny<ProtocolException>(() =>
        new Network(GraphFamilies.Path(2)).Neighbours<(bool, Count)>((true, (Count)1000)));
}
