namespace Congest.Protocols;

/// <summary>
/// Step 2: every node learns which nodes and which fragments lie below it, F(v), and can tell the same for any other
/// node from that node's <see cref="Subtree"/>. O(D + √n) rounds.
/// </summary>
sealed record Ancestry(FragmentedTree Tree, PerNode<Subtree> Subtrees, Anchors Anchors)
{
    public static Ancestry Learn(FragmentedTree tree)
    {
        var network = tree.Bfs.Network;
        using var step = network.Step("step 2, ancestry");
        var order = Preorder.Run(network, tree.Fragments.Links, Until.Round(2 * tree.Fragments.Height));
        var subtrees = tree.Numbers.Zip(order.First, order.Nodes, static (fragment, first, nodes) =>
            new Subtree(fragment, first, first + nodes));

        // Each fragment hangs from one node, so the sum under its key is that node's number.
        var anchors = tree.Bfs.SumByKey(network.Ids.Zip(order.First, tree.Table, Claims), tree.Table.Count);
        return new Ancestry(tree, subtrees, new Anchors(tree.Table.Shape, anchors));
    }

    static IReadOnlyList<Keyed<Weight>> Claims(NodeId id, Count number, FragmentTree table)
    {
        List<Keyed<Weight>> claims = [];
        foreach (var fragment in table.HangingFrom(id)) claims.Add(new(fragment, number.Value));
        return claims;
    }
}
