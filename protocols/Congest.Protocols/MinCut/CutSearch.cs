namespace Congest.Protocols;

/// <summary>
/// The search for a minimum cut under one set of weights: the best cut so far, and the interval around λ.
/// </summary>
sealed class CutSearch
{
    readonly WeightSummary summary;
    readonly Func<bool> shouldStop;

    CutSearch(
        CutRun run, PerNode<PortMap<Weight>> weights, Tolerance goal, WeightSummary summary, Findings found,
        Func<bool> shouldStop)
    {
        Run = run;
        Weights = weights;
        Goal = goal;
        this.summary = summary;
        Found = found;
        this.shouldStop = shouldStop;
    }

    public CutRun Run { get; }

    public BfsTree Bfs => Run.Bfs;

    public Network Network => Run.Bfs.Network;

    public PerNode<PortMap<Weight>> Weights { get; }

    public Tolerance Goal { get; }

    /// <summary>
    /// The greatest common divisor of the weights. The paper's multigraph has one edge for each unit.
    /// </summary>
    public long Unit => Math.Max(1, summary.Divisor);

    /// <summary>m, the number of edges of that multigraph.</summary>
    public long TotalUnits => summary.DegreeSum / 2 / Unit;

    /// <summary>Whether all edges weigh the same.</summary>
    public bool IsUniform => summary.IsUniform;

    /// <summary>The least weighted degree, which is where U starts.</summary>
    public Weight LeastDegree => summary.Lightest.Weight;

    public Findings Found { get; }

    public Cut Best => Found.Best;

    /// <summary>U: the weight of the best cut, unless the value algorithm has a lower estimate.</summary>
    public long Upper => Math.Min(Best.Weight, Found.Estimate);

    public long Lower => Math.Min(Found.Proven, Upper);

    public bool HasReachedGoal => Lower >= Goal.LeastMinimum(Upper);

    public bool IsOver => Upper == 0 || (Run.StopsEarly && HasReachedGoal) || Run.IsOutOfTrees || shouldStop();

    /// <summary>Starts from the node of least weighted degree. 2h rounds.</summary>
    public static CutSearch Start(CutRun run, PerNode<PortMap<Weight>> weights, Tolerance goal)
    {
        var network = run.Bfs.Network;
        using var step = network.Step("survey the weights");
        var summary = run.Bfs.Aggregate(network.Ids.Zip(weights, WeightSummary.Of), WeightSummary.Combine);
        var lightestNode = new Cut(summary.Lightest.Weight, network.Ids.Is(summary.Lightest.Name));
        return new CutSearch(run, weights, goal, summary, new Findings(lightestNode), shouldStop: () => false);
    }

    /// <summary>The same search, with a further reason to be over. What either of the two finds, both know.</summary>
    public CutSearch StoppingWhen(Func<bool> condition) =>
        new(Run, Weights, Goal, summary, Found, () => shouldStop() || condition());

    /// <summary>The paper's parameters, with this weight as λ′.</summary>
    public Plan PlanFor(long lambda) => new(Goal, lambda / Unit, TotalUnits);

    public void Offer(Cut cut)
    {
        if (cut.Weight < Best.Weight) Found.Best = cut;
    }

    /// <summary>Offers a cut of which the nodes know only their sides. 2h + 1 rounds.</summary>
    public Weight Offer(PerNode<bool> side)
    {
        using var step = Network.Step("weigh a cut");
        var labels = side.Map(static side => (NodeId)(side ? 1 : 0));
        var weight = Bfs.Weigh(Network.EdgesLeaving(labels), Weights);
        Offer(new Cut(weight, side));
        return weight;
    }

    /// <summary>Offers the lightest cut around a component, if there are two or more.</summary>
    public void OfferLightest(Components components)
    {
        if (components.Count < 2) return;
        var offers = components.CutWeights(Weights).Named(components.Labels).AsOptional();
        using var step = Network.Step("lightest cut");
        var (weight, winner) = Bfs.Min(offers)!.Value;
        Offer(new Cut(weight, components.Labels.Is(winner)));
    }

    /// <summary>Finds a cut of 0 if there is one, and proves that λ is at least one unit if not.</summary>
    public void RuleOutZero()
    {
        if (Lower > 0) return;
        using var step = Network.Step("rule out a cut of 0");
        OfferLightest(Components.Of(Bfs, Weights.Positive()));
        Prove(Unit);
    }

    /// <summary>Records that no cut lighter than the best weighs less than this.</summary>
    public void Prove(long bound) => Found.Proven = Math.Max(Found.Proven, bound);

    /// <summary>The same, rounded up: every cut weighs a whole number of units.</summary>
    public void ProveInUnits(long bound) => Prove(InUnits(bound));

    /// <summary>Whether proving that would reach the goal.</summary>
    public bool WouldEnd(long bound) => InUnits(bound) >= Goal.LeastMinimum(Upper);

    /// <summary>Records that λ is at most this, though no such cut is known.</summary>
    public void Estimate(long bound) => Found.Estimate = Math.Min(Found.Estimate, bound / Unit * Unit);

    long InUnits(long bound) => (Math.Min(bound, Upper) + Unit - 1) / Unit * Unit;
}
