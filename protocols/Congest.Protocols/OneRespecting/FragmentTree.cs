using System.Collections.Immutable;

namespace Congest.Protocols;

/// <summary>
/// T_F: the fragments of a spanning tree as a rooted tree, which every node works out from the links.
/// </summary>
sealed class FragmentTree
{
    readonly ImmutableDictionary<NodeId, int> numbers;
    readonly ImmutableDictionary<NodeId, ImmutableArray<int>> hangingFrom;
    readonly ImmutableArray<NodeId> roots;

    public FragmentTree(Table<FragmentLink> links, NodeId rootFragment, NodeId root)
    {
        var linksOf = links
            .Concat(links.Select(link => new FragmentLink(link.High, link.HighFragment, link.Low, link.LowFragment)))
            .ToLookup(link => link.LowFragment);
        List<(NodeId Name, NodeId Root, int Parent, NodeId Anchor)> found = [(rootFragment, root, 0, root)];
        for (var number = 0; number < found.Count; number++)
        {
            foreach (var (anchor, _, childRoot, child) in linksOf[found[number].Name])
            {
                if (child != found[found[number].Parent].Name) found.Add((child, childRoot, number, anchor));
            }
        }

        Shape = new RootedTree([.. found.Select(fragment => fragment.Parent)]);
        roots = [.. found.Select(fragment => fragment.Root)];
        numbers = Enumerable.Range(0, found.Count).ToImmutableDictionary(number => found[number].Name);
        hangingFrom = Enumerable.Range(1, found.Count - 1).GroupBy(number => found[number].Anchor)
            .ToImmutableDictionary(children => children.Key, children => children.ToImmutableArray());
    }

    /// <summary>The fragments by number, with 0 at the root.</summary>
    public RootedTree Shape { get; }

    public int Count => Shape.Count;

    /// <summary>The number of a fragment; −1 if it is not linked to the root.</summary>
    public int NumberOf(NodeId fragment) => numbers.GetValueOrDefault(fragment, -1);

    /// <summary>r_i: the node of a fragment that is nearest to the root of the whole tree.</summary>
    public NodeId RootOf(int fragment) => roots[fragment];

    /// <summary>The fragments whose roots are children of a node.</summary>
    public ImmutableArray<int> HangingFrom(NodeId node) => hangingFrom.GetValueOrDefault(node, []);
}
