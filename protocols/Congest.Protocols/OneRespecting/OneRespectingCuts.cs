namespace Congest.Protocols;

/// <summary>
/// The cuts that cross a spanning tree once (Nanongkai and Su, Section 3). C_v is the cut between the subtree of v
/// and the rest.
/// </summary>
public sealed class OneRespectingCuts
{
    readonly BfsTree bfs;
    readonly PerNode<Subtree> subtrees;
    readonly Anchors anchors;
    readonly FreeLeaves free;

    /// <summary>The five steps, of which the first has been taken. Free leaves are left out of the tree.</summary>
    internal OneRespectingCuts(FragmentedTree tree, PerNode<PortMap<Weight>> weights, FreeLeaves free)
    {
        var ancestry = Ancestry.Learn(tree);                                    // Step 2
        var merging = MergingNodes.Find(ancestry);                              // Step 4: T'_F
        var meeting = CommonAncestors.Weigh(ancestry, merging, weights, free);  // Step 5: ρ
        var degrees = weights.Total().Zip(free.IsFree, static (degree, isFree) => isFree ? 0 : degree);
        Weights = SubtreeSums.Of(ancestry, merging, degrees, meeting);          // Step 3: δ↓ − 2ρ↓

        Tree = tree;
        Fragments = merging.Fragments;
        bfs = tree.Bfs;
        subtrees = ancestry.Subtrees;
        anchors = merging.Skeleton.Anchors;
        this.free = free;
    }

    /// <summary>w(C_v) at each node v. At the root, whose subtree is the whole graph and no cut, it is 0.</summary>
    public PerNode<Weight> Weights { get; }

    internal FragmentedTree Tree { get; }

    internal Forest Fragments { get; }

    internal PerNode<bool> IsFree => free.IsFree;

    /// <summary>Each node's offer of its cut, unless it is the root or a free leaf.</summary>
    internal PerNode<Offer<Subtree>?> Offers => Weights.Named(subtrees)
        .Where(subtrees.Zip(free.IsFree, static (own, isFree) => !isFree && !own.IsWholeTree));

    /// <summary>Every node v learns w(C_v), in O(D + √n) rounds.</summary>
    public static OneRespectingCuts Of(FragmentedTree tree) =>
        new(tree, tree.Bfs.Network.EdgeWeights(), FreeLeaves.None);

    /// <summary>All nodes learn the weight of the lightest of these cuts, and their side of it. 2h rounds.</summary>
    /// <exception cref="InvalidOperationException">The network has one node.</exception>
    public Cut Lightest()
    {
        using var step = bfs.Network.Step("lightest cut");
        var (weight, winner) = bfs.Min(Offers) ?? throw new InvalidOperationException("A single node has no cut.");
        return new Cut(weight, Below(winner));
    }

    /// <summary>Which nodes lie in a subtree that all know. It takes no round.</summary>
    internal PerNode<bool> Below(Subtree top) =>
        subtrees.Map(anchors, top, static (own, anchors, top) => anchors.IsBelow(own, top));
}
