using Congest.Graphs;

namespace Congest.Runtime.Tests;

public class BandwidthTests
{
    [Theory]
    [InlineData(1, 1, 8)]
    [InlineData(255, 127, 8)]
    [InlineData(256, 1, 9)]
    [InlineData(1, 128, 9)]
    [InlineData(1, Graph.MaxTotalWeight, 63)]
    public void A_word_holds_the_largest_ID_and_twice_the_total_weight(long id, long weight, int bits)
    {
        var network = new Network(
            Graph.FromEdges(2, [new(0, 1, weight)]).WithIds([0, id]), new NetworkOptions { Words = 6 });
        Assert.Equal((bits, 6 * bits + 16), (network.WordBits, network.BandwidthBits));
    }

    [Fact]
    public void Messages_share_an_edge_up_to_the_budget()
    {
        // Two words of 8 bits and 14 more hold three messages of 9 bits.
        var network = Networks.Path(2);
        var heard = Observer.Read(Burst.Run(network, count: 3, first: 5, queued: false, swallows: false).Heard);
        Assert.Equal([(3, 5), (3, 6), (3, 7)], heard[1]);
        var counts = Observer.Counts(network);
        Assert.Equal((3, 3, 27, 27), (counts.Rounds, counts.Messages, counts.Bits, counts.MaxEdgeBits));
    }

    [Theory]
    [InlineData(4, 0, false, "36 bits")]
    [InlineData(4, 0, true, "36 bits")]
    [InlineData(1, 256, false, "256")]
    [InlineData(1, -1, true, "-1")]
    public void Too_many_bits_or_too_large_a_value_ends_the_run_even_if_the_node_catches_it(
        int count, long first, bool swallows, string cause)
    {
        var error = Assert.Throws<ModelViolationException>(() =>
            Burst.Run(Networks.Path(2), count, first, queued: false, swallows));
        Assert.Equal(("Burst", 0, 0, 2), (error.Protocol, error.Node?.Value, error.Port?.Index, error.Round));
        Assert.StartsWith("Protocol 'Burst', node 0, port 0 (to node 1), round 2: ", error.Message);
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void A_queue_sends_one_message_a_round()
    {
        var heard = Observer.Read(Burst.Run(Networks.Path(2), count: 4, first: 0, queued: true, swallows: false).Heard);
        Assert.Equal([(3, 0), (4, 1), (5, 2), (6, 3)], heard[1]);
    }

    [Fact]
    public void A_protocol_whose_budget_is_above_the_networks_is_refused() => Assert.Contains(
        "budget of 8 words",
        Assert.Throws<ModelViolationException>(() =>
            Chatter.Run(Networks.Path(2, new NetworkOptions { Words = 6 }), 1)).Message);

    [Theory]
    [InlineData(1)]
    [InlineData(1000)]
    [InlineData(1L << 25)]
    [InlineData(1L << 48)]
    [InlineData(1L << 54)]
    public void Every_message_arrives_whole_at_any_word_size(long heaviest)
    {
        var graph = GraphFamilies.WithRandomWeights(
            GraphFamilies.RandomConnected(30, 100, seed: 1), 1, heaviest, seed: 2);
        var network = new Network(graph, new NetworkOptions { Threads = 3 });
        var result = Chatter.Run(network, rounds: 30);

        Assert.DoesNotContain(true, Observer.Read(result.WasGarbled));
        Assert.Equal(Observer.Read(result.Sent).Sum(), Observer.Read(result.Received).Sum());
        Assert.Equal(Observer.Read(result.Sent).Sum(), Observer.Counts(network).Messages);
    }
}
