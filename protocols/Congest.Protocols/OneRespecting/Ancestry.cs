namespace Congest.Protocols;

/// <summary>
/// Step 2: every node learns its <see cref="Subtree"/>. With T'_F, that name tells anyone which nodes and which
/// fragments lie below it, F(v). O(D + √n) rounds.
/// </summary>
sealed record Ancestry(
    FragmentedTree Tree,
    PerNode<TreeLinks> Links,
    PerNode<Count> Depth,
    PerNode<Subtree> Subtrees,
    PerNode<SkeletonVertex?> Vertices)
{
    public static Ancestry Learn(FragmentedTree tree)
    {
        using var step = tree.Bfs.Network.Step("step 2, ancestry");
        var until = tree.Bfs.Quiet.OrRound(2 * tree.MaxFragmentDiameter + 1);
        var order = Preorder.Run(tree.Bfs.Network, tree.Places, until);
        return new Ancestry(tree, order.Links, order.Depth, order.Subtree, order.Vertex);
    }
}
