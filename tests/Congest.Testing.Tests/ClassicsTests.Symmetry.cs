using Classics;
using Congest.Graphs;

namespace Congest.Testing.Tests;

// The algorithms that break symmetry by IDs, or by a decomposition.
public partial class ClassicsTests
{
    [Fact]
    public void Cole_Vishkin_colours_a_forest_with_three_colours() => LargeToo.Check(trial =>
    {
        // Each node's parent is the neighbour with the next lower ID, if it has any below its own.
        var network = trial.Network;
        var parent = (network.Ids, network.Ports).Map(static (id, ports) =>
            ports.Where(port => port.Neighbour < id).Select(port => (Port?)port).MaxBy(port => port!.Value.Neighbour));
        IsThreeColoured(network, parent);

        // Four steps take 2⁶⁴ colours to 6.
        trial.ExpectRoundsAtMost(4 + 6);
    });

    [Theory]
    [InlineData(1)]
    [InlineData(1L << 50)]
    public void Cole_Vishkin_colours_a_directed_ring_of_rising_ids(long spacing)
    {
        const int n = 1001;
        var network = new Network(GraphFamilies.Cycle(n).WithIds(Enumerable.Range(0, n).Select(id => id * spacing)));
        IsThreeColoured(network, (network.Ids, network.Ports).Map(spacing, static (id, ports, spacing) =>
            (Port?)ports.Single(port => port.Neighbour / spacing == (id / spacing + 1) % n)));
        Assert.InRange(Observer.Counts(network).Rounds, 1, 10);
    }

    [Fact]
    public void Linial_colours_with_one_colour_more_than_the_greatest_degree() => LargeToo.Check(trial =>
    {
        var graph = trial.Graph;
        var maxDegree = Enumerable.Range(0, graph.NodeCount).Max(node => graph.Neighbours(node).Length);
        var colours = Observer.Read(Linial.Of(trial.Network));
        Assert.All(graph.Edges, edge => Assert.NotEqual(colours[edge.From], colours[edge.To]));
        Assert.All(colours, colour => Assert.InRange(colour.Value, 0, maxDegree));
        Assert.Equal(["MaxDegree"], Observer.Counts(trial.Network).Given);

        // There is a prime between 2Δ and 3Δ + 2, and no more colours than its square are left.
        trial.ExpectRoundsAtMost((3 * maxDegree + 2) * (3 * maxDegree + 2) + 5);
    });

    [Fact]
    public void Linial_takes_hardly_longer_for_ids_of_62_bits()
    {
        var ring = GraphFamilies.Cycle(1000);
        var graph = ring.WithIds(Enumerable.Range(0, 1000).Select(id => (long)id << 52));
        var network = new Network(graph);
        var colours = Observer.Read(Linial.Of(network));
        Assert.All(graph.Edges, edge => Assert.NotEqual(colours[edge.From], colours[edge.To]));

        // It comes down to 25 colours in a few steps, and then takes a round for each but three.
        Assert.InRange(Observer.Counts(network).Rounds, 1, 5 + 22);
    }

    [Fact]
    public void Linial_Saks_gives_few_colours_of_narrow_clusters_that_do_not_touch() => LargeToo.Check(trial =>
    {
        var graph = trial.Graph;
        var result = LinialSaks.Run(trial.Network);
        var colours = Observer.Read(result.Colour);
        var centres = Observer.Read(result.Centre);
        Assert.All(graph.Edges.Where(edge => colours[edge.From] == colours[edge.To]), edge =>
            Assert.Equal(centres[edge.From], centres[edge.To]));

        var radius = Math.Log2(graph.NodeCount) + 1;
        var nodeOf = Enumerable.Range(0, graph.NodeCount).ToDictionary(graph.Id);
        Assert.All(centres.Index().Take(200), member =>
            Assert.InRange(trial.Hops(nodeOf[member.Item], member.Index)!.Value, 0, radius));

        var used = colours.Max().Value + 1;
        Assert.InRange(used, 1, Phases(graph.NodeCount, surviving: 0.6));
        trial.ExpectRoundsAtMost((long)(used * (radius + 1)));
    });

    static void IsThreeColoured(Network network, PerNode<Port?> parent)
    {
        var colours = Observer.Read(ColeVishkin.Run(network, parent, network.WordBits).Colour);
        var colourOf = Observer.Read(network.Ids).Zip(colours).ToDictionary();
        Assert.All(colours, colour => Assert.InRange(colour.Value, 0, 2));
        Assert.All(Observer.Read(parent), (port, node) =>
            Assert.False(port is { } up && colourOf[up.Neighbour] == colours[node]));
    }
}
