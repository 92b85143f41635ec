using Congest.Graphs;

namespace Congest.Protocols.Tests;

/// <summary>The blocks that work on many parts of a network at once.</summary>
public class PartTests
{
    [Fact]
    public void A_forest_from_parents_has_their_children_and_depths() => Check.Seeds(60, seed =>
    {
        var random = new Random(seed);
        var graph = RandomGraphs.Any(seed, 50);
        var parents = Reference.Search(graph, 0).Parent.Select(parent => random.Next(5) == 0 ? -1 : parent).ToArray();
        var paths = Enumerable.Range(0, graph.NodeCount).Select(node => PathToRoot(parents, node)).ToList();
        var height = paths.Max(path => path.Count - 1) + seed % 2;
        var network = Check.NetworkOf(graph, seed);

        var forest = Forest.From(network, Check.ParentPorts(network, parents), height);
        Assert.Equal(height + 1, Observer.Counts(network).Rounds);
        Assert.Equal(paths.Select(path => (Count)(path.Count - 1)), Observer.Read(forest.Depth));
        Assert.Equal(paths.Select(path => (NodeId)graph.Id(path[^1])), Observer.Read(forest.Broadcast(network.Ids)));
        Assert.Equal(
            paths.Select(own => (Count)paths.Count(path => path.Contains(own[0]))),
            Observer.Read(forest.Convergecast<Count>((Count)1, Combining.Sum)));
    });

    [Theory]
    [InlineData(new[] { -1, 0, 1, 2 }, 2, 3)]
    [InlineData(new[] { -1, 0, -1, -1 }, 0, 1)]
    [InlineData(new[] { -1, 2, 3, 1 }, 100, 1)]
    [InlineData(new[] { -1, 0, 3, 2 }, 100, 2)]
    public void Parents_that_are_no_forest_of_that_height_are_refused(int[] parents, int height, int culprit)
    {
        var network = new Network(GraphFamilies.Complete(4));
        var fault = Assert.ThrowsAny<ProtocolException>(() =>
            Forest.From(network, Check.ParentPorts(network, parents), height));
        Assert.Matches($"node {culprit} .*no forest of height {height}", fault.Message);
    }

    [Fact]
    public void Each_component_combines_its_own_values() => Check.Seeds(150, seed =>
    {
        var random = new Random(seed);
        var graph = RandomGraphs.Any(seed, 80);
        var edges = graph.Edges.Where(_ => random.Next(4) <= seed % 4).ToList();
        var expected = Reference.Components(graph.NodeCount, edges);
        var members = Enumerable.Range(0, graph.NodeCount).ToLookup(node => expected[node], graph.Id);
        var network = Check.NetworkOf(graph, seed);
        var bfs = BfsTree.Build(network);
        var components = Components.Of(bfs, Check.PortsFor(network, edges), Check.FragmentSize(seed));

        // Five words, which is the most that fit beside a key.
        var own = network.Ids.Map(static id => (Size: (Count)1, Least: id, Greatest: id, Pad: (id, id)));
        var combined = Observer.Read(components.Combine(own, static (one, other) =>
            (one.Size + other.Size, Combining.Min(one.Least, other.Least), Combining.Max(one.Greatest, other.Greatest),
                one.Pad)));
        Assert.Equal(
            expected.Select(label => (members[label].LongCount(), members[label].Min(), members[label].Max())),
            combined.Select(all => (all.Size.Value, all.Least.Value, all.Greatest.Value)));

        var odd = Observer.Read(components.Least(network.Ids.Map(static id => id % 2 == 1 ? id : (NodeId?)null)));
        Assert.Equal(
            expected.Select(label => members[label].Where(id => id % 2 == 1).Min(id => (long?)id)),
            odd.Select(least => least?.Value));
    });

    [Theory]
    [InlineData(1)]
    [InlineData(20)]
    public void Combining_takes_about_root_n_rounds_however_wide_the_components_are(int paths)
    {
        foreach (var n in new[] { 400, 6400 })
        {
            // The diameter is 2, by a hub that is in none of the paths.
            var edges = GraphFamilies.Path(n).Edges.Where(edge => edge.To % (n / paths) != 0).ToList();
            var spokes = Enumerable.Range(0, n).Select(node => new Edge(node, n));
            var network = new Network(GraphFamilies.WithScatteredIds(Graph.FromEdges(n + 1, edges.Concat(spokes)), 1));
            var components = Components.Of(BfsTree.Build(network), Check.PortsFor(network, edges));

            var before = network.Clock;
            var sizes = Observer.Read(components.Combine<Count>((Count)1, Combining.Sum));
            Assert.All(sizes[..n], size => Assert.Equal(n / paths, size.Value));
            Assert.InRange(network.Clock - before, 1, 3 * (2 + Math.Sqrt(n)));
        }
    }

    static List<int> PathToRoot(int[] parents, int node) =>
        parents[node] < 0 ? [node] : [node, .. PathToRoot(parents, parents[node])];
}
