using Congest.Graphs;

namespace Congest.Sequential;

/// <summary>The best cut and the bounds of one search, in the original weights, and the rules for stopping.</summary>
sealed class CutSearch(Graph graph, SequentialOptions options, CancellationToken cancellation)
{
    readonly Tolerance tolerance = Tolerance.Of(options.Epsilon);
    bool[] sides = [];
    long certainBound, probableBound, trees;
    int levels;
    double sampleProbability = 1;
    bool scheduleCompleted;

    public long Value { get; private set; }

    public bool IsOver => Stop is not null;

    public SequentialCut Result => new(Value, LowerBound, Cuts.SmallerSide(sides))
    {
        IsCertain = LowerBound == certainBound,
        Stop = Stop ?? throw new InvalidOperationException("The search is not over."),
        Trees = trees,
        Levels = levels,
        SampleProbability = sampleProbability,
    };

    long LowerBound => Math.Min(Value, Math.Max(certainBound, probableBound));

    bool IsWithinRatio => LowerBound >= tolerance.LeastMinimum(Value);

    bool IsInterrupted => cancellation.IsCancellationRequested || trees >= options.MaxTrees;

    SequentialStop? Stop
    {
        get
        {
            if (IsWithinRatio && scheduleCompleted) return SequentialStop.ScheduleCompleted;
            if (IsWithinRatio && (!options.PaperSchedule || Value == 0 || IsInterrupted))
                return SequentialStop.Certified;
            if (!IsInterrupted) return null;
            return cancellation.IsCancellationRequested ? SequentialStop.Cancelled : SequentialStop.TreeLimit;
        }
    }

    SamplingRate Rate => new(graph.NodeCount, tolerance, tolerance.ForSample);

    double KargerProbability => Math.Min(1, Rate.NeededCut / certainBound);

    // The paper samples whenever it can. Otherwise it pays once the trees outnumber the sample's expected cut.
    bool SamplingPays
    {
        get
        {
            if (KargerProbability >= 1) return false;
            return options.Sample || options.PaperSchedule || trees > KargerProbability * Value;
        }
    }

    public void Estimate()
    {
        var contracted = new ContractedGraph(graph);
        var lightest = new LightestCut(contracted);
        certainBound = Matula.Estimate(contracted, lightest, cancellation);
        (Value, sides) = (lightest.Value, lightest.Sides());
    }

    public void PackUntilSamplingPays(Graph certificate)
    {
        if (SamplingPays) return;
        var unit = certificate.Edges.Select(edge => edge.Weight).Aggregate(Integers.GreatestCommonDivisor);
        var edges = certificate.Edges.Select(edge => edge with { Weight = edge.Weight / unit });
        Pack(Graph.FromEdges(graph.NodeCount, edges), tolerance, mayTurnToSampling: !options.PaperSchedule,
            bound => certainBound = Math.Max(certainBound, bound * unit));
    }

    public void PackSample(Graph certificate, int attempt)
    {
        sampleProbability = KargerProbability;
        var sample = KargerSampling.Draw(certificate, sampleProbability, options.Seed, attempt);
        Pack(sample, Rate.Inner, mayTurnToSampling: false,
            bound => probableBound = Math.Max(probableBound, Rate.LowerBound(bound, sampleProbability)));
    }

    /// <summary>Runs Algorithm 1 on a stand-in for the graph: its certificate, or a sample of that.</summary>
    void Pack(Graph standIn, Tolerance ratio, bool mayTurnToSampling, Action<long> takeLowerBound)
    {
        var algorithm = new ApproxMinCut(standIn, sides, ratio, contractsEarly: !options.PaperSchedule, options.Seed);
        var weighed = long.MaxValue;
        scheduleCompleted = false;
        foreach (var step in algorithm.Steps())
        {
            if (step == ApproxMinCut.Step.LevelBegun) levels++;
            if (step == ApproxMinCut.Step.TreePacked) trees++;
            if (algorithm.Lightest.Value < weighed) Offer(algorithm.Lightest.Sides());
            weighed = algorithm.Lightest.Value;
            takeLowerBound(algorithm.LowerBound);

            if (step is ApproxMinCut.Step.LevelBegun or ApproxMinCut.Step.TreePacked)
                options.Progress?.Invoke(new(trees, levels, algorithm.PlannedTrees, LowerBound, Value));
            if (IsOver || (mayTurnToSampling && SamplingPays)) return;
        }

        scheduleCompleted = true;
    }

    void Offer(bool[] candidate)
    {
        var weight = Cuts.Weigh(graph, candidate);
        if (weight < Value) (Value, sides) = (weight, candidate);
    }
}
