using System.Collections.Immutable;

namespace Congest.Protocols;

/// <summary>
/// Step 3: every node learns the sum of a value over its subtree, in O(D + √n) rounds however deep the tree is.
/// </summary>
static class SubtreeSums
{
    public static PerNode<Weight> Of(Ancestry ancestry, PerNode<Weight> values, string step)
    {
        var (tree, subtrees, anchors) = ancestry;
        using var scope = tree.Bfs.Network.Step(step);

        // (i) The part of the subtree in the node's own fragment.
        var inside = tree.Fragments.Convergecast(values, Combining.Sum);

        // (ii) The whole fragments below the node. Their roots tell everyone their totals.
        var totals = inside.Under(tree.Numbers).Where(tree.Fragments.IsRoot).AsList();
        var running = RunningTotals(anchors, tree.Bfs.SumByKey(totals, tree.Table.Count));
        return inside.Zip(subtrees, (anchors, running), static (inside, subtree, known) =>
        {
            var (start, end) = known.anchors.HangingFrom(subtree);
            return inside + known.running[end] - known.running[start];
        });
    }

    // Entry i is the total in and below the first i fragments in the order of their anchors. Only differences within
    // one parent are used, and those are exact even if the running total wraps round.
    static ImmutableArray<Weight> RunningTotals(Anchors anchors, ImmutableArray<Weight> ofFragment)
    {
        var below = ofFragment.ToArray();
        for (var fragment = below.Length - 1; fragment > 0; fragment--)
            below[anchors.Fragments.Parent(fragment)] += below[fragment];
        List<Weight> running = [0];
        foreach (var fragment in anchors.InOrder) running.Add(running[^1] + below[fragment]);
        return [.. running];
    }
}
