using Classics;
using Congest.Graphs;

namespace Congest.Testing.Tests;

public class ShrinkingTests
{
    static readonly ProtocolTest Large = new() { Sizes = [40] };

    [Fact]
    public void A_wrong_distance_shrinks_to_the_least_triangle_and_replays()
    {
        var failure = Fails(Large with { MaxWeight = 1000, Families = [Family.Standard[^1]] }, CheckDistances);
        Assert.Equal(3, failure.Graph.NodeCount);
        Assert.Equal([1, 1, 3], failure.Graph.Edges.Select(edge => edge.Weight).Order());
        Assert.Contains("Offer { Distance = 0 }", failure.Message);
        var again =
            Assert.ThrowsAny<Exception>(() => ProtocolTest.Replay(failure.Graph, failure.Options, CheckDistances));
        Assert.Equal(failure.InnerException!.Message, again.Message);

        static void CheckDistances(Trial trial)
        {
            var right = Observer.Read(BellmanFord.Run(trial.Network, trial.OnlyAt(0)).Distance);
            trial.ExpectEach(FirstOffer.Run(trial.Network, trial.OnlyAt(0)).Distance, node => right[node]);
        }
    }

    [Fact]
    public void A_broken_bandwidth_shrinks_to_a_claw()
    {
        var failure = Fails(Large, trial => Gossip.Run(trial.Network));
        Assert.IsType<ModelViolationException>(failure.InnerException);
        Assert.Equal((4, 3), (failure.Graph.NodeCount, failure.Graph.EdgeCount));
    }

    [Fact]
    public void A_run_that_never_ends_is_cut_short()
    {
        var failure = Fails(Large with { Options = new() { RoundLimit = 500 } }, trial => Endless.Run(trial.Network));
        Assert.Equal(2, failure.Graph.NodeCount);
        Assert.Contains("and more after these 200 messages", failure.Message);
        Assert.Contains("RoundLimit = 500", failure.Message);
    }

    [Fact]
    public void Shrinking_keeps_the_same_fault() => Assert.Equal(7, Fails(Large, trial =>
    {
        trial.Expect(trial.Graph.NodeCount > 3);
        trial.Expect(trial.Graph.NodeCount < 7);
    }).Graph.NodeCount);

    [Fact]
    public void Shrinking_keeps_what_the_protocol_assumes()
    {
        var failure = Fails(Large with { Where = graph => graph.NodeCount >= 5 }, trial => Assert.Fail("Always."));
        Assert.Equal((5, 4), (failure.Graph.NodeCount, failure.Graph.EdgeCount));
    }

    [Fact]
    public void Shuffling_finds_a_protocol_that_trusts_ids()
    {
        Action<Trial> check = trial =>
            trial.ExpectEach(trial.Network.Ids.Map(trial.Network.NodeCount, static (id, n) => id < n), _ => true);
        (Large with { Seeds = 1 }).Check(check);
        Assert.Equal(1, Fails(Large, check).Graph.NodeCount);
    }

    [Fact]
    public void Shuffling_finds_a_protocol_that_trusts_the_order_of_ports()
    {
        var failure = Fails(Large, trial =>
        {
            var first = trial.Network.Ports.Map(static ports => ports.Count == 0 ? -1 : ports[0].Neighbour.Value);
            trial.ExpectEach(
                first, node => trial.Graph.Neighbours(node) is [var least, ..] ? trial.Graph.Id(least) : -1);
        });
        Assert.True(failure.Options.ShufflePorts);
        Assert.Contains("ShufflePorts = true", failure.Message);
    }

    [Fact]
    public void A_check_that_fails_only_once_is_called_out()
    {
        var runs = 0;
        Assert.Contains("passed when it was run again", Fails(Large, trial => trial.Expect(runs++ > 0)).Message);
    }

    [Fact]
    public void Every_family_size_and_seed_is_tried()
    {
        var runs = 0;
        Assert.Equal(8 * 2 * 3, new ProtocolTest { Sizes = [9, 5], Seeds = 3 }.Check(_ => runs++));
        Assert.Equal(8 * 2 * 3, runs);
    }

    [Fact]
    public void A_test_of_nothing_does_not_pass() =>
        Assert.Throws<InvalidOperationException>(() => new ProtocolTest { Where = _ => false }.Check(_ => { }));

    [Fact]
    public void Cancelling_is_no_failure() => Assert.Throws<OperationCanceledException>(() =>
        new ProtocolTest { Options = new() { Cancellation = new(canceled: true) } }.Check(
            trial => Endless.Run(trial.Network)));

    [Fact]
    public void Hops_and_the_diameter_stay_within_a_piece() =>
        ProtocolTest.Replay(Graph.FromEdges(5, [new(0, 1), new(1, 2, 9), new(3, 4)]), new(), trial =>
            Assert.Equal((2, null, 2), (trial.Hops(0, 2), trial.Hops(0, 3), trial.Diameter)));

    static ProtocolTestException Fails(ProtocolTest test, Action<Trial> check) =>
        Assert.Throws<ProtocolTestException>(() => test.Check(check));
}
