namespace Congest.Protocols;

/// <summary>
/// Step 1: a rooted spanning tree in O(√n) fragments of height O(√n). Every node knows its place in its fragment, and
/// the fragment tree T_F.
/// </summary>
public sealed class FragmentedTree
{
    FragmentedTree(SpanningForest forest, FragmentTree table)
    {
        (Bfs, Table) = (forest.Bfs, table);
        Numbers = forest.FragmentIds.Map(table, static (fragment, table) => table.NumberOf(fragment));
        var isRoot = Numbers.Zip(Bfs.Network.Ids, table, static (number, id, table) => table.RootOf(number) == id);
        Fragments = SpanningForest.Root(Bfs, forest.Fragments, isRoot);
    }

    /// <summary>The root of the whole tree.</summary>
    public NodeId Root => Table.RootOf(0);

    internal BfsTree Bfs { get; }

    internal FragmentTree Table { get; }

    /// <summary>The number of each node's fragment in T_F.</summary>
    internal PerNode<int> Numbers { get; }

    /// <summary>The fragments, each rooted at its node nearest to <see cref="Root"/>.</summary>
    internal Forest Fragments { get; }

    /// <summary>Roots a minimum spanning tree, whose fragments are there already, in O(D + √n) rounds.</summary>
    public static FragmentedTree Of(SpanningForest tree)
    {
        using var step = tree.Bfs.Network.Step("step 1, fragment tree");

        // A fragment is named after one of its nodes, so any name that all know will do as the root.
        var root = tree.Links.Count > 0 ? tree.Links[0].LowFragment : tree.FragmentIds.Agreed();
        return new FragmentedTree(tree, new FragmentTree(tree.Links, root, root));
    }

    /// <summary>Cuts any spanning tree into fragments, in O(D + √n log* n) rounds.</summary>
    /// <param name="bfs">The network's BFS tree.</param>
    /// <param name="parent">Each node's parent in the tree; null at its root.</param>
    /// <param name="fragmentSize">The least size of a fragment. Without it, the nodes choose one that saves rounds.</param>
    /// <exception cref="ArgumentException">The parents do not form a spanning tree.</exception>
    public static FragmentedTree Of(BfsTree bfs, PerNode<Port?> parent, int? fragmentSize = null)
    {
        var network = bfs.Network;
        using var step = network.Step("step 1, fragment tree");
        var roots = bfs.CountOf(parent.Map(static parent => parent is null));
        if (roots != 1) throw new ArgumentException($"A spanning tree has one root, but {roots} nodes have no parent.", nameof(parent));

        var children = Exchange<NodeId>.Run(network, network.Ids, parent.Map(static parent => default(PortSet).With(parent)), Until.Round(1)).Senders;
        var edges = children.Zip(parent, static (children, parent) => children.With(parent));
        var forest = SpanningForest.Minimum(bfs, edges, network.EdgeWeights(), fragmentSize);
        var (root, rootFragment) = bfs.Min(parent.Zip(network.Ids, forest.FragmentIds, static (parent, id, fragment) =>
            parent is null ? new Keyed<NodeId>(id.Value, fragment) : (Keyed<NodeId>?)null))!.Value;

        var table = new FragmentTree(forest.Links, rootFragment, root.Value);
        var strays = bfs.CountOf(forest.FragmentIds.Map(table, static (fragment, table) => table.NumberOf(fragment) < 0));
        return strays == 0
            ? new FragmentedTree(forest, table)
            : throw new ArgumentException($"The parents form a cycle: {strays} nodes do not reach the root.", nameof(parent));
    }
}
