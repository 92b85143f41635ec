namespace Congest.Protocols;

/// <summary>
/// The distributed minimum cut algorithms. The nodes start from n and the length of a word, and all end knowing the
/// result. If the network is cancelled once they have a cut, they return it with <see cref="CutStop.Cancelled"/>.
/// </summary>
public static class MinimumCut
{
    const double DefaultEpsilon = 0.5;

    /// <summary>The exact or a (1 + ε) minimum cut (Nanongkai and Su, 2014). Takes every option.</summary>
    [Algorithm]
    public static CutResult NanongkaiSu(Network network, CutOptions? options = null) =>
        PackTrees(network, options, FindCut);

    /// <summary>
    /// λ alone, exactly or within 1 + ε, without recursion (Nanongkai and Su, 2014). Takes every option.
    /// </summary>
    [Algorithm]
    public static CutResult NanongkaiSuValue(Network network, CutOptions? options = null) =>
        PackTrees(network, options, FindValue) with { Side = null };

    /// <summary>The exact or a (1 + ε) minimum cut by tree packing alone (Thorup, 2007). Takes every option.</summary>
    [Algorithm]
    public static CutResult Thorup(Network network, CutOptions? options = null) =>
        PackTrees(network, options, FindByPackingAlone);

    /// <summary>A (2 + ε) minimum cut (Ghaffari and Kuhn, 2013). Takes ε. Samples wherever λ is large enough.</summary>
    [Algorithm]
    public static CutResult GhaffariKuhn(Network network, CutOptions? options = null)
    {
        options = CutOptions.Accept(options, takesEpsilon: true);
        var goal = Tolerance.Of(1 + (options.Epsilon ?? DefaultEpsilon));
        return CutRun.Execute(network, options, goal, Matula.FindCutSampled);
    }

    /// <summary>
    /// An O(1/ε) minimum cut, with high probability (Ghaffari and Kuhn, 2013). Takes ε, up to 1, and the schedule.
    /// </summary>
    [Algorithm]
    public static CutResult RandomLayering(Network network, CutOptions? options = null)
    {
        options = CutOptions.Accept(options, takesEpsilon: true, takesSchedule: true);
        var epsilon = options.Epsilon ?? DefaultEpsilon;
        if (epsilon > 1) throw new ArgumentException("Random layering needs an epsilon of at most 1.", nameof(options));
        var goal = Tolerance.Of(Layering.RatioTimesEpsilon / epsilon - 1);
        return CutRun.Execute(network, options, goal, search => Layering.FindCut(search, epsilon));
    }

    /// <summary>
    /// The minimum cut if λ ≤ 2, in O(D) rounds (Pritchard and Thurimella, 2011). Otherwise the lightest node, and a
    /// lower bound of 3. D is here the greatest diameter of the network or of a component of its edges of positive
    /// weight, which edges of weight 0 can make far larger than the network's own.
    /// </summary>
    [Algorithm]
    public static CutResult PritchardThurimella(Network network, CutOptions? options = null) =>
        CutRun.Execute(network, CutOptions.Accept(options), Tolerance.Exact, SmallCuts.Find);

    /// <summary>
    /// The minimum cut if λ ≤ 3: <see cref="PritchardThurimella"/>, and then trees until one has a cut of 3 or they
    /// prove that there is none. Otherwise the best cut seen, and a lower bound of at least 4.
    /// </summary>
    [Algorithm]
    public static CutResult UpToThree(Network network, CutOptions? options = null) =>
        CutRun.Execute(network, CutOptions.Accept(options), Tolerance.Exact, SmallCuts.FindUpToThree);

#pragma warning disable CG0018 // The Graph that gathering solves is the leader's own, built from its messages.
    /// <summary>
    /// The exact minimum cut, by packing trees until they have cost what <see cref="Gather"/> would, and then
    /// gathering.
    /// </summary>
    [Algorithm]
    public static CutResult Auto(Network network, CutOptions? options = null) =>
        CutRun.Execute(network, CutOptions.Accept(options), Tolerance.Exact, PackOrGather.FindCut);

    /// <summary>The baseline: send the whole graph to the leader, which solves it. O(D + m) rounds.</summary>
    [Algorithm]
    public static CutResult Gather(Network network, CutOptions? options = null) =>
        CutRun.Execute(network, CutOptions.Accept(options), Tolerance.Exact, Gathering.FindCut);

    /// <summary>
    /// Every minimum cut, in <see cref="CutResult.All"/>. Packs trees as <see cref="Auto"/> does, contracts the edges
    /// that lie in no minimum cut, and gathers the rest.
    /// </summary>
    [Algorithm]
    public static CutResult All(Network network, CutOptions? options = null) =>
        AllCutsSearch.Execute(network, CutOptions.Accept(options), AllCutsSearch.PackAndGather);

    /// <summary>The same as <see cref="All"/>, by sending the whole graph to the leader. O(D + m) rounds.</summary>
    [Algorithm]
    public static CutResult AllByGathering(Network network, CutOptions? options = null) =>
        AllCutsSearch.Execute(network, CutOptions.Accept(options), search => ClassGathering.Find(search, null));
#pragma warning restore CG0018

    /// <summary>
    /// A default run nearly always ends in the certified search, after a few trees. The paper's Algorithm 1 runs under
    /// the paper schedule, and wherever that search has not closed its certificate.
    /// </summary>
    internal static void FindCut(CutSearch search)
    {
        if (search.Run.StopsEarly) CertifiedSearch.Run(search, mostTrees: plan => plan.TreesPerLevel);
        if (!search.IsOver) ApproxMinCut.AlgorithmOne(search);
    }

    static void FindValue(CutSearch search)
    {
        if (search.Run.StopsEarly) CertifiedSearch.Run(search, mostTrees: plan => plan.TreesForValue);
        if (!search.IsOver) ApproxMinCut.EstimateValue(search);
    }

    static void FindByPackingAlone(CutSearch search)
    {
        if (search.Run.StopsEarly) CertifiedSearch.Run(search, mostTrees: plan => plan.TreesForThorup);
        if (!search.IsOver) ApproxMinCut.PackWithoutContracting(search);
    }

    static CutResult PackTrees(Network network, CutOptions? options, Action<CutSearch> solve)
    {
        options = CutOptions.Accept(options, takesEpsilon: true, takesSchedule: true, packsTrees: true);
        return CutRun.Execute(network, options, Tolerance.Of(options.Epsilon), search =>
        {
            if (options.Schedule == Schedule.Paper) Matula.OfferThreeApproximation(search);
            if (search.Upper == 0) return;
            if (search.Goal.IsExact) solve(search);
            else KargerSampling.WithinOnePlusEpsilon(search, solve);
        });
    }
}
