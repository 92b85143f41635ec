using Congest.Graphs;

namespace Congest.Protocols.Tests;

/// <summary>Karger's sampling and Matula's forests, each without the algorithm around it.</summary>
public class SamplingTests
{
    const double Epsilon = 0.5;

    // ε′ with (1 + ε′)²/(1 − ε′) = 1 + ε, and K = 6 ln n / ε′² with n taken as 100.
    static readonly double Inner = (Math.Sqrt(Math.Pow(3 + Epsilon, 2) + 4 * Epsilon) - 3 - Epsilon) / 2;
    static readonly double NeededCut = 6 * Math.Log(100) / (Inner * Inner);

    [Fact]
    public void Lemma_4_9_a_sample_keeps_every_cut_within_inner_epsilon() => Check.Seeds(20, seed =>
    {
        var shape = RandomGraphs.Sparse(new Random(seed), 9, extraEdges: 12);
        var graph = GraphFamilies.WithRandomWeights(shape, 100_000, 10_000_000, seed);
        var network = Check.NetworkOf(graph, seed);
        var probability = NeededCut / Reference.MinimumCut(graph);
        var drawn = SampleEdges.Run(network, network.EdgeWeights(), probability, Until.Round(1)).Sample;
        var sample = Reweighed(graph, Searches.OnEdges(network, drawn));

        var ratios = Sides(graph)
            .Select(side => Reference.CutWeight(sample, side) / (probability * Reference.CutWeight(graph, side)))
            .ToList();
        Assert.All(ratios, ratio => Assert.InRange(ratio, 1 - Inner, 1 + Inner));

        // Rounding each weight would pass the above too.
        Assert.Contains(ratios, ratio => Math.Abs(ratio - 1) > 0.002);
    });

    [Theory]
    [InlineData(Schedule.Certified, 1 + Epsilon)]
    [InlineData(Schedule.Paper, 3)]
    public void A_guess_that_is_too_high_is_lowered_until_its_sample_convinces(Schedule schedule, double margin) =>
        Check.Seeds(8, seed =>
    {
        var graph = RandomGraphs.WithHiddenCut(seed, nodes: 12, scale: 1_000_000);
        var lambda = Reference.MinimumCut(graph);
        var search = Searches.Start(graph, seed, new() { Schedule = schedule, Epsilon = Epsilon, Sample = true });
        var firstGuess = search.Upper;
        List<(double Rate, long Start, long Minimum)> samples = [];

        KargerSampling.WithinOnePlusEpsilon(search, sample =>
        {
            var start = sample.Upper;
            Assert.Equal(Inner, sample.Goal.Epsilon, tolerance: 1e-9);
            SolveCentrally(sample);
            samples.Add(((double)sample.TotalUnits * sample.Unit / graph.TotalWeight, start, sample.Upper));
        });

        // The first guess is the least degree, and the second is the cut that the first sample showed.
        Assert.Equal(2, samples.Count);
        Assert.Equal(1, samples[0].Rate / (margin * NeededCut / firstGuess), tolerance: 0.05);
        var probability = margin * NeededCut / lambda;
        Assert.Equal(1, search.Run.SampleProbability / probability, tolerance: 1e-6);

        // The solver is not left to plan with the sample's least degree.
        Assert.Equal(samples[1].Minimum, samples[1].Start);
        Assert.Equal(lambda, search.Upper);
        Assert.Equal(samples[1].Minimum / ((1 + Inner) * probability), search.Lower, tolerance: 2);
        Assert.False(search.Run.IsCertain);
    });

    [Fact]
    public void The_value_of_a_sample_is_scaled_back_so_that_it_is_no_less_than_lambda()
    {
        var graph = GraphFamilies.WithRandomWeights(GraphFamilies.Complete(6), 1_000_000, 2_000_000, seed: 1);
        var search = Searches.Start(graph, seed: 1, new() { Epsilon = Epsilon, Sample = true });
        long estimate = 0;

        // The solver claims a value that is well below its best cut, and just enough to convince.
        KargerSampling.WithinOnePlusEpsilon(search, sample =>
        {
            estimate = (long)((1 + Inner) * NeededCut) + 2;
            sample.Estimate(estimate);
            sample.Prove(estimate);
        });
        Assert.Equal(estimate / ((1 - Inner) * search.Run.SampleProbability), search.Found.Estimate, tolerance: 2);
    }

    [Fact]
    public void Matulas_k_forests_take_all_of_a_cut_up_to_k_and_no_more_than_k_trees() => Check.Seeds(60, seed =>
    {
        var random = new Random(seed);
        var graph = GraphFamilies.WithRandomWeights(RandomGraphs.Sparse(random, 9, extraEdges: 16), 1, 6, seed);
        var contracted = graph.Edges.Where(_ => random.Next(8) == 0).ToList();
        var search = Searches.Start(graph, seed, Schedule.Certified);
        var forests = 1 + seed % 12;

        var left = Matula.WeightLeftAfter(forests, search, Check.PortsFor(search.Network, contracted));
        var weightsLeft = Searches.OnEdges(search.Network, left);
        var taken = Reweighed(graph, [.. graph.Edges.Zip(weightsLeft, (edge, rest) => (Weight)(edge.Weight - rest))]);

        var nodes = Reference.Components(graph.NodeCount, contracted).Distinct().Count();
        Assert.InRange(taken.TotalWeight, 0, forests * (nodes - 1));
        Assert.All(Sides(graph).Where(side => contracted.All(edge => side(edge.From) == side(edge.To))), side =>
        {
            var weight = Reference.CutWeight(graph, side);
            Assert.InRange(Reference.CutWeight(taken, side), Math.Min(weight, forests), weight);
        });
    });

    [Fact]
    public void The_3_approximation_is_within_3() => Check.Seeds(90, seed =>
    {
        // Each half is far heavier than the cut, which takes from one forest to many.
        var graph = seed % 3 == 0
            ? RandomGraphs.Any(seed / 3, 16)
            : RandomGraphs.WithHiddenCut(seed, nodes: 15, scale: 1 + seed % 20);
        var search = Searches.Start(graph, seed, Schedule.Paper);
        Matula.OfferThreeApproximation(search);

        Assert.InRange(search.Upper, 0, 3 * Reference.MinimumCut(graph));
        Check.IsRealCut(graph, search.Best.Side, search.Upper);
    });

    static void SolveCentrally(CutSearch search)
    {
        var graph = Reweighed(Observer.Graph(search.Network), Searches.OnEdges(search.Network, search.Weights));
        var lightest = Sides(graph).MinBy(side => Reference.CutWeight(graph, side))!;
        search.Offer(Observer.Assign(search.Network, lightest));
        search.Prove(search.Upper);
    }

    static Graph Reweighed(Graph graph, Weight[] weights) =>
        Graph.FromEdges(graph.NodeCount, graph.Edges.Zip(weights, (edge, weight) => edge with { Weight = weight }));

    static IEnumerable<Func<int, bool>> Sides(Graph graph) => Enumerable.Range(1, (1 << (graph.NodeCount - 1)) - 1)
        .Select(members => (Func<int, bool>)(node => ((members >> node) & 1) == 1));
}
