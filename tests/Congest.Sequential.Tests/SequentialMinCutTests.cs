using Congest.Graphs;
using static Congest.Graphs.GraphFamilies;

namespace Congest.Sequential.Tests;

public class SequentialMinCutTests
{
    [Theory]
    [InlineData(null)]
    [InlineData(0.05)]
    [InlineData(0.5)]
    [InlineData(1e9)]
    public void The_cut_is_within_its_ratio_and_the_bounds_only_close(double? epsilon)
    {
        foreach (var graph in TestGraphs.Many(1_000, 30))
        {
            var seen = new List<SequentialProgress>();
            var cut = SequentialMinCut.Find(graph, new() { Epsilon = epsilon, Progress = seen.Add });
            AssertWithin(epsilon, graph, cut);
            Assert.Equal(SequentialStop.Certified, cut.Stop);
            Assert.Equal(cut.Trees + cut.Levels, seen.Count);
            Assert.All(seen.Zip(seen.Skip(1)), pair =>
                Assert.True(pair.First.LowerBound <= pair.Second.LowerBound && pair.First.Value >= pair.Second.Value));
        }
    }

    [Fact]
    public void Sampling_happens_on_large_weights_and_keeps_the_ratio()
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var shape = seed % 2 == 0 ? Planted(16, 8, 1 + seed % 5, seed) : Regular(30, 6, seed);
            var graph = WithRandomWeights(shape, 1_000_000, seed % 3 == 0 ? 1L << 54 : 1_000_000_000, seed);
            var cut = SequentialMinCut.Find(graph, new() { Epsilon = 0.3, Sample = true, Seed = seed });
            AssertWithin(0.3, graph, cut);
            Assert.InRange(cut.SampleProbability, double.Epsilon, 0.1);

            // Only Matula's bound, a third of some cut, is certain here. It can suffice for a light planted cut.
            var leastDegree = Enumerable.Range(0, graph.NodeCount).Min(node => graph.Weights(node).ToArray().Sum());
            if (cut.LowerBound > leastDegree / 3 + 1) Assert.False(cut.IsCertain);
            if (seed % 2 == 1) Assert.False(cut.IsCertain);
        }
    }

    [Fact]
    public void The_seed_decides_the_sample()
    {
        var graph = WithRandomWeights(RandomConnected(200, 2_000, 1), 1, 1_000_000_000, 1);
        var options = new SequentialOptions { Epsilon = 0.5, Sample = true };
        Assert.Equivalent(SequentialMinCut.Find(graph, options), SequentialMinCut.Find(graph, options), strict: true);
        Assert.NotEqual(KargerSampling.Draw(graph, 1e-6, 0, 0).Edges, KargerSampling.Draw(graph, 1e-6, 1, 0).Edges);
        Assert.NotEqual(KargerSampling.Draw(graph, 1e-6, 0, 0).Edges, KargerSampling.Draw(graph, 1e-6, 0, 1).Edges);
    }

    [Fact]
    public void Nothing_is_sampled_where_the_cut_is_small()
    {
        var cut = SequentialMinCut.Find(Torus(6, 6), new() { Epsilon = 0.1, Sample = true });
        Assert.True(cut is { Value: 4, SampleProbability: 1, IsCertain: true });
    }

    [Fact]
    public void The_paper_schedule_packs_every_planned_tree_and_keeps_the_ratio()
    {
        foreach (var graph in TestGraphs.Many(150, 12).Where(graph => Reference.MinimumCut(graph) is > 0 and < 9))
        {
            var planned = new Dictionary<int, long>();
            var cut = SequentialMinCut.Find(graph,
                new() { Epsilon = 1, PaperSchedule = true, Progress = now => planned[now.Level] = now.PlannedTrees });
            AssertWithin(1, graph, cut);
            Assert.Equal((SequentialStop.ScheduleCompleted, planned.Values.Sum()), (cut.Stop, cut.Trees));
        }
    }

    [Fact]
    public void The_paper_schedule_is_exact_without_an_epsilon()
    {
        var cut = SequentialMinCut.Find(Planted(5, 4, 2, 1), new() { PaperSchedule = true });
        Assert.True(cut is { Value: 2, IsExact: true, Trees: > 1_000, Stop: SequentialStop.ScheduleCompleted });
    }

    [Fact]
    public void A_common_factor_of_the_weights_costs_no_trees() => Assert.Equal(
        SequentialMinCut.Find(Torus(12, 12)).Trees,
        SequentialMinCut.Find(WithRandomWeights(Torus(12, 12), 1_000, 1_000, 0)).Trees);

    [Fact]
    public void A_limit_on_trees_leaves_a_real_cut_and_its_interval()
    {
        var cut = SequentialMinCut.Find(Complete(30), new() { MaxTrees = 3 });
        Reference.AssertSound(Complete(30), cut);
        Assert.True(cut is { Trees: 3, IsExact: false, Stop: SequentialStop.TreeLimit });
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void Cancelling_leaves_a_real_cut_and_its_interval(int trees)
    {
        using var source = new CancellationTokenSource();
        if (trees == 0) source.Cancel();
        var options = new SequentialOptions { Progress = now => { if (now.Trees == trees) source.Cancel(); } };
        var cut = SequentialMinCut.Find(Complete(30), options, source.Token);
        Reference.AssertSound(Complete(30), cut);
        Assert.Equal((SequentialStop.Cancelled, trees), (cut.Stop, cut.Trees));
    }

    [Fact]
    public void Bad_options_are_refused() => Assert.All<SequentialOptions>(
        [new() { Epsilon = 0 }, new() { Epsilon = double.NaN }, new() { Sample = true }, new() { MaxTrees = 0 }],
        options => Assert.Throws<ArgumentException>(() => SequentialMinCut.Find(Cycle(4), options)));

    static void AssertWithin(double? epsilon, Graph graph, SequentialCut cut)
    {
        Reference.AssertSound(graph, cut);
        Assert.InRange(cut.Value, cut.LowerBound, (1 + (decimal)(epsilon ?? 0)) * cut.LowerBound);
    }
}
