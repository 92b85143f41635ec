namespace Congest.Protocols;

/// <summary>Brings a large λ down to O(ε⁻² log n) by solving a random sample of the weights (Karger, 1994).</summary>
/// <param name="search">The search on the real weights.</param>
/// <param name="inner">The ratio to which a sample is solved.</param>
sealed class KargerSampling(CutSearch search, Tolerance inner)
{
    readonly SamplingRate rate = new(search.Network.NodeCount, search.Goal, inner);

    // The paper's λ′ may be 3λ. Otherwise, aim so that a right guess still shows (1 + ε′)·K after both errors.
    double ExpectedCut
    {
        get
        {
            var margin = inner.Ratio * (1 + rate.Distortion) / (1 - rate.Distortion);
            return rate.NeededCut * (search.Run.StopsEarly ? margin : Math.Max(3, margin));
        }
    }

    bool IsWorthwhile => search.Upper / search.Unit > ExpectedCut;

    /// <summary>Reaches a goal of 1 + ε with a solver that packs trees, on a sample where that saves trees.</summary>
    public static void WithinOnePlusEpsilon(CutSearch search, Action<CutSearch> solve)
    {
        var sampling = new KargerSampling(search, search.Goal.ForSample);
        var run = search.Run;
        if (!run.Options.Sample)
        {
            // The certificate usually comes long before the trees that a sample would need, so it goes first.
            var unsampled = search.StoppingWhen(IsTimeToSample);
            if (!unsampled.IsOver) solve(unsampled);
            if (search.IsOver || !IsTimeToSample()) return;
        }

        sampling.Solve(solve);

        bool IsTimeToSample() => sampling.IsWorthwhile && (!run.StopsEarly || run.Trees > sampling.ExpectedCut);
    }

    /// <summary>Solves a sample if λ may be large enough for that to pay, and the real weights otherwise.</summary>
    public void SolveIfWorthwhile(Action<CutSearch> solve)
    {
        if (IsWorthwhile) Solve(solve);
        else solve(search);
    }

    // λ is not known. A guess that is too high gives a sample with a light cut, and is halved.
    void Solve(Action<CutSearch> solve)
    {
        search.RuleOutZero();
        for (var guess = search.Upper; guess > ExpectedCut; guess = Math.Min(guess / 2, search.Upper))
        {
            var isConvincing = TrySample(ExpectedCut / guess, solve);
            if (isConvincing || search.Run.IsOutOfTrees) return;
        }

        if (search.Upper > 0) solve(search);
    }

    bool TrySample(double probability, Action<CutSearch> solve)
    {
        var run = search.Run;
        var network = search.Network;
        PerNode<PortMap<Weight>> weights;
        using (network.Step("sample"))
            weights = SampleEdges.Run(network, search.Weights, probability, Until.Round(1)).Sample;

        // If pλ were below K, the sample of a minimum cut would weigh less than this, with high probability.
        var convincing = (1 + rate.Distortion) * rate.NeededCut;
        var sample = CutSearch.Start(run, weights, inner);

        // The sample's lightest node can be far above pλ, and the solver plans with the best cut that it knows.
        if (search.Best.Weight < search.LeastDegree) sample.Offer(search.Best.Side);
        var whileHeavy = sample.StoppingWhen(() => sample.Upper < convincing);
        if (!whileHeavy.IsOver) solve(whileHeavy);
        search.Offer(sample.Best.Side);
        if (sample.Lower < convincing) return false;

        run.SampleProbability = probability;
        run.IsCertain = false;
        if (sample.Upper < sample.Best.Weight)
            search.Estimate((long)(sample.Upper / ((1 - rate.Distortion) * probability)));
        search.ProveInUnits(rate.LowerBound(sample.Lower, probability));
        run.Report();
        return true;
    }
}
