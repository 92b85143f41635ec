using Congest.Graphs;
using static Congest.Graphs.GraphFamilies;

namespace Congest.Sequential.Tests;

public class NagamochiIbarakiTests
{
    [Fact]
    public void The_reference_agrees_with_trying_every_side()
    {
        foreach (var graph in TestGraphs.Many(200, 9))
            Assert.Equal(Reference.Sides(graph).Min(side => Reference.Weigh(graph, side)), Reference.MinimumCut(graph));
    }

    [Theory]
    [InlineData(5_000, 12)]
    [InlineData(1_500, 60)]
    public void The_cut_is_a_minimum_cut(int count, int size)
    {
        var belowEveryDegree = 0;
        foreach (var graph in TestGraphs.Many(count, size))
        {
            var cut = NagamochiIbaraki.MinimumCut(graph);
            Reference.AssertSound(graph, cut);
            Assert.True(cut is { IsExact: true, IsCertain: true, Stop: SequentialStop.Certified });
            if (Enumerable.Range(0, graph.NodeCount).All(node => cut.Value < graph.Weights(node).ToArray().Sum()))
                belowEveryDegree++;
        }

        Assert.InRange(belowEveryDegree, count / 10, count);
    }

    [Fact]
    public void Large_graphs_with_a_known_cut_are_solved()
    {
        Assert.Equal(4, NagamochiIbaraki.MinimumCut(Shuffled(Torus(200, 200), 1)).Value);
        Assert.Equal(2, NagamochiIbaraki.MinimumCut(Cycle(100_000)).Value);
        Assert.Equal(12, NagamochiIbaraki.MinimumCut(Hypercube(12)).Value);
        Assert.Equal(Enumerable.Range(0, 10_000), NagamochiIbaraki.MinimumCut(Planted(10_000, 8, 7, 1)).Side);
    }

    [Fact]
    public void One_edge_can_hold_the_whole_of_the_largest_total() => Assert.Equal(Graph.MaxTotalWeight,
        NagamochiIbaraki.MinimumCut(Graph.FromEdges(2, [new Edge(0, 1, Graph.MaxTotalWeight)])).Value);

    [Fact]
    public void The_lower_bound_family_tells_sets_that_meet_from_sets_that_do_not()
    {
        for (var bits = 0; bits < 256; bits++)
        {
            bool[] members = [.. Enumerable.Range(0, 8).Select(bit => ((bits >> bit) & 1) == 1)];
            var length = 2 + bits % 7;
            var value = NagamochiIbaraki.MinimumCut(LowerBound(members[..4], members[4..], length)).Value;
            if ((bits & (bits >> 4)) != 0) Assert.Equal(length, value);
            else Assert.InRange(value, 4 * length, long.MaxValue);
        }

        Assert.Equal(50, NagamochiIbaraki.MinimumCut(LowerBound(50, 50, meet: true, seed: 1)).Value);
        Assert.InRange(NagamochiIbaraki.MinimumCut(LowerBound(50, 50, meet: false, seed: 1)).Value, 200, long.MaxValue);
    }

    [Fact]
    public void A_cancelled_run_gives_a_real_cut()
    {
        var graph = Planted(20, 6, 2, 1);
        var cut = NagamochiIbaraki.MinimumCut(graph, new CancellationToken(canceled: true));
        Reference.AssertSound(graph, cut);
        Assert.Equal(SequentialStop.Cancelled, cut.Stop);
    }

    [Fact]
    public void One_node_has_no_cut() => Assert.Throws<ArgumentException>(() => NagamochiIbaraki.MinimumCut(Star(1)));
}
