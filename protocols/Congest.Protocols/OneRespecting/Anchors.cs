using System.Collections.Immutable;

namespace Congest.Protocols;

/// <summary>
/// T_F, and for each fragment the number of the node in its parent fragment from which it hangs. All nodes know it.
/// </summary>
sealed class Anchors
{
    readonly ImmutableArray<long> numbers;

    public Anchors(RootedTree fragments, ImmutableArray<long> numbers)
    {
        Fragments = fragments;
        this.numbers = numbers;
        InOrder = [.. Enumerable.Range(1, fragments.Count - 1).OrderBy(fragments.Parent).ThenBy(Of)];
    }

    public RootedTree Fragments { get; }

    /// <summary>The fragments other than the root, by parent and then by anchor.</summary>
    public ImmutableArray<int> InOrder { get; }

    public long Of(int fragment) => numbers[fragment];

    /// <summary>The number of the node at which the path up from a fragment enters a fragment above it.</summary>
    public long Entry(int below, int above) => Of(Fragments.BranchOf(below, above));

    /// <summary>Whether one node lies in the subtree of another, in the whole tree.</summary>
    public bool IsBelow(Subtree node, Subtree ancestor)
    {
        if (node.Fragment == ancestor.Fragment) return ancestor.Holds(node.First);
        var (below, above) = ((int)node.Fragment, (int)ancestor.Fragment);
        return Fragments.Covers(above, below) && ancestor.Holds(Entry(below, above));
    }

    /// <summary>Compares two nodes in a preorder of the whole tree, where a fragment follows its anchor.</summary>
    public int ComparePreorder(Subtree one, Subtree other)
    {
        var (here, there) = ((int)one.Fragment, (int)other.Fragment);
        if (here == there) return one.First.CompareTo(other.First);
        if (Fragments.Covers(here, there)) return one.First <= Entry(there, here) ? -1 : 1;
        if (Fragments.Covers(there, here)) return other.First <= Entry(here, there) ? 1 : -1;
        var ownBranch = Fragments.BranchOf(here, there);
        var otherBranch = Fragments.BranchOf(there, here);
        return (Of(ownBranch), ownBranch).CompareTo((Of(otherBranch), otherBranch));
    }
}
