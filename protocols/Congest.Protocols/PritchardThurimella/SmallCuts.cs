namespace Congest.Protocols;

/// <summary>
/// Finds a cut of weight 0, 1 or 2, or proves that there is none. It takes O(h) rounds, where h is the greater height
/// of the BFS tree and of a BFS forest of the edges of positive weight.
/// </summary>
static class SmallCuts
{
    public static void Find(CutSearch search)
    {
        var bfs = search.Bfs;
        var forest = Circulation.PositiveForest(bfs);
        if (forest != bfs && TryOfferPiece(search, forest)) return;

        // Labels can show a cut that is not there, but cannot hide one. So each is weighed, and the result is certain.
        while (search.Lower < Math.Min(search.Upper, 3))
        {
            var circulation = Circulation.Draw(forest);
            var bridge = LightestBridge(bfs, circulation);
            if (bridge is { Weight.Value: 1 })
            {
                Offer(search, forest, new(bridge.Value.Name, null));
                search.Prove(1);
                continue;
            }

            search.Prove(2);
            if (search.Upper == 2) return;
            var cut = bridge is { Weight.Value: 2 } ? new(bridge.Value.Name, null) : AnyPair(bfs, circulation);
            if (cut is not null) Offer(search, forest, cut.Value);
            else search.Prove(3);
        }
    }

    /// <summary>Labels cannot point out a cut of 3, so that is left to the trees.</summary>
    public static void FindUpToThree(CutSearch search)
    {
        Find(search);
        search.ProveInUnits(search.Lower);
        MinimumCut.FindCut(search.StoppingWhen(() => search.Lower > 3));
    }

    static bool TryOfferPiece(CutSearch search, Forest forest)
    {
        using var step = search.Network.Step("rule out a cut of 0");
        var roots = forest.Broadcast(search.Network.Ids);
        var side = roots.Is(search.Bfs.Max(roots));
        return search.Bfs.CountOf(side) < search.Network.NodeCount && search.Offer(side) == 0;
    }

    static Offer<NodeId>? LightestBridge(BfsTree bfs, Circulation circulation)
    {
        using var step = bfs.Network.Step("lightest cut");
        return bfs.Min(circulation.Bridges.Zip(bfs.Network.Ids, static (weight, id) =>
            weight is { } own ? new(own, id) : (Offer<NodeId>?)null));
    }

    static TreeEdges? AnyPair(BfsTree bfs, Circulation circulation)
    {
        var pairs = circulation.FindCutClasses().Map(static classes => classes is [var first, ..]
            ? new(first.TreeEdges.Min, first.HasOutsideEdge ? null : first.TreeEdges.Max)
            : (TreeEdges?)null);
        using var step = bfs.Network.Step("lightest cut");
        return bfs.Min(pairs);
    }

    static void Offer(CutSearch search, Forest forest, TreeEdges cut)
    {
        using var step = search.Network.Step("mark the sides");
        search.Offer(forest.Sides(search.Network.Ids.Map(cut, static (id, cut) => id == cut.One || id == cut.Other)));
    }
}

/// <summary>The one or two tree edges of a small cut, each named by its lower end.</summary>
[Message]
readonly partial record struct TreeEdges(NodeId One, NodeId? Other) : IComparable<TreeEdges>
{
    public int CompareTo(TreeEdges other) =>
        One != other.One ? One.CompareTo(other.One) : Nullable.Compare(Other, other.Other);
}
