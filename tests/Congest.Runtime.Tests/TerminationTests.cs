using Congest.Graphs;

namespace Congest.Runtime.Tests;

public class TerminationTests
{
    [Fact]
    public void Idle_rounds_are_counted_but_not_simulated()
    {
        var network = Networks.Path(3);
        var result = Sleep.Run(network, wakeAt: 1_000_000_000_000, endAt: null as long?);
        Assert.Equal([1_000_000_000_000], Observer.Read(result.WokeAt).Distinct());
        Assert.Equal(
            (1_000_000_000_000, false), (Observer.Counts(network).Rounds, Observer.Counts(network).TerminationCharged));
    }

    [Theory]
    [InlineData(3, 100, 3 + 9)]
    [InlineData(3, 7, 7)]
    [InlineData(50, 20, 20)]
    public void A_step_costs_the_earlier_of_its_deadline_and_quiescence_with_its_charge(
        long wakeAt, long deadline, long rounds)
    {
        var network = Networks.Path(5);
        var tree = network.FloodFromZero();
        var until = network.QuiescenceOver(tree.Parent, tree.Depth, height: 4).OrRound(deadline);
        Assert.Equal(rounds, network.RoundsOf(() => Sleep.Run(network, wakeAt, null as long?, until)));
        Assert.True(Observer.Counts(network).TerminationCharged);
    }

    [Fact]
    public void The_charge_is_what_a_real_detector_takes()
    {
        for (var seed = 0; seed < 100; seed++)
        {
            var network = new Network(
                GraphFamilies.RandomConnected(30, 29 + seed % 20, seed), new NetworkOptions { Seed = seed });
            var tree = network.FloodFromZero();
            var height = Observer.Read(tree.Depth).Max();
            var hops = Observer.Assign(network, node => node == seed % 30 ? (Count?)(seed % 40) : null);
            var result = DetectQuiescence.Run(network, tree.Parent, tree.Children, tree.Depth, height, hops);

            var (lastBusy, stoppedAt) = (Observer.Read(result.LastBusy).Max(), Observer.Read(result.StoppedAt));
            Assert.Equal(seed % 40, lastBusy);
            Assert.True(stoppedAt.Min() > lastBusy);
            Assert.Equal(lastBusy + 2 * height + 1, stoppedAt.Max());
        }
    }

    [Fact]
    public void A_tree_that_is_higher_than_claimed_or_is_no_tree_cannot_set_the_charge()
    {
        var network = Networks.Path(5);
        var tree = network.FloodFromZero();
        Assert.Throws<ProtocolException>(() => network.QuiescenceOver(tree.Parent, tree.Depth, height: 3));

        var other = Networks.Path(5);
        Assert.Throws<ProtocolException>(() => other.QuiescenceOver(other.FloodFromZero().Parent, (Count)0, height: 0));
        Assert.Throws<ModelViolationException>(() =>
            Networks.Path(5).QuiescenceOver(null as Port?, (Count)0, height: 0));
    }

    [Theory]
    [InlineData(2, false)]
    [InlineData(4, true)]
    public void A_message_that_would_arrive_after_the_deadline_is_an_error(long deadline, bool queued)
    {
        var error = Assert.Throws<ModelViolationException>(() =>
            Burst.Run(Networks.Path(2), 3, 0, queued, false, Until.Round(deadline)));
        Assert.Contains("deadline", error.Message);
        Assert.Equal(deadline, error.Round);
    }

    [Fact]
    public void An_announced_end_is_charged_if_every_node_announces_it_and_keeps_to_it()
    {
        var network = Networks.Path(3);
        Assert.Equal(9, network.RoundsOf(() => Sleep.Run(network, 5, (long?)9, Until.Announced)));

        Assert.Contains("still running", Fails(_ => (long?)4));
        Assert.Contains("different ends", Fails(ids => ids.Map(static id => (long?)(9 + id))));
        Assert.Contains("only 2 of 3", Fails(ids => ids.Map(static id => id > 0 ? 9 : (long?)null)));

        static string Fails(Func<PerNode<NodeId>, PerNode<long?>> ends)
        {
            var network = Networks.Path(3);
            return Assert.Throws<ModelViolationException>(() =>
                Sleep.Run(network, 5, ends(network.Ids), Until.Announced)).Message;
        }
    }

    [Theory]
    [InlineData(null)]
    [InlineData(50L)]
    public void A_protocol_that_never_ends_gives_an_error(long? limit) => Assert.Contains(
        "still running",
        Assert.Throws<ModelViolationException>(() =>
            PingPong.Run(Networks.Path(2, new NetworkOptions { RoundLimit = limit }))).Message);

    [Fact]
    public void A_cancelled_run_counts_just_the_messages_that_arrived()
    {
        using var cancellation = new CancellationTokenSource();
        var network = new Network(
            GraphFamilies.Cycle(6), new NetworkOptions { Threads = 2, Cancellation = cancellation.Token });
        Observer.Listen(network, new Canceller(cancellation));

        Assert.Throws<OperationCanceledException>(() => PingPong.Run(network));
        var counts = Observer.Counts(network);
        Assert.InRange(counts.Rounds, 7, 8);
        Assert.Equal(12 * counts.Rounds, counts.Messages);
        Assert.Throws<OperationCanceledException>(() => network.FloodFromZero());
    }

    sealed class Canceller(CancellationTokenSource cancellation) : IMessageListener
    {
        public void OnMessage(SentMessage message)
        {
            if (message.Round == 7) cancellation.Cancel();
        }
    }
}
