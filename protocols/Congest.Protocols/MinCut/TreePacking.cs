namespace Congest.Protocols;

/// <summary>A greedy tree packing (Thorup, 2007): each tree is a minimum spanning tree under the loads of those before it.</summary>
sealed class TreePacking(CutSearch search, PerNode<PortSet> contracted)
{
    readonly Network network = search.Network;

    // L(e)/w(e) at each port. A contracted edge stays at zero, and so is taken before any other.
    PerNode<PortMap<RelativeLoad>> loads = search.Network.Ports.Zip(search.Weights, static (ports, weights) =>
        ports.ToMap(port => new RelativeLoad(0, weights[port])));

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
    public PerNode<PortSet> EdgesBelow(Share share) => network.Ports.Zip(loads, (share, MaxLoad), static (ports, loads, known) =>
            ports.ToSet(port => known.share.Exceeds(loads[port], of: known.MaxLoad)))
        .Zip(contracted, network.Ports, static (light, contracted, ports) => ports.ToSet(port => light.Contains(port) || contracted.Contains(port)));

    void AddTree()
    {
        var tree = NextTree();
        Cut lightest;
        using (network.Step("1-respecting cuts")) lightest = OneRespectingCuts.Of(FragmentedTree.Of(tree), search.Weights).Lightest();
        search.Offer(lightest);
        search.Run.CountTree(isPackingFull: ++Trees == RelativeLoad.MaxLoad - 1);
        if (search.Upper > 0) Certify(tree);
    }

    SpanningForest NextTree()
    {
        using var step = network.Step("minimum spanning tree");

        // (L + 1)/w refines the order of the paper's multigraph, ⌊L/w⌋, and uses heavy edges first.
        var costs = network.Ports.Zip(loads, contracted, static (ports, loads, contracted) =>
            ports.ToMap(port => contracted.Contains(port) ? RelativeLoad.Zero : loads[port] with { Load = loads[port].Load + 1 }));
        return SpanningForest.Minimum(search.Bfs, network.AllEdges(), costs);
    }

    // A cut that some tree crosses once has been offered. One that all t trees cross twice weighs at least 2t/μ.
    void Certify(SpanningForest tree)
    {
        using var step = network.Step("certificate");
        var loaded = tree.Edges.Zip(contracted, network.Ports, static (edges, contracted, ports) =>
            ports.ToSet(port => edges.Contains(port) && !contracted.Contains(port)));
        loads = network.Ports.Zip(loads, loaded, static (ports, loads, loaded) =>
            ports.ToMap(port => loads[port] with { Load = loads[port].Load + (loaded.Contains(port) ? 1 : 0) }));
        MaxLoad = search.Bfs.Max(network.Ports.Zip(loads, static (ports, loads) =>
            ports.Where(port => loads[port].Weight > 0).Select(port => loads[port]).Aggregate(RelativeLoad.Zero, Order.Max)));

        var bound = (2 * (Int128)Trees * MaxLoad.Weight.Value + MaxLoad.Load - 1) / MaxLoad.Load;
        search.ProveInUnits((long)Int128.Min(bound, long.MaxValue));
    }
}
