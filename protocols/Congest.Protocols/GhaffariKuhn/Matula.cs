namespace Congest.Protocols;

/// <summary>Matula's (2 + ε) algorithm in the network (Ghaffari and Kuhn, 2013).</summary>
static class Matula
{
    /// <summary>Spends half of ε on a sample, if λ may be large.</summary>
    public static void FindCutSampled(CutSearch search) => OnSample(search, FindCut);

    /// <summary>
    /// Offers a cut of at most 3λ, which is the λ′ that the paper plans with. Only an approximate search may sample for
    /// it. Without a sample, it takes O(λ log m) spanning forests.
    /// </summary>
    public static void OfferThreeApproximation(CutSearch search)
    {
        using var step = search.Network.Step("3-approximation");
        var rough = CutSearch.Start(new CutRun(search.Bfs, new CutOptions()), search.Weights, Tolerance.Of(2));
        if (search.Goal.IsExact) FindCutByDoubling(rough);
        else OnSample(rough, FindCutByDoubling);
        search.Offer(rough.Best);
    }

    static void OnSample(CutSearch search, Action<CutSearch> solve) =>
        new KargerSampling(search, inner: Tolerance.Of(search.Goal.Ratio / 2)).SolveIfWorthwhile(solve);

    // U can be n times λ, and so is no guide to the number of forests. A limit of λ or more ends the search.
    static void FindCutByDoubling(CutSearch search)
    {
        for (long limit = 1; !search.IsOver; limit *= 2) ContractAll(search, mostForests: limit);
    }

    static void FindCut(CutSearch search) => ContractAll(search, mostForests: long.MaxValue);

    /// <summary>Ends with a cut within the ratio, or with the proof that λ is above the limit on forests.</summary>
    static void ContractAll(CutSearch search, long mostForests)
    {
        var network = search.Network;
        PerNode<PortSet> contracted = default(PortSet);
        while (!search.IsOver)
        {
            // An edge with weight left after k forests lies only in cuts heavier than k. Every component weighs at
            // least U, so the forests leave a share ε/(2 + ε) of the weight, and O(log m / ε) levels contract it all.
            var forests = Math.Min(mostForests, search.Goal.Shrink(search.Upper / search.Unit)) * search.Unit;
            var left = WeightLeftAfter(forests, search, contracted);
            var components = Components.Of(search.Bfs, contracted.Union(left.Positive()));
            search.Run.Levels++;

            search.OfferLightest(components);
            if (components.Count == 1) search.Prove(forests + search.Unit);
            search.Run.Report();
            if (components.Count == 1) return;
            contracted = network.AllEdges().Except(network.EdgesLeaving(components.Labels));
        }
    }

    // Nagamochi and Ibaraki's forests. One forest is taken again and again until an edge of it runs out, which takes
    // no more rounds than taking it once, and the heaviest edges go first so that this is late.
    public static PerNode<PortMap<Weight>> WeightLeftAfter(long forests, CutSearch search, PerNode<PortSet> contracted)
    {
        var bfs = search.Bfs;
        var network = search.Network;
        var left = search.Weights;
        using var step = network.Step("spanning forests");
        while (forests > 0)
        {
            var costs = left.MapEdges(static weight => new RelativeLoad(1, weight))
                .Change(contracted, static _ => RelativeLoad.Zero);
            var forest = JoinedFragments.Minimum(
                bfs, contracted.Union(left.Positive()), costs, Ties.Hashed(bfs, forests));
            var used = new SpanningForest(forest).Edges.Except(contracted);
            var lightest = bfs.Min(left.Least(among: used));
            if (lightest is null) break;

            var times = Math.Min(forests, lightest.Value);
            forests -= times;
            left = left.Zip(used, times, static (own, used, times) =>
                own.Ports.ToMap(port => own[port] - (used.Contains(port) ? times : 0)));
        }

        return left;
    }
}
