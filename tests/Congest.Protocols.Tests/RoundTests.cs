namespace Congest.Protocols.Tests;

/// <summary>The bounds on rounds and trees, on graphs that are built to break them.</summary>
public class RoundTests
{
    // The worst of the IDs in order and two shuffles, in rounds ÷ (D + √n), for 225 and 3,600 nodes.
    [Theory]
    [InlineData("torus", 15.0, 13.5)]
    [InlineData("path", 15.3, 15.0)]
    [InlineData("rising path", 18.8, 17.6)]
    [InlineData("heavy path", 14.6, 13.5)]
    [InlineData("rising path with a hub", 22.9, 18.8)]
    [InlineData("rising grid", 20.5, 21.7)]
    public void One_tree_takes_rounds_in_proportion_to_D_plus_root_n(string name, double whenSmall, double whenLarge)
    {
        var small = Worst(side: 15);
        var large = Worst(side: 60);

        Check.StaysNear(whenSmall, small);
        Check.StaysNear(whenLarge, large);

        // With 16 times the nodes, a further factor of log n would make this 1.5, and one of √n would make it 4.
        Assert.InRange(large / small, 0, 1.25);

        double Worst(int side) => Enumerable.Range(0, 3).Max(seed => HostileGraphs.RoundsPerBound(name, side, seed));
    }

    [Theory]
    [InlineData(null)]
    [InlineData(0.5)]
    public void The_3_approximation_follows_lambda_and_not_the_least_degree(double? epsilon)
    {
        var small = HostileGraphs.RoundsOfApproximation(k: 30, epsilon);
        var large = HostileGraphs.RoundsOfApproximation(k: 120, epsilon);

        Check.StaysNear(331, large);
        Assert.InRange(large, 1, 2.5 * small);
    }

    [Fact]
    public void The_certified_search_never_plans_with_more_than_3_lambda() => Check.Seeds(30, seed =>
    {
        var graph = RandomGraphs.WithHiddenCut(seed);
        var search = Searches.Start(graph, seed, Schedule.Certified);
        var lambda = Reference.MinimumCut(graph);
        Assert.True(search.Upper > 3 * lambda);

        CertifiedSearch.Run(search, plan =>
        {
            Assert.InRange(plan.Lambda * search.Unit, 1, 3 * lambda);
            return plan.TreesPerLevel;
        });
        Assert.Equal((lambda, lambda), (search.Lower, search.Upper));
    });

    [Fact]
    public void A_certified_search_that_gives_up_leaves_a_cut_of_at_most_3_lambda() => Check.Seeds(30, seed =>
    {
        var graph = RandomGraphs.WithHiddenCut(seed);
        var search = Searches.Start(graph, seed, Schedule.Certified);
        CertifiedSearch.Run(search, mostTrees: _ => 0);

        Assert.InRange(search.Upper, 1, 3 * Reference.MinimumCut(graph));
        Check.IsRealCut(graph, search.Best.Side, search.Upper);
    });
}
