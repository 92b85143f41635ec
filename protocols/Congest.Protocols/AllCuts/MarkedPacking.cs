namespace Congest.Protocols;

/// <summary>A plain tree packing that shows which edges lie in no minimum cut.</summary>
/// <remarks>
/// A minimum cut either crosses some tree once, and then its edges are marked. Or it crosses each tree twice, and then
/// none of its edges has room to spare. So an unmarked edge with room to spare lies in no minimum cut.
/// </remarks>
sealed class MarkedPacking(CutSearch search)
{
    public TreePacking Packing { get; } = TreePacking.Plain(search);

    /// <summary>The edges of all the 1-respecting cuts of weight U.</summary>
    public PerNode<PortSet> Marked { get; private set; }

    public void AddTree()
    {
        var upperBefore = search.Upper;
        var cuts = Packing.AddTree()!;
        search.Run.Report();
        if (search.Upper == 0) return;

        var tight = TightEdges.Find(cuts, search.Upper);
        Marked = search.Upper < upperBefore ? tight : Marked.Union(tight);
    }

    public PerNode<PortSet> NeedlessEdges() => Packing.EdgesOutsideCuts(upTo: search.Upper).Except(Marked);
}
