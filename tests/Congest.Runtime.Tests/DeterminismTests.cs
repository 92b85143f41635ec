using System.Text;
using System.Text.Json;
using Congest.Graphs;

namespace Congest.Runtime.Tests;

public class DeterminismTests
{
    [Theory]
    [InlineData(3, 2, false)]
    [InlineData(40, 90, true)]
    [InlineData(600, 2500, false)]
    public void Outputs_counts_loads_and_trace_do_not_depend_on_the_threads(int nodes, int edges, bool shufflePorts)
    {
        var graph = GraphFamilies.WithScatteredIds(GraphFamilies.RandomConnected(nodes, edges, seed: 4), seed: 5);
        Assert.Single(new[] { 1, 2, 5 }.Select(threads =>
            Record(graph, new() { Threads = threads, Seed = 7, ShufflePorts = shufflePorts })).Distinct());
        Assert.NotEqual(Record(graph, new() { Seed = 7 }), Record(graph, new() { Seed = 8 }));
    }

    [Fact]
    public void A_nodes_random_stream_follows_its_ID_and_is_fresh_in_each_protocol()
    {
        var network = new Network(GraphFamilies.Path(3).WithIds([5, 6, 7]));
        var (first, second) = (Draws(network), Draws(network));
        Assert.Equal(6, first.Concat(second).Distinct().Count());
        Assert.Equal(first.Reverse(), Draws(new Network(GraphFamilies.Star(3).WithIds([7, 6, 5]))));

        static ulong[] Draws(Network network) => Observer.Read(Sleep.Run(network, 1, null as long?).Draw);
    }

    [Fact]
    public void A_trace_names_nodes_by_label_and_agrees_with_the_counts_and_loads()
    {
        var network = new Network(GraphFamilies.Path(3).WithLabels(["a\"</script>", "b", "c"]));
        using var stream = new MemoryStream();
        Observer.CountEdgeLoads(network);
        using (Observer.Trace(network, stream))
        {
            network.FloodFromZero();
            network.FloodFromZero();
        }

        var lines = Encoding.UTF8.GetString(stream.ToArray()).Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => JsonElement.Parse(line)).ToList();
        Assert.Equal("congest-trace", lines[0].GetProperty("format").GetString());
        Assert.Equal(1, lines[0].GetProperty("version").GetInt32());
        Assert.True(JsonElement.DeepEquals(
            JsonElement.Parse("""
                {"round":1,"from":"a\"</script>","to":"b","step":"Flood","message":"Reach","bits":9,"fields":{"Depth":1}}
                """),
            lines[1]));
        Assert.Equal([1, 2, 2, 3, 5, 6, 6, 7], lines.Skip(1).Select(line => line.GetProperty("round").GetInt32()));
        Assert.Equal(Observer.Counts(network).Bits, lines.Skip(1).Sum(line => line.GetProperty("bits").GetInt32()));
        Assert.Equal([20, 20], Observer.EdgeLoads(network));
    }

    internal static string Record(Graph graph, NetworkOptions options)
    {
        var network = new Network(graph, options);
        using var stream = new MemoryStream();
        Observer.CountEdgeLoads(network);
        long[] digests;
        using (Observer.Trace(network, stream)) digests = Observer.Read(Chatter.Run(network, rounds: 6).Digest);
        var (steps, trace) = (Observer.Counts(network).Steps, Encoding.UTF8.GetString(stream.ToArray()));
        return string.Join(' ', [.. digests, .. steps, .. Observer.EdgeLoads(network), trace]);
    }
}
