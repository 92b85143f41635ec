using Congest.Graphs;

namespace Congest.Protocols.Tests;

public class PaperScheduleTests
{
    static readonly CutOptions Rough = new() { Schedule = Schedule.Paper, Epsilon = 1 };

    [Fact]
    public void On_a_cycle_no_edge_is_light_so_Algorithm_1_takes_the_component_cuts()
    {
        var network = new Network(GraphFamilies.Cycle(6));
        List<CutProgress> seen = [];
        var result = MinimumCut.NanongkaiSu(network, Rough with { Progress = seen.Add });

        // For ε = 1, ε′ = (3 − √5)/4.
        var trees = (long)Math.Ceiling(6 * 2 * Math.Log(6) / Math.Pow((3 - Math.Sqrt(5)) / 4, 2));
        Assert.Equal((2, 0, trees), (result.Value.Value, result.Levels, result.Trees));
        Assert.Contains(seen, progress => progress.Trees == 0 && progress.PlannedTrees == trees);
        Assert.Contains(Observer.Counts(network).Steps, step =>
            step.Name.StartsWith("weigh components", StringComparison.Ordinal));
        Assert.True(Check.RoundsOf(network, "3-approximation") > 0);
    }

    [Fact]
    public void On_a_ring_of_cliques_Algorithm_1_contracts_the_cliques_and_recurses()
    {
        var edges = from clique in Enumerable.Range(0, 3)
                    from edge in GraphFamilies.Complete(5).Edges.Append(new Edge(0, 6))
                    select new Edge(5 * clique + edge.From, (5 * clique + edge.To) % 15, edge.To == 6 ? 1 : 2);
        var graph = Graph.FromEdges(15, edges);
        var result = MinimumCut.NanongkaiSu(new Network(graph), Rough);

        Assert.Equal((2, 1), (result.Value.Value, result.Levels));
        Check.IsRealCut(graph, result.Side, 2);
    }

    [Fact]
    public void The_exact_paper_schedule_proves_its_cut()
    {
        var graph = Graph.FromEdges(6, [new(0, 1), new(1, 2), new(2, 0), new(2, 3), new(3, 4), new(4, 5), new(5, 3)]);
        var result = MinimumCut.NanongkaiSu(new Network(graph), new CutOptions { Schedule = Schedule.Paper });
        Check.IsWithin(1, graph, result);
        Assert.Equal(1, result.LowerBound.Value);
        Assert.InRange(result.Trees, 500, 10_000);
    }

    [Fact]
    public void Algorithm_1_keeps_its_ratio_on_small_random_graphs() => Check.Seeds(12, seed =>
    {
        var graph = RandomGraphs.Sparse(new Random(seed), 2 + seed, seed);
        Check.IsWithin(2, graph, MinimumCut.NanongkaiSu(Check.NetworkOf(graph, seed), Rough));
    });

    [Theory]
    [InlineData(null)]
    [InlineData(0.5)]
    public void The_value_algorithm_keeps_its_ratio_without_recursion(double? epsilon) => Check.Seeds(10, seed =>
    {
        var graph = RandomGraphs.Sparse(new Random(seed), 3 + seed % 5, 5);
        var lambda = Reference.MinimumCut(graph);
        var result = MinimumCut.NanongkaiSuValue(Check.NetworkOf(graph, seed), Rough with { Epsilon = epsilon });

        Assert.InRange(result.Value.Value, lambda, (1 + (epsilon ?? 0)) * lambda);
        Assert.InRange(result.LowerBound.Value, 1, lambda);
        Assert.Equal(0, result.Levels);
    });

    [Fact]
    public void Thorups_algorithm_packs_lambda_to_the_seventh_times_log_cubed_trees()
    {
        var result = MinimumCut.Thorup(
            new Network(GraphFamilies.Cycle(5)), new CutOptions { Schedule = Schedule.Paper });
        var trees = (long)Math.Ceiling(128 * Math.Pow(Math.Log(5), 3));
        Assert.Equal((2, 2, trees), (result.Value.Value, result.LowerBound.Value, result.Trees));
    }

    [Fact]
    public void On_large_weights_the_paper_schedule_samples_from_the_3_approximation()
    {
        var graph = RandomGraphs.WithHiddenCut(seed: 1, nodes: 12, scale: 1_000_000);
        var network = new Network(graph);
        var result = MinimumCut.NanongkaiSu(network, Rough with { MaxTrees = 40 });

        Assert.True(result.SampleProbability < 1);
        Assert.True(Check.RoundsOf(network, "3-approximation") > 0);
        Check.IsWithin(2, graph, result);
    }
}
