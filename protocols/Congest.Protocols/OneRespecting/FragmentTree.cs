using System.Collections.Immutable;

namespace Congest.Protocols;

/// <summary>
/// T_F: the fragments of a spanning tree as a rooted tree, which every node works out from the links.
/// </summary>
sealed class FragmentTree
{
    readonly IdIndex numbers, hangingFrom;
    readonly ImmutableArray<long> roots;

    public FragmentTree(Table<FragmentLink> links, NodeId rootFragment, NodeId root)
    {
        var endsIn = new IdIndex(2 * links.Count, end => (links.SeenFrom(end).LowFragment, end));
        List<long> names = [rootFragment], tops = [root], anchors = [root];
        List<int> parents = [0];
        for (var number = 0; number < names.Count; number++)
        {
            foreach (var end in endsIn[names[number]])
            {
                var (anchor, _, top, child) = links.SeenFrom((int)end);
                if (child == names[parents[number]]) continue;
                names.Add(child);
                tops.Add(top);
                anchors.Add(anchor);
                parents.Add(number);
            }
        }

        (Shape, roots) = (new RootedTree([.. parents]), [.. tops]);
        numbers = new IdIndex(names.Count, number => (names[number], number));
        hangingFrom = new IdIndex(names.Count - 1, i => (anchors[i + 1], i + 1));
    }

    /// <summary>The fragments by number, with 0 at the root.</summary>
    public RootedTree Shape { get; }

    public int Count => Shape.Count;

    /// <summary>The number of a fragment; −1 if it is not linked to the root.</summary>
    public int NumberOf(NodeId fragment) => numbers[fragment] is [var number] ? (int)number : -1;

    /// <summary>r_i: the node of a fragment that is nearest to the root of the whole tree.</summary>
    public NodeId RootOf(int fragment) => roots[fragment];

    /// <summary>The fragments whose roots are children of a node.</summary>
    public ReadOnlySpan<long> HangingFrom(NodeId node) => hangingFrom[node];
}
