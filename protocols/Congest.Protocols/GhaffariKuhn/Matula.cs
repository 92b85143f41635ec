namespace Congest.Protocols;

/// <summary>Matula's (2 + ε) algorithm in the network (Ghaffari and Kuhn, 2013).</summary>
static class Matula
{
    /// <summary>Spends half of ε on a sample, if λ may be large.</summary>
    public static void FindCutSampled(CutSearch search) =>
        new KargerSampling(search, inner: Ratio.Of(1 + search.Goal.Value / 2)).SolveIfWorthwhile(FindCut);

    /// <summary>Offers the λ′ from which the paper schedule starts. Only an approximate search may sample for it.</summary>
    public static void OfferThreeApproximation(CutSearch search)
    {
        using var step = search.Network.Step("3-approximation");
        var rough = CutSearch.Start(new CutRun(search.Bfs, new CutOptions()), search.Weights, Ratio.Of(3));
        if (search.Goal.IsExact) FindCut(rough);
        else FindCutSampled(rough);
        search.Offer(rough.Best);
    }

    static void FindCut(CutSearch search)
    {
        var network = search.Network;
        PerNode<PortSet> contracted = default(PortSet);
        while (!search.IsOver)
        {
            // An edge with weight left after k forests lies only in cuts heavier than k. Every component weighs at
            // least U, so the forests leave a share ε/(2 + ε) of the weight, and O(log m / ε) levels contract it all.
            var forests = search.Goal.DivideRoundingDown(search.Upper / search.Unit) * search.Unit;
            var left = WeightLeftAfter(forests, search, contracted);
            var merged = network.Ports.Zip(left, contracted, static (ports, left, contracted) =>
                ports.ToSet(port => contracted.Contains(port) || left[port] > 0));
            var components = Components.Of(search.Bfs, merged);
            search.Run.Levels++;

            search.OfferLightest(components);
            if (components.Count == 1) search.Prove(forests + search.Unit);
            search.Run.Report();
            if (components.Count == 1) return;
            contracted = network.Neighbours(components.Labels).Zip(components.Labels, network.Ports, static (theirs, own, ports) =>
                ports.ToSet(port => theirs[port] == own));
        }
    }

    // Nagamochi and Ibaraki's forests. One forest is taken again and again until an edge of it runs out, which takes
    // no more rounds than taking it once, and the heaviest edges go first so that this is late.
    static PerNode<PortMap<Weight>> WeightLeftAfter(long forests, CutSearch search, PerNode<PortSet> contracted)
    {
        var (bfs, network, left) = (search.Bfs, search.Network, search.Weights);
        using var step = network.Step("spanning forests");
        while (forests > 0)
        {
            var edges = network.Ports.Zip(left, contracted, static (ports, left, contracted) =>
                ports.ToSet(port => contracted.Contains(port) || left[port] > 0));
            var costs = network.Ports.Zip(left, contracted, static (ports, left, contracted) =>
                ports.ToMap(port => contracted.Contains(port) ? RelativeLoad.Zero : new RelativeLoad(1, left[port])));
            var used = SpanningForest.Minimum(bfs, edges, costs).Edges.Zip(contracted, network.Ports, static (forest, contracted, ports) =>
                ports.ToSet(port => forest.Contains(port) && !contracted.Contains(port)));

            var lightest = bfs.Min(network.Ports.Zip(left, used, static (ports, left, used) => ports.In(used).Min(port => (Weight?)left[port])));
            if (lightest is null) break;
            var times = Math.Min(forests, lightest.Value);
            forests -= times;
            left = network.Ports.Zip(left.Zip(used, static (left, used) => (left, used)), times, static (ports, own, times) =>
                ports.ToMap(port => own.left[port] - (own.used.Contains(port) ? times : 0)));
        }

        return left;
    }
}
