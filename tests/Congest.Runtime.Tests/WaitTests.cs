using Congest.Graphs;

namespace Congest.Runtime.Tests;

public class WaitTests
{
    // Node 0 sends node 1 a Noise in rounds 1 and 3 and a Note in round 6. Node 2 sends it Notes in rounds 2 and 4.
    [Theory]
    [InlineData(nameof(Listening.ForType), "round 2, 1 noise, notes 20")]
    [InlineData(nameof(Listening.ForTypeInVain), "round 1, 1 noise, notes ")]
    [InlineData(nameof(Listening.ForPort), "got 60; round 6, 2 noise, notes 20 40 60")]
    [InlineData(nameof(Listening.ForPortInTime), "got 60; round 6, 2 noise, notes 20 40 60")]
    [InlineData(nameof(Listening.ForPortInVain), "got ; round 5, 2 noise, notes 20 40")]
    [InlineData(nameof(Listening.Twice), "got 20; got 40; round 4, 1 noise, notes 40")]
    public void A_wait_for_some_messages_keeps_the_others_in_the_inbox(string way, string log)
    {
        var network = Networks.Path(3);
        Assert.Equal(log, Observer.Read(Listener.Run(network, Enum.Parse<Listening>(way)).Log)[1]);
        Assert.Equal(6, Observer.Counts(network).Rounds);
        Assert.Empty(Observer.Waiting(network));
    }

    [Fact]
    public void The_observer_learns_of_a_wait_that_no_message_ends()
    {
        var network = Networks.Path(3);
        Listener.Run(network, Listening.ForEver);
        Assert.Equal("Listen", Assert.Single(Observer.Waiting(network)).Method);
    }

    [Fact]
    public void A_port_that_the_node_lacks_is_refused()
    {
        var fault = Assert.ThrowsAny<ProtocolException>(() => Listener.Run(Networks.Path(3), Listening.ForNoPort));
        Assert.Contains("a port that is not its own", fault.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void An_exchange_takes_a_round_and_gives_each_neighbours_message(int threads)
    {
        var graph = GraphFamilies.RandomConnected(40, 100, seed: 1);
        var network = new Network(graph, new() { Threads = threads });
        var result = Swapper.Run(network);
        var nodes = Enumerable.Range(0, graph.NodeCount).Select(node => graph.Neighbours(node).ToArray()).ToList();

        Assert.Equal(nodes.Select(around => (long)around.Sum()), Observer.Read(result.IdSum));
        var hubs = nodes.Select(around => around.Count(other => nodes[other].Length > 4));
        Assert.Equal(hubs, Observer.Read(result.Hubs));
        Assert.Equal((2, 4 * graph.EdgeCount), (Observer.Counts(network).Rounds, Observer.Counts(network).Messages));
    }
}
