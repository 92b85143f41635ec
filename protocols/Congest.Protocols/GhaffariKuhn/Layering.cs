namespace Congest.Protocols;

/// <summary>
/// Random layering (Ghaffari and Kuhn, 2013). A sample at rate ε log n / 2λ misses a minimum cut with probability about
/// n^(−ε/2), but soon crosses every cut far heavier than λ/ε. So, as it grows, some component has a light cut.
/// </summary>
static class Layering
{
    /// <summary>
    /// The constant that O(1/ε) hides. It is what the tests hold the algorithm to, and is not proved.
    /// </summary>
    public const double RatioTimesEpsilon = 5;

    public static void FindCut(CutSearch search, double epsilon)
    {
        var network = search.Network;
        search.Run.IsCertain = false;
        search.RuleOutZero();
        if (search.Upper == 0) return;
        search.Prove(LightestEdge(search));

        var logN = Math.Log2(network.NodeCount + 1);
        var repeats = Math.Ceiling(Math.Pow(network.NodeCount, epsilon) * logN);
        for (var repeat = 0; repeat < repeats && (repeat == 0 || !search.IsOver); repeat++)
        {
            for (var guess = search.Lower; guess <= search.Upper; guess *= 2)
                AddLayers(search, Math.Min(1, epsilon * logN / (2.0 * guess)), layers: (int)Math.Ceiling(logN));
            search.Run.Report();
        }
    }

    static Weight LightestEdge(CutSearch search)
    {
        using var step = search.Network.Step("survey the weights");
        return search.Bfs.Min(search.Weights.Least(among: search.Weights.Positive()))!.Value;
    }

    static void AddLayers(CutSearch search, double probability, int layers)
    {
        var network = search.Network;
        using var step = network.Step("layers");
        var firstLayer = DrawLayers.Run(network, probability, layers, Until.Round(1)).FirstLayer;
        for (var added = 1; added <= layers; added++)
        {
            var edges = firstLayer.Map(added, static (first, added) => first.Ports.ToSet(port => first[port] < added));
            var components = Components.Of(search.Bfs, edges);
            if (components.Count == 1) return;
            search.OfferLightest(components);
        }
    }
}
