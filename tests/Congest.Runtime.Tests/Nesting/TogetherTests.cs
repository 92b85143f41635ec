namespace Congest.Runtime.Tests;

public class TogetherTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 12)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Each_copy_does_what_it_does_alone(int seed)
    {
        var graph = Gossip.RandomGraph(seed);
        var options = new NetworkOptions { Words = 3 + seed % 2 * 5, ShufflePorts = seed % 3 == 0, Seed = seed };
        var network = new Network(graph, options with { Threads = 1 + seed % 3 });

        var hashes = network.Together(1 + seed, (copy, index) => Gossip.On(copy, index), Until.Round(1000));

        Assert.Equal(1 + seed, hashes.Count);
        foreach (var (index, hash) in hashes.Index())
            Assert.Equal(Observer.Read(Gossip.On(new Network(graph, options), index)), Observer.Read(hash));
        Assert.Equal("Together", Assert.Single(Observer.Counts(network).Steps).Name);
    }

    // This reads the streams by the format in the manual, with no help from the engine.
    [Fact]
    public void The_hosts_trace_holds_every_inner_bit_in_its_round_and_no_edge_is_over_the_bandwidth()
    {
        const int Copies = 8;
        var network = new Network(Gossip.RandomGraph(2), new() { Words = 3 });
        var host = Log.Of(network);
        var inner = network.Together(Copies, (copy, index) =>
        {
            var log = Log.Of(copy);
            Gossip.On(copy, index);
            return log;
        });

        var sent = inner
            .SelectMany((log, copy) => log.GroupBy(message => (message.From, message.To, message.Round, Copy: copy)))
            .Select(edge => (edge.Key, Bits: edge.Sum(message => message.Bits)));
        var carried = host.GroupBy(chunk => (chunk.From, chunk.To)).SelectMany(edge =>
            Frames(string.Concat(
                edge.Select(chunk => chunk.Text.Where(digit => digit is '0' or '1')).SelectMany(bits => bits)))
                .Select(frame => (Key: (edge.Key.From, edge.Key.To, frame.Round, frame.Copy), frame.Bits)));
        Assert.InRange(sent.Count(), 1000, int.MaxValue);
        Assert.Equal(sent.Order(), carried.Order());
        Assert.Equal(host.Sum(chunk => chunk.Bits), Observer.Counts(network).Bits);
        var loads = host.GroupBy(chunk => (chunk.Round, chunk.From, chunk.To))
            .Select(edge => edge.Sum(chunk => chunk.Bits));
        Assert.Equal(network.BandwidthBits - 2, loads.Max());

        static IEnumerable<(long Round, int Copy, int Bits)> Frames(string text)
        {
            Queue<char> stream = new(text);
            int Read(int width) => Enumerable.Range(0, width).Sum(place => (stream.Dequeue() - '0') << place);
            long round = 1;
            while (stream.Count > 0)
            {
                if (Read(1) == 0)
                {
                    round++;
                    continue;
                }

                var copy = Read(3);
                var digits = 0;
                while (Read(1) == 1) digits++;
                var length = (1 << (digits - 1)) + Read(digits - 1);
                for (var bit = 0; bit < length; bit++) stream.Dequeue();
                yield return (round, copy, length);
            }

            Assert.Equal(Gossip.Deadline + 1, round);
        }
    }

    [Fact]
    public void A_deadline_pays_for_the_ending_that_the_copies_left_open()
    {
        var network = Networks.Path(10);
        var floods = network.Together(3, (copy, index) => FloodFrom(copy, index), Until.Round(15));
        Assert.Equal(15, network.Clock);
        Assert.True(floods[2].Map(static _ => true).Agreed());

        // Nobody knows that the floods are over, so the marks go on to the deadline.
        Assert.Equal(15 * 18, Observer.Counts(network).Messages);
    }

    [Fact]
    public void A_deadline_that_comes_too_soon_is_an_error()
    {
        var violation = Assert.Throws<ModelViolationException>(() =>
            Networks.Path(10).Together(3, (copy, index) => FloodFrom(copy, index), Until.Round(5)));
        Assert.Contains("deadline", violation.Message);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_ending_that_nobody_paid_for_leaves_the_result_to_the_observer(bool hasDeadline)
    {
        var network = Networks.Path(4);
        var floods = network.Together(
            2,
            (copy, index) =>
            {
                if (hasDeadline) FloodFrom(copy, index);
                return FloodFrom(copy, index);
            },
            hasDeadline ? Until.Round(50) : default);

        Assert.False(Observer.Counts(network).TerminationCharged);
        Assert.Equal(4, Observer.Read(floods[0]).Length);
        Assert.Throws<ModelViolationException>(() => floods[0].Map(static _ => true).Agreed());
    }

    [Fact]
    public void A_copy_cannot_use_what_another_has_learnt()
    {
        PerNode<long> earlier = 0;
        var violation = Assert.Throws<ModelViolationException>(() => Networks.Path(3).Together(2, (copy, _) =>
            earlier = Gossip.Run(copy, earlier.Map(static hash => hash % 9), Until.Round(Gossip.Deadline)).Hash));
        Assert.Contains("at the same time", violation.Message);
    }

    [Fact]
    public void The_host_does_not_run_during_its_copies_nor_a_copy_after_it()
    {
        var busy = Networks.Path(3);
        Assert.Throws<InvalidOperationException>(() => busy.Together(1, (_, _) => Gossip.On(busy)));

        var copies = Networks.Path(3).Together(1, (copy, _) => copy, Until.Round(0));
        Assert.Throws<InvalidOperationException>(() => Gossip.On(copies[0]));
    }

    [Fact]
    public void An_exception_from_a_copy_stops_the_host_even_if_it_is_caught()
    {
        var network = Networks.Path(3);
        Assert.Throws<FormatException>(() => network.Together<int>(1, (_, _) => throw new FormatException()));
        Assert.Throws<ModelViolationException>(() => Gossip.On(network));
    }

    [Fact]
    public void A_network_with_faults_is_refused() => Assert.Throws<UnreliableNetworkException>(() =>
        Networks.Path(3, new() { Loss = 0.1 }).Together(2, (copy, _) => Gossip.On(copy)));

    [Fact]
    public void In_LOCAL_a_virtual_round_is_a_round()
    {
        var network = new Network(Gossip.RandomGraph(2), new() { Model = Model.Local });
        network.Together(40, (copy, index) => Gossip.On(copy, index));
        Assert.Equal(Gossip.Deadline, Observer.Counts(network).Rounds);
    }

    static PerNode<Count?> FloodFrom(Network network, int source) =>
        Flood.Run(network, network.Ids.Map(source, static (id, source) => id == source))
            .Depth.Map(static depth => (Count?)depth);
}

sealed class Log : List<SentMessage>, IMessageListener
{
    public static Log Of(Network network)
    {
        Log log = [];
        Observer.Listen(network, log);
        return log;
    }

    public void OnMessage(SentMessage message) => Add(message);
}
