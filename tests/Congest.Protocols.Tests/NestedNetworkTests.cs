using Classics;
using Congest.Graphs;

namespace Congest.Protocols.Tests;

/// <summary>Whole algorithms, unchanged, on subgraphs, in copies and on clusters.</summary>
public class NestedNetworkTests
{
    [Fact]
    public void Searches_from_128_sources_share_the_rounds()
    {
        var network = new Network(GraphFamilies.Torus(32, 32));
        var bfs = BfsTree.Build(network);
        var before = network.Clock;

        var depths = network.Together(
            128,
            (copy, index) => Bfs.Run(copy, network.Ids.Map(8 * index, static (id, source) => id == source)).Depth,
            until: bfs.Quiet);

        // 33 rounds of search, 65 of marks for the detector, and 65 to detect the carrier's own end.
        Assert.InRange(network.Clock - before, 33 + 65 + 65, 300);
        foreach (var (index, depth) in depths.Index())
            Assert.Equal(Enumerable.Range(0, 1024).Select(node => Hops(8 * index, node)), Observer.Read(depth));

        static Count Hops(int one, int other) => Around(one / 32 - other / 32) + Around(one % 32 - other % 32);
        static int Around(int difference) => Math.Min(Math.Abs(difference), 32 - Math.Abs(difference));
    }

    [Fact]
    public void The_minimum_cut_of_the_blocks_of_a_grid_cuts_off_a_corner()
    {
        var blocks = GridBlocks.Of(new Network(GraphFamilies.Grid(30, 30)), columns: 30);
        var bfs = BfsTree.Build(blocks.Network);

        var value = blocks.Contract<long>(
            graph => (long)MinimumCut.NanongkaiSu(graph.Network).Value, bfs.Quiet, count: bfs.CountOf(blocks.IsRoot));

        Assert.Equal(6, value.Agreed());
    }

    [Fact]
    public void Without_their_number_clusters_are_not_taken_for_disconnected()
    {
        var blocks = GridBlocks.Of(new Network(GraphFamilies.Grid(6, 6)), columns: 6);
        var refusal = Assert.Throws<InvalidOperationException>(() =>
            blocks.Contract<long>(graph => (long)MinimumCut.NanongkaiSu(graph.Network).Value));
        Assert.Contains("count:", refusal.Message);
    }

    [Fact]
    public void Luby_on_the_clusters_of_a_path_takes_no_longer_on_a_longer_one()
    {
        static long Rounds(int nodes)
        {
            var network = new Network(GraphFamilies.Path(nodes));
            var chosen = GridBlocks.Of(network, nodes)
                .Contract(graph => LubyMis.Run(graph.Network, Until.Round(20)).InSet);
            var byCluster = string.Concat(
                Observer.Read(chosen).Chunk(3).Select(same => same.Distinct().Single() ? 'x' : '-'));
            Assert.DoesNotMatch("xx|---|^--|--$", byCluster);
            return Observer.Counts(network).Rounds;
        }

        Assert.InRange(Rounds(4800), 1, Rounds(300) * 3 / 2);
    }

    [Theory]
    [InlineData(1, 2)]
    [InlineData(3, 1)]
    [InlineData(4, 0)]
    public void The_minimum_cut_of_a_subgraph_sees_only_its_edges(long least, long expected)
    {
        // A cycle whose chords, and one of its own edges, are lighter than the rest.
        List<Edge> edges =
            [.. Enumerable.Range(0, 12).Select(node => new Edge(node, (node + 1) % 12, node == 0 ? 2 : 3))];
        var network = new Network(Graph.FromEdges(12, [.. edges, new(0, 6, 0), new(3, 9, 0)]));
        var heavy = network.Subgraph(
            network.Ports.Map(least, static (ports, least) => ports.ToSet(port => port.Weight >= least)));

        var cut = MinimumCut.NanongkaiSu(heavy);

        Assert.Equal(expected, Observer.Graph(heavy).Edges.Count(IsCut));
        Assert.Equal(Observer.Graph(heavy).Edges.Where(IsCut).Sum(edge => edge.Weight), cut.Value.Value);

        bool IsCut(Edge edge) => Observer.Read(cut.Side!.Value)[edge.From] != Observer.Read(cut.Side!.Value)[edge.To];
    }
}
