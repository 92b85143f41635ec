namespace Congest.Protocols;

/// <summary>
/// A greedy tree packing (Thorup, 2007): each tree is a minimum spanning tree under the loads of those before it.
/// </summary>
sealed class TreePacking
{
    readonly CutSearch search;
    readonly Network network;
    readonly PerNode<PortSet> contracted;
    readonly bool freesLeaves;

    // (L + 1)/w refines the order of the paper's multigraph, ⌊L/w⌋, and uses heavy edges first. Contracted edges cost
    // nothing. Edges of weight 0 take no load, since a tree with one ends the search.
    PerNode<PortMap<RelativeLoad>> costs;

    TreePacking(CutSearch search, PerNode<PortSet> contracted, bool freesLeaves)
    {
        this.search = search;
        this.contracted = contracted;
        this.freesLeaves = freesLeaves;
        network = search.Network;
        costs = search.Weights.Zip(contracted, static (weights, contracted) =>
            weights.Ports.ToMap(port => contracted.Contains(port) ? RelativeLoad.Zero : new(1, weights[port])));
    }

    /// <summary>t, the number of trees.</summary>
    public long Trees => Certificate.Trees;

    /// <summary>What the trees prove.</summary>
    public Certificate Certificate { get; private set; }

    /// <summary>L(e), at both ends of each edge.</summary>
    public PerNode<PortMap<int>> Loads => costs.MapEdges(static cost => cost.LessOne().Load);

    /// <summary>The packing of the paper's theorems.</summary>
    public static TreePacking Plain(CutSearch search, PerNode<PortSet> contracted = default) =>
        new(search, contracted, freesLeaves: false);

    /// <summary>A packing whose certificate closes sooner, but to which those theorems do not apply.</summary>
    public static TreePacking WithFreeLeaves(CutSearch search) => new(search, default, freesLeaves: true);

    /// <summary>
    /// Packs trees, offers each one's lightest 1-respecting cut to the search, and tightens its lower bound.
    /// It ends when there are as many trees as <paramref name="wanted"/> says, or when the search is over.
    /// </summary>
    public void Fill(Func<double> wanted)
    {
        search.Run.Report(wanted());
        while (Trees < wanted() && !search.IsOver)
        {
            AddTree();
            search.Run.Report(wanted());
        }
    }

    /// <summary>The same for as long as a condition holds.</summary>
    public void FillWhile(Func<bool> wantsAnother) => Fill(() => wantsAnother() ? Trees + 1 : Trees);

    /// <summary>The contracted edges, and those whose load is below l_a.</summary>
    public PerNode<PortSet> LightEdges(Plan plan) =>
        contracted.Union(costs.Map(plan, Certificate, static (own, plan, packing) =>
            own.Ports.ToSet(port => plan.IsLight(own[port].LessOne().Load, own[port].Weight, packing))));

    /// <summary>The edges with too much spare room to lie in a cut of this weight that no tree crosses once.</summary>
    public PerNode<PortSet> EdgesOutsideCuts(long upTo) =>
        costs.Map(Certificate, upTo, static (own, packing, upTo) =>
            own.Ports.ToSet(port => packing.RulesOut(own[port].LessOne().Load, own[port].Weight, cutsUpTo: upTo)));

    /// <summary>Packs one tree. Gives its cuts, unless free leaves let the search end without weighing them.</summary>
    public OneRespectingCuts? AddTree(bool alwaysWeighs = false)
    {
        search.Run.CentreIfDue();
        JoinedFragments spanning;
        using (network.Step("minimum spanning tree"))
            spanning = JoinedFragments.Minimum(search.Bfs, network.AllEdges(), costs, NextTies());

        using var step = network.Step("1-respecting cuts");
        var tree = FragmentedTree.Of(spanning);
        var free = freesLeaves ? FreeLeaves.Choose(tree, costs) : FreeLeaves.None;
        var loaded = tree.Places.Map(static place => place.Edges).Except(free.Edges).Except(contracted);
        costs = costs.Zip(loaded, AddLoad);
        var isCertified = freesLeaves && !alwaysWeighs && TryCertifyWithoutWeighing();
        var cuts = isCertified ? null : new OneRespectingCuts(tree, search.Weights, free);
        if (cuts is not null) Weigh(cuts, free);
        search.Run.CountTree(isPackingFull: Trees == RelativeLoad.MaxLoad - 1);
        return cuts;
    }

    // A tree that crosses each cut once may be all that the certificate lacks. μ can only have grown, so the nodes ask
    // for it only where the old one would do.
    bool TryCertifyWithoutWeighing()
    {
        if (Trees == 0) return false;
        var atBest = Certificate with { Trees = Trees + 1 };
        if (!search.WouldEnd(atBest.BoundBeforeWeighing)) return false;

        using var step = network.Step("certificate");
        var (load, weight) = search.Bfs.Max(costs.Map(GreatestLoad));
        var next = new Certificate(Trees + 1, load, weight);
        if (!search.WouldEnd(next.BoundBeforeWeighing)) return false;
        Certificate = next;
        search.ProveInUnits(next.BoundBeforeWeighing);
        return true;
    }

    void Weigh(OneRespectingCuts cuts, FreeLeaves free)
    {
        var (lightest, maxLoad) = Summarise(cuts.Offers);
        if (lightest.Weight < search.Best.Weight)
        {
            var side = free.ToHeavierSide(network, cuts.Below(lightest.Name), search.Weights);
            search.Offer(new Cut(lightest.Weight, side));
        }

        Certificate = new Certificate(Trees + 1, maxLoad.Load, maxLoad.Weight);
        search.ProveInUnits(Certificate.Bound);
    }

    // By ID, the trees of a complete graph are stars, which pack as well as any and take half the rounds.
    Ties NextTies()
    {
        var isComplete = search.IsUniform && 2 * search.TotalUnits == network.NodeCount * (network.NodeCount - 1);
        return isComplete ? Ties.ById : Ties.Hashed(search.Bfs, search.Run.Trees);
    }

    // One trip over the BFS tree brings the lightest cut and μ up, and takes them down.
    TreeSummary Summarise(PerNode<Offer<Subtree>?> offers)
    {
        var own = offers.Zip(costs, search.Best.Weight, static (offer, costs, best) =>
            new TreeSummary(offer ?? new(best, default), GreatestLoad(costs)));
        using (network.Step("lightest cut")) own = search.Bfs.Convergecast(own, TreeSummary.Combine);
        using var step = network.Step("certificate");
        return search.Bfs.Broadcast(own).Agreed();
    }

    // A tree loads two of a node's edges on average, so the node does not copy the rest.
    static PortMap<RelativeLoad> AddLoad(PortMap<RelativeLoad> costs, PortSet edges)
    {
        foreach (var port in edges) costs[port] = costs[port].WithOneMore();
        return costs;
    }

    static RelativeLoad GreatestLoad(PortMap<RelativeLoad> costs)
    {
        var greatest = RelativeLoad.Zero;
        foreach (var port in costs.Ports)
        {
            if (costs[port].Load > 1) greatest = Combining.Max(greatest, costs[port].LessOne());
        }

        return greatest;
    }
}

/// <summary>What a tree adds to the search: its lightest cut, and the greatest load so far.</summary>
[Message]
readonly partial record struct TreeSummary(Offer<Subtree> Lightest, RelativeLoad MaxLoad)
{
    public static TreeSummary Combine(TreeSummary one, TreeSummary other) =>
        new(Combining.Min(one.Lightest, other.Lightest), Combining.Max(one.MaxLoad, other.MaxLoad));
}
