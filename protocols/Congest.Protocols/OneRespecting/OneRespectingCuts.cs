namespace Congest.Protocols;

/// <summary>
/// The cuts that cross a spanning tree once (Nanongkai and Su, Section 3). C_v is the cut between the subtree of v
/// and the rest.
/// </summary>
public sealed class OneRespectingCuts
{
    readonly Ancestry ancestry;

    OneRespectingCuts(Ancestry ancestry, PerNode<Weight> weights) => (this.ancestry, Weights) = (ancestry, weights);

    /// <summary>w(C_v) at each node v. At the root, whose subtree is the whole graph and no cut, it is 0.</summary>
    public PerNode<Weight> Weights { get; }

    /// <summary>Every node v learns w(C_v), in O(D + √n) rounds.</summary>
    public static OneRespectingCuts Of(FragmentedTree tree) => Of(tree, tree.Bfs.Network.EdgeWeights());

    /// <summary>All nodes learn the weight of the lightest of these cuts, and their side of it. 2h rounds.</summary>
    /// <exception cref="InvalidOperationException">The network has one node.</exception>
    public Cut Lightest()
    {
        var (tree, subtrees, anchors) = ancestry;
        using var step = tree.Bfs.Network.Step("lightest cut");
        var offers = Weights.Named(subtrees).Where(subtrees.Map(static own => own.Fragment > 0 || own.First > 0));
        var (weight, winner) = tree.Bfs.Min(offers) ?? throw new InvalidOperationException("A single node has no cut.");
        var side = subtrees.Map((anchors, winner), static (own, known) => known.anchors.IsBelow(own, known.winner));
        return new Cut(weight, side);
    }

    internal static OneRespectingCuts Of(FragmentedTree tree, PerNode<PortMap<Weight>> weights)
    {
        var ancestry = Ancestry.Learn(tree);
        var degreeBelow = SubtreeSums.Of(ancestry, weights.Total(), "step 3, degree sums"); // δ↓
        var merging = MergingNodes.Find(ancestry); // T'_F
        var meeting = CommonAncestors.Weigh(ancestry, merging, weights); // ρ
        var insideBelow = SubtreeSums.Of(ancestry, meeting, "step 5, ancestor sums"); // ρ↓
        return new(ancestry, degreeBelow.Zip(insideBelow, static (degree, inside) => (Weight)(degree - 2 * inside)));
    }
}
