namespace Congest.Protocols;

/// <summary>A tree packing, with free leaves, that shows which edges lie in no minimum cut.</summary>
/// <remarks>
/// A minimum cut either crosses some tree, less its free leaves, at most once, and then its edges are marked. Or it
/// crosses each twice, and then none of its edges has room to spare. So an unmarked edge with room to spare lies in no
/// minimum cut.
/// </remarks>
sealed class MarkedPacking(CutSearch search)
{
    public TreePacking Packing { get; } = TreePacking.WithFreeLeaves(search);

    /// <summary>The edges of the cuts of weight U that some tree crosses at most once, and a few more.</summary>
    public PerNode<PortSet> Marked { get; private set; }

    /// <summary>The edges that were shown, after any of the trees, to lie in no minimum cut.</summary>
    public PerNode<PortSet> Needless { get; private set; }

    public void AddTree()
    {
        var upperBefore = search.Upper;
        var cuts = Packing.AddTree(alwaysWeighs: true)!;
        search.Run.Report();
        if (search.Upper == 0) return;

        using var step = search.Network.Step("mark the tight cuts");
        var tight = WithFreeLeaves(TightEdges.Find(cuts, search.Upper), cuts.IsFree);
        Marked = search.Upper < upperBefore ? tight : Marked.Union(tight);
        Needless = Needless.Union(Packing.EdgesOutsideCuts(upTo: search.Upper).Except(Marked));
    }

    // A free leaf may be a cut by itself, or lie on either side of one that parts its neighbours.
    PerNode<PortSet> WithFreeLeaves(PerNode<PortSet> tight, PerNode<bool> isFree)
    {
        var network = search.Network;
        var ofLeaves = (tight, isFree, network.Ports, network.Degrees).Map(search.Upper,
            static (tight, isFree, ports, degree, upper) =>
                isFree && (tight.Count > 0 || degree == upper) ? ports.ToSet() : default);
        return tight.Union(ofLeaves).Union(network.OtherEnds(ofLeaves));
    }
}
