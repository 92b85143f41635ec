using System.Collections.Immutable;
using Congest.Graphs;

namespace Congest.Runtime.Tests;

/// <summary>An author's mistake neither hangs nor passes in silence, and what is right is not refused.</summary>
public class MistakeTests
{
    [Fact]
    public void A_loop_round_a_wait_that_returns_at_once_is_stopped()
    {
        var stop = Assert.Throws<ModelViolationException>(() => Spins.Run(Networks.Path(50)));
        Assert.StartsWith("Protocol 'Spins', node 0, round 3: Its program has passed 10,000,000 waits", stop.Message);
        Assert.Contains("in Listen, line 14, waits for round 3", stop.Message);
    }

    [Fact]
    public void Such_a_loop_heeds_cancellation()
    {
        var network = Networks.Path(2, new() { Cancellation = new CancellationToken(canceled: true) });
        var stop = Assert.Throws<ModelViolationException>(() => Hurries.Run(network, int.MaxValue));
        Assert.Contains("passed 10,000 waits", stop.Message);
    }

    [Fact]
    public void Waits_that_return_at_once_are_counted_for_each_node_and_round()
    {
        var network = Networks.Path(2);
        Hurries.Run(network, times: 6_000_000);
        Assert.Empty(Observer.Waiting(network));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_driver_that_never_ends_meets_the_limit_even_if_it_takes_no_rounds(bool runsProtocols)
    {
        var network = Networks.Path(3, new() { BusyRoundLimit = 100 });
        var turns = 0;
        var stop = Assert.Throws<ModelViolationException>(() =>
        {
            using var step = network.Step("phase");
            for (; turns < 1000; turns++)
            {
                if (runsProtocols) DrawsLate.Run(network, true, Until.Round(0));
                else network.Ids.Map(static _ => 1).Agreed();
            }
        });
        Assert.Equal(100, turns);
        Assert.Contains(runsProtocols ? "'phase/DrawsLate'" : "'phase/Agreed'", stop.Message);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_protocol_that_meets_its_limit_says_who_is_still_going(int ranks)
    {
        var graph = GraphFamilies.Path(4).WithIds([1, 0, 70, 60]);
        var stops = InProcessCluster.Run(ranks, cluster => Assert.Throws<ModelViolationException>(() =>
            SleepsItsId.Run(new Network(graph, new() { RoundLimit = 10, Cluster = cluster }), listens: false)));
        Assert.All(stops, stop =>
            Assert.Contains("2 of 4 programs have ended, and node 70 is waiting in Sleep, line 48.", stop.Message));
    }

    [Fact]
    public void Idle_rounds_do_not_count_towards_that_limit()
    {
        var network = Networks.Path(3, new() { BusyRoundLimit = 3 });
        SleepsItsId.Run(network, listens: false, Until.Round(1_000_000));
        Assert.Equal(1_000_000, Observer.Counts(network).Rounds);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Programs_that_had_not_returned_stay_with_their_step(int ranks)
    {
        foreach (var steps in InProcessCluster.Run(ranks, StepsOf))
        {
            Assert.Equal(new UnfinishedPrograms(3 + 1, new(3, "Sleep", 48), Deadline: 2), steps[0].Unfinished);
            Assert.Equal(new UnfinishedPrograms(6, new(0, "Sleep", 49), Deadline: null), steps[1].Unfinished);
            Assert.Null(steps[2].Unfinished);
        }

        static IReadOnlyList<StepCounts> StepsOf(ICluster cluster)
        {
            var network = Networks.Path(6, new() { Cluster = cluster });
            foreach (var deadline in new[] { 2, 5, 4 }) SleepsItsId.Run(network, listens: false, Until.Round(deadline));
            using (network.Step("listen")) SleepsItsId.Run(network, listens: true, Until.Round(100));
            using (network.Step("enough")) SleepsItsId.Run(network, listens: false, Until.Round(5));
            return Observer.Counts(network).Steps;
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void An_edge_that_only_one_end_has_is_named_and_ends_the_run(int threads)
    {
        var network = new Network(GraphFamilies.Cycle(9), new() { Threads = threads });
        network.RequireSubgraph(network.Ports.Map(static ports => ports.ToSet()));
        Assert.Empty(Observer.Counts(network).Steps);

        var edges = (network.Ids, network.Ports).Map(static (id, ports) =>
            ports.ToSet(port => id != 4 || port.Neighbour != 5));
        var refusal = Assert.Throws<ModelViolationException>(() => network.RequireSubgraph(edges));
        Assert.Contains("node 5 has the edge 5-4 in its set, but node 4 does not", refusal.Message);
        Assert.Throws<ModelViolationException>(() => network.FloodFromZero());
    }

    [Fact]
    public void The_default_port_has_no_neighbour()
    {
        var stop = Assert.Throws<ModelViolationException>(() => NextAbove.Run(Networks.Path(4)));
        Assert.StartsWith("Protocol 'NextAbove', node 3, round 0: default(Port) is no port", stop.Message);
        Assert.Throws<ModelViolationException>(() => default(Port).Neighbour);
        Assert.Equal("default(Port)", default(Port).ToString());
    }

    [Fact]
    public void A_computed_output_goes_on_with_its_nodes_random_stream()
    {
        var early = Observer.Read(DrawsLate.Run(Networks.Path(5), drawsBothAtStart: true).Second);
        var late = Observer.Read(DrawsLate.Run(Networks.Path(5), drawsBothAtStart: false).Second);
        Assert.Equal(early, late);
        Assert.Equal(5, late.Distinct().Count());
    }

    [Fact]
    public void A_computed_output_cannot_send() => Assert.Contains(
        "the protocol has ended", Assert.ThrowsAny<ProtocolException>(() => SendsLate.Run(Networks.Path(2))).Message);

    [Fact]
    public void Each_node_makes_its_own_mutable_value_from_a_constant()
    {
        PerNode<long> seven = 7;
        var lists = seven.Map(static first => new List<long> { first });
        var network = Networks.Path(3);
        Assert.Equal([[7, 0], [7, 1], [7, 2]], Observer.Read(AddsItsId.Run(network, lists).Items));
        Assert.Equal([1, 1, 1], Observer.Read(network, lists.Map(static list => list.Count)));
        Assert.Equal(3, Observer.Read(network, lists).Distinct().Count());
    }

    [Fact]
    public void Collections_with_the_same_items_are_agreed()
    {
        var ids = Networks.Path(4).Ids;
        Assert.Equal(2, ids.Map(static _ => ImmutableArray.Create(1, 2)).Agreed().Length);
        Assert.Equal(2, ids.Map(static id => id == 0 ? new HashSet<int> { 1, 2 } : [2, 1]).Agreed().Count);
        Assert.Single(ids.Map(static _ => new Dictionary<int, int[]> { [1] = [2] }).Agreed());
        Assert.Equal("a", ids.Map(static _ => new Row("a", [1])).Agreed().Name);
        Assert.Equal(1, ids.Map(static _ => (1, new List<int[]> { new[] { 2 } })).Agreed().Item1);
    }

    [Fact]
    public void The_first_item_that_differs_is_shown()
    {
        Assert.Contains(
            "same ImmutableArray<Int64>, so it is no common knowledge. Its [1] is 0 at node 1, but 1 at node 2.",
            Refusal(ids => ids.Map(static id => ImmutableArray.Create(1, id / 2))));
        Assert.Contains("Its Items[0] is missing at node 2, but 5 at node 3.",
            Refusal(ids => ids.Map(static id => new Row("a", id == 3 ? [5] : []))));
        Assert.Contains("Its [0] is present at node 0, but missing at node 1.",
            Refusal(ids => ids.Map(static id => new HashSet<long> { id })));
        Assert.Contains("It is default at node 0, but [] at node 1.",
            Refusal(ids => ids.Map(static id => id == 0 ? default : ImmutableArray<int>.Empty)));
        Assert.Contains("It is 2 by 3 at node 0, but 3 by 2 at node 1.",
            Refusal(ids => ids.Map(static id => id == 0 ? new int[2, 3] : new int[3, 2])));

        static string Refusal<T>(Func<PerNode<NodeId>, PerNode<T>> make) =>
            Assert.Throws<ModelViolationException>(() => make(Networks.Path(4).Ids).Agreed()).Message;
    }

    sealed record Row(string Name, ImmutableArray<int> Items);
}
