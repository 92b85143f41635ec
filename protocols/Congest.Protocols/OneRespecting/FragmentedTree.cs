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
        var isRoot = Numbers.Map(table, static (number, table) => table.RootOf(number)).Is(Bfs.Network.Ids);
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
    /// <param name="fragmentSize">
    /// The least size of a fragment. Without it, the nodes choose one that saves rounds.
    /// </param>
    /// <exception cref="ArgumentException">The parents do not form a spanning tree.</exception>
    public static FragmentedTree Of(BfsTree bfs, PerNode<Port?> parent, int? fragmentSize = null)
    {
        var network = bfs.Network;
        using var step = network.Step("step 1, fragment tree");
        var isRoot = parent.Map(static parent => parent is null);
        var roots = bfs.CountOf(isRoot);
        if (roots != 1) throw NoTree($"{roots} nodes have no parent");

        var edges = network.Children(parent).Zip(parent, static (children, parent) => children.With(parent));
        var forest = SpanningForest.Minimum(bfs, edges, network.EdgeWeights(), fragmentSize);
        var root = bfs.Min(network.Ids.Where(isRoot))!.Value;
        var rootFragment = bfs.Min(forest.FragmentIds.Where(isRoot))!.Value;

        var table = new FragmentTree(forest.Links, rootFragment, root);
        var strays = bfs.CountOf(forest.FragmentIds.Map(table, static (id, table) => table.NumberOf(id) < 0));
        return strays == 0 ? new FragmentedTree(forest, table) : throw NoTree($"{strays} nodes lead into a cycle");

        static ArgumentException NoTree(string cause) => new($"The parents do not form a spanning tree: {cause}.");
    }
}
