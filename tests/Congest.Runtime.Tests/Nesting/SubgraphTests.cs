using Congest.Graphs;

namespace Congest.Runtime.Tests;

public partial class SubgraphTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 16)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_protocol_does_what_it_does_on_that_graph_built_by_hand(int seed)
    {
        var graph = Gossip.RandomGraph(seed);
        var network = new Network(graph, new() { Threads = 1 + seed % 3 });
        var inner = Keep(Keep(network, seed), seed + 1);
        var kept = graph.Edges.Where(edge =>
            IsKept(graph.Id(edge.From), graph.Id(edge.To), seed)
                && IsKept(graph.Id(edge.From), graph.Id(edge.To), seed + 1));
        var subgraph = Graph.FromEdges(graph.NodeCount, kept)
            .WithIds(Enumerable.Range(0, graph.NodeCount).Select(graph.Id));
        var byHand = new Network(subgraph, new() { MinWordBits = network.WordBits });

        Assert.Equal(Observer.Read(Gossip.On(byHand)), Observer.Read(Gossip.On(inner)));
        Assert.Equal(Observer.Counts(byHand).Steps, Observer.Counts(network).Steps);
        Assert.Equal(subgraph.Edges, Observer.Graph(inner).Edges);
    }

    [Fact]
    public void Ports_sets_and_maps_are_good_on_both_sides()
    {
        // At the hub the subgraph has the ports to 2 and 4, which in the host have the indices 1 and 3.
        var network = new Network(GraphFamilies.Star(6));
        var even = network.Ids.Zip(
            network.Ports, static (id, ports) => ports.ToSet(port => (id + port.Neighbour) % 2 == 0));
        var subgraph = network.Subgraph(even);
        var last = even.Map(static edges => edges.Cast<Port?>().LastOrDefault());
        var labels = network.Ports.Map(static ports => ports.ToMap(port => 10 * port.Neighbour));

        var inside = Knock.Run(subgraph, last, even, labels, Until.Round(1));
        var outside = Knock.Run(network, inside.Heard, inside.Senders, inside.Labels, Until.Round(1));

        Assert.Equal((1, 3), (Observer.Read(inside.Index)[0], Observer.Read(outside.Index)[0]));
        Assert.Equal((60, 60), (Observer.Read(inside.Total)[0], Observer.Read(outside.Total)[0]));
        Assert.Equal(Observer.Read(even), Observer.Read(inside.Senders));
        Assert.Equal(Observer.Read(last), Observer.Read(inside.Heard));
    }

    [Fact]
    public void An_edge_outside_the_subgraph_cannot_be_used()
    {
        var network = Networks.Path(2);
        var all = network.Ports.Map(static ports => ports.ToSet());
        var labels = network.Ports.Map(static ports => ports.ToMap(_ => 0L));
        var violation = Assert.Throws<ModelViolationException>(() =>
            Knock.Run(network.Subgraph(default(PortSet)), (Port?)null, all, labels));
        Assert.Contains("not in the subgraph", violation.Message);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Ends_that_disagree_are_refused_even_if_messages_are_lost(double loss)
    {
        var network = Networks.Path(3, new() { Loss = loss });
        var edges = network.Ids.Zip(network.Ports, static (id, ports) => ports.ToSet(_ => id == 0));
        Assert.Contains("0-1", Assert.Throws<ModelViolationException>(() => network.Subgraph(edges)).Message);
    }

    static bool IsKept(long one, long other, int seed) => (one ^ other) / 3 % (3 + seed % 4) != 0;

    static Network Keep(Network network, int seed) => network.Subgraph(network.Ids.Zip(
        network.Ports, seed, static (id, ports, seed) => ports.ToSet(port => IsKept(id, port.Neighbour, seed))));

    [Protocol]
    internal partial class Knock
    {
        [Message] readonly record struct Ping;

        [Input] Port? named;
        [Input] PortSet to;
        [Input, Output] PortMap<long> labels;
        [Output] int? index;
        [Output] long total;
        [Output] Port? heard;
        [Output] PortSet senders;

        [OnStart]
        void Start()
        {
            index = named?.Index;
            SendAll(new Ping(), to);
        }

        [OnMessage]
        void On(Ping _, Port from)
        {
            total += labels[from];
            heard = from;
            senders = senders.With(from);
        }

        [OnRoundEnd]
        void Relabel()
        {
            var given = labels;
            labels = Ports.ToMap(port => senders.Contains(port) ? given[port] : 0);
        }
    }
}
