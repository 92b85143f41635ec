namespace Congest.Protocols;

/// <summary>
/// Finds all minimum cuts: packs trees, contracts the edges that they show to lie in none, and gathers the rest.
/// </summary>
sealed class AllCutsSearch
{
    readonly CutSearch search;
    readonly MarkedPacking packing;
    readonly PackingBudget budget;

    // The best contraction so far. Later trees cannot make it wrong.
    Components? contracted;
    long treesAtContraction;

    AllCutsSearch(CutSearch search)
    {
        this.search = search;
        packing = new MarkedPacking(search);
        budget = new PackingBudget(search, packing.Packing);
    }

    /// <summary>The frame of both ways. Where λ is 0, the classes are the components of positive weight.</summary>
    public static CutResult Execute(Network network, CutOptions options, Func<CutSearch, AllCuts> find)
    {
        AllCuts? all = null;
        var result = CutRun.Execute(network, options, Tolerance.Exact,
            improve: search => all = find(search),
            atZero: search => all = OfWeightZero(search));
        return result with { All = result.Pieces is null ? all : InPieces(network) };
    }

    public static AllCuts PackAndGather(CutSearch search) => new AllCutsSearch(search).Run();

    static AllCuts OfWeightZero(CutSearch search) =>
        new(search.Network, Components.Of(search.Bfs, search.Weights.Positive()).Labels, count: null);

    // No tree spans the pieces, so each class elects a leader by itself.
    static AllCuts InPieces(Network network)
    {
        var positive = network.EdgeWeights().Positive();
        PerNode<NodeId> leaders;
        using (network.Step("label components"))
            leaders = LeaderElection.Run(network, positive, (NodeId?)null, Until.Announced).Leader;
        return new AllCuts(network, leaders, count: null);
    }

    AllCuts Run()
    {
        while (budget.AllowsAnotherTree && !search.Run.IsOutOfTrees)
        {
            packing.AddTree();
            if (search.Upper == 0) return OfWeightZero(search);
            if (IsWorthContracting(packing.Needless)) Contract(packing.Needless);
        }

        return ClassGathering.Find(search, contracted);
    }

    // Labelling components takes about as long as a tree, so it has to save more than that. After the last tree the
    // saving must be sure. Before, a hope is enough, if it would end the packing and the trees have doubled since the
    // last one was dashed.
    bool IsWorthContracting(PerNode<PortSet> needless)
    {
        if (budget.Gathering <= budget.RoundsPerTree) return false;
        if (!budget.AllowsAnotherTree)
            return budget.FallsByATree(Gathering.Rounds(search, search.Network.AllEdges().Except(needless)));
        if (search.Run.Trees < 2 * treesAtContraction) return false;

        var surelyLeft = (search.Network.Ports, needless, packing.Marked).Map(static (ports, needless, marked) =>
            needless.Count == 0 ? ports.ToSet() : marked);
        var atBest = Gathering.Rounds(search, surelyLeft);
        return budget.FallsByATree(atBest) && atBest <= budget.Spent + 2 * budget.RoundsPerTree;
    }

    void Contract(PerNode<PortSet> needless)
    {
        treesAtContraction = search.Run.Trees;
        var components = Components.Of(search.Bfs, needless);
        PerNode<PortSet> left;
        using (search.Network.Step("label components")) left = search.Network.EdgesLeaving(components.Labels);
        var gathering = Gathering.Rounds(search, left);
        if (gathering >= budget.Gathering) return;
        budget.Gathering = gathering;
        contracted = components;
        search.Run.Levels = 1;
    }
}
