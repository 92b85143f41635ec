using System.Collections.Immutable;

namespace Congest.Protocols;

/// <summary>
/// For each fragment, the number of the node in its parent fragment from which it hangs. All nodes know it.
/// </summary>
sealed class Anchors
{
    readonly ImmutableArray<Weight> numbers;

    public Anchors(RootedTree fragments, ImmutableArray<Weight> numbers)
    {
        (Fragments, this.numbers) = (fragments, numbers);
        InOrder = [.. Enumerable.Range(1, fragments.Count - 1).OrderBy(fragments.Parent).ThenBy(Of)];
    }

    public RootedTree Fragments { get; }

    /// <summary>The fragments other than the root, by parent and then by anchor.</summary>
    public ImmutableArray<int> InOrder { get; }

    public long Of(int fragment) => numbers[fragment];

    /// <summary>
    /// Where in <see cref="InOrder"/> the fragments stand that hang from a subtree. With all below them, they are
    /// F(v).
    /// </summary>
    public (int Start, int End) HangingFrom(Subtree subtree) =>
        (Find(subtree.Fragment, subtree.First), Find(subtree.Fragment, subtree.End));

    public bool AnyHangFrom(Subtree subtree) => HangingFrom(subtree) is var (start, end) && start < end;

    /// <summary>The number of the node at which the path up from a fragment enters a fragment above it.</summary>
    public long Entry(int below, int above) => Of(Fragments.BranchOf(below, above));

    /// <summary>Whether one node lies in the subtree of another, in the whole tree.</summary>
    public bool IsBelow(Subtree node, Subtree ancestor) => node.Fragment == ancestor.Fragment
        ? ancestor.Holds(node.First)
        : Fragments.Covers((int)ancestor.Fragment, (int)node.Fragment)
            && ancestor.Holds(Entry((int)node.Fragment, (int)ancestor.Fragment));

    int Find(long parent, long anchor)
    {
        var (low, high) = (0, InOrder.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            var itsParent = Fragments.Parent(InOrder[middle]);
            if (itsParent < parent || (itsParent == parent && Of(InOrder[middle]) < anchor)) low = middle + 1;
            else high = middle;
        }

        return low;
    }
}
