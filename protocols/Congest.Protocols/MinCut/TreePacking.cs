namespace Congest.Protocols;

/// <summary>
/// A greedy tree packing (Thorup, 2007): each tree is a minimum spanning tree under the loads of those before it.
/// </summary>
sealed class TreePacking(CutSearch search, PerNode<PortSet> contracted)
{
    readonly Network network = search.Network;
    readonly PerNode<PortSet> allEdges = search.Network.AllEdges();

    // L(e)/w(e) at each port. Contracted edges stay at 0, and so do edges of weight 0: a tree with one ends the search.
    PerNode<PortMap<RelativeLoad>> loads = search.Weights.MapEdges(static weight => new RelativeLoad(0, weight));

    /// <summary>t, the number of trees.</summary>
    public long Trees { get; private set; }

    /// <summary>μ, the greatest L(e)/w(e). The packing's value is t/μ.</summary>
    public RelativeLoad MaxLoad { get; private set; }

    /// <summary>
    /// Packs trees, offers each one's lightest 1-respecting cut to the search, and tightens its lower bound.
    /// Returns false if the search ended before there were as many trees as <paramref name="wanted"/> says.
    /// </summary>
    public bool Fill(Func<double> wanted)
    {
        search.Run.Report(wanted());
        while (Trees < wanted())
        {
            if (search.IsOver) return false;
            AddTree();
            search.Run.Report(wanted());
        }

        return !search.IsOver;
    }

    /// <summary>The contracted edges, and those whose load is below a share of the greatest.</summary>
    public PerNode<PortSet> EdgesBelow(Share share) =>
        contracted.Union(loads.Map((share, MaxLoad), static (own, known) =>
            own.Ports.ToSet(port => known.share.Exceeds(own[port], of: known.MaxLoad))));

    void AddTree()
    {
        var tree = NextTree();
        using (network.Step("1-respecting cuts"))
            search.Offer(OneRespectingCuts.Of(FragmentedTree.Of(tree), search.Weights).Lightest());
        search.Run.CountTree(isPackingFull: ++Trees == RelativeLoad.MaxLoad - 1);
        if (search.Upper > 0) Certify(tree);
    }

    SpanningForest NextTree()
    {
        using var step = network.Step("minimum spanning tree");

        // (L + 1)/w refines the order of the paper's multigraph, ⌊L/w⌋, and uses heavy edges first.
        var costs = loads.Zip(contracted, static (own, contracted) =>
            own.Ports.ToMap(port => contracted.Contains(port) ? RelativeLoad.Zero : own[port].WithOneMore()));
        return SpanningForest.Minimum(search.Bfs, allEdges, costs);
    }

    // A cut that some tree crosses once has been offered. One that all t trees cross twice weighs at least 2t/μ.
    void Certify(SpanningForest tree)
    {
        using var step = network.Step("certificate");
        loads = loads.Change(tree.Edges.Except(contracted), static load => load.WithOneMore());
        MaxLoad = search.Bfs.Max(loads.Map(Greatest));

        var bound = (2 * (Int128)Trees * MaxLoad.Weight.Value + MaxLoad.Load - 1) / MaxLoad.Load;
        search.ProveInUnits((long)Int128.Min(bound, long.MaxValue));
    }

    static RelativeLoad Greatest(PortMap<RelativeLoad> loads)
    {
        var greatest = RelativeLoad.Zero;
        foreach (var port in loads.Ports) greatest = Combining.Max(greatest, loads[port]);
        return greatest;
    }
}
