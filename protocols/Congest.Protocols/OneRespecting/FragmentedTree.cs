namespace Congest.Protocols;

/// <summary>
/// Step 1: a rooted spanning tree in O(√n) fragments of height O(√n). The leader knows the fragment tree T_F, and the
/// ends of each link between fragments know which way it hangs.
/// </summary>
public sealed class FragmentedTree
{
    FragmentedTree(JoinedFragments tree, NodeId root, PerNode<NodeId> rootFragment)
    {
        Bfs = tree.Bfs;
        Root = root;
        MaxFragmentDiameter = 2 * tree.Fragments.MaxHeight;
        MostFragments = Math.Max(1, tree.Fragments.Count);
        Table = tree.Links.Zip(rootFragment, Bfs.IsRoot, static (links, top, isLeader) =>
            isLeader ? new FragmentTree(links, top) : null);

        var (atLow, atHigh) = tree.Tell(Table.Map(static IReadOnlyList<Direction> (table) => table?.Directions ?? []));
        Places = (tree.Fragments.Edges, Bfs.Network.Ids.Is(root), Bfs.Network.Ports, atLow, atHigh).Map(
            static (inside, isRoot, ports, atLow, atHigh) =>
                new Placement(inside, isRoot ? 0 : null)
                    .With(atLow, ports, isLow: true).With(atHigh, ports, isLow: false));
    }

    /// <summary>The root of the whole tree.</summary>
    public NodeId Root { get; }

    internal BfsTree Bfs { get; }

    internal long MostFragments { get; }

    internal long MaxFragmentDiameter { get; }

    /// <summary>T_F, at the leader.</summary>
    internal PerNode<FragmentTree?> Table { get; }

    internal PerNode<Placement> Places { get; }

    /// <summary>Roots a minimum spanning tree, whose fragments are there already, in O(D + √n) rounds.</summary>
    public static FragmentedTree Of(SpanningForest tree) => Of(tree.Joined);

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

        var up = parent.Map(static parent => default(PortSet).With(parent));
        var edges = up.Union(network.OtherEnds(up));
        var forest = JoinedFragments.Minimum(bfs, edges, network.EdgeWeights(), Ties.Hashed(bfs), fragmentSize);
        var root = bfs.Min(network.Ids.Where(isRoot))!.Value;
        var rootFragment = bfs.Min(forest.Fragments.Ids.Where(isRoot))!.Value;
        var tree = new FragmentedTree(forest, root, rootFragment);

        // In a spanning tree, every fragment has been given a number.
        var unnumbered = forest.Fragments.IsRoot.Zip(tree.Places, static (isRoot, place) =>
            SignedWeight.Of((isRoot ? 1 : 0) - (place is { Heads.Value: > 0 } ? 1 : 0)));
        if (bfs.Aggregate(unnumbered, SignedWeight.Sum).Value != 1) throw NoTree("some of them lead into a cycle");
        return tree;

        static ArgumentException NoTree(string cause) => new($"The parents do not form a spanning tree: {cause}.");
    }

    // The leader is the root, since it knows its own fragment.
    internal static FragmentedTree Of(JoinedFragments tree)
    {
        using var step = tree.Bfs.Network.Step("step 1, fragment tree");
        return new FragmentedTree(tree, tree.Bfs.Leader, tree.Fragments.Ids);
    }
}
