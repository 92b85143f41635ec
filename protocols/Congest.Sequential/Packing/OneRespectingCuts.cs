using Congest.Graphs;

namespace Congest.Sequential;

/// <summary>
/// Weighs all the cuts that cross a tree once, as w(C_v) = δ↓(v) - 2ρ↓(v) (Karger, 2000). Common ancestors come from
/// Tarjan's offline algorithm, so a tree takes one pass over the edges. Free leaves are replaced by their virtual
/// edges.
/// </summary>
sealed class OneRespectingCuts(ContractedGraph graph)
{
    readonly int[] parents = new int[graph.NodeCount];
    readonly int[] preorder = new int[graph.NodeCount];
    readonly int[] places = new int[graph.NodeCount];
    readonly int[] sizes = new int[graph.NodeCount];
    readonly long[] cuts = new long[graph.NodeCount];

    // Finished nodes hang in the set of their lowest unfinished ancestor.
    readonly DisjointSets hanging = new(graph.NodeCount);
    readonly int[] ancestorOfSet = new int[graph.NodeCount];
    readonly bool[] finished = new bool[graph.NodeCount];

    // The tree's arcs as linked lists. Arc 2i leaves the i-th edge's From, and arc 2i + 1 its To.
    readonly int[] firstArc = new int[graph.NodeCount];
    readonly int[] nextArc = new int[2 * graph.NodeCount];
    readonly Stack<int> pending = new();

    // By the end that comes first in preorder, from the last of those.
    readonly List<(int Place, int Other, long Doubled)> virtualEdges = [];

    public void Offer(ReadOnlySpan<Edge> tree, LightestCut lightest, FreeLeaves? free = null)
    {
        var n = graph.NodeCount;
        Root(tree);
        graph.Degrees.CopyTo(cuts);
        sizes.AsSpan().Fill(1);
        finished.AsSpan().Clear();
        hanging.Reset(n);

        ListVirtualEdges(free);

        // Backwards, a preorder is a postorder. It stops short of the root, whose subtree is no cut.
        var best = 0;
        var nextVirtual = 0;
        for (var place = n - 1; place > 0; place--)
        {
            var node = preorder[place];
            while (nextVirtual < virtualEdges.Count && virtualEdges[nextVirtual].Place == place)
            {
                var edge = virtualEdges[nextVirtual];
                var ancestor = edge.Other == node ? node : AncestorWith(edge.Other);
                cuts[ancestor] -= edge.Doubled;
                nextVirtual++;
            }

            var isFree = free?.Contains(node) == true;
            if (isFree) cuts[node] = 0;
            else SubtractEdges(node);
            Finish(node, hasEdges: !isFree);
            if (!isFree && (best == 0 || cuts[node] < cuts[best])) best = node;
        }

        if (best == 0 || cuts[best] >= lightest.Value) return;
        var side = preorder.Where(node => free?.Contains(node) == true ? free.LeansTo(node, IsBelow) : IsBelow(node));
        lightest.Offer(cuts[best], [.. side]);

        bool IsBelow(int node) => places[best] <= places[node] && places[node] < places[best] + sizes[best];
    }

    void ListVirtualEdges(FreeLeaves? free)
    {
        virtualEdges.Clear();
        if (free is null) return;
        foreach (var (one, other, doubled) in free.Nodes.SelectMany(leaf => free.VirtualEdges(leaf, places)))
            virtualEdges.Add((places[one], other, doubled));
        virtualEdges.Sort(static (one, other) => other.Place.CompareTo(one.Place));
    }

    void SubtractEdges(int node)
    {
        var neighbours = graph.Neighbours(node);
        var weights = graph.Weights(node);
        for (var at = 0; at < neighbours.Length; at++)
        {
            if (finished[neighbours[at]]) cuts[AncestorWith(neighbours[at])] -= 2 * weights[at];
        }
    }

    // The least common ancestor of a finished node and the one in hand.
    int AncestorWith(int node) => ancestorOfSet[hanging.Find(node)];

    void Finish(int node, bool hasEdges)
    {
        var parent = parents[node];
        finished[node] = hasEdges;
        cuts[parent] += cuts[node];
        sizes[parent] += sizes[node];
        hanging.Join(parent, node);
        ancestorOfSet[hanging.Find(node)] = parent;
    }

    void Root(ReadOnlySpan<Edge> tree)
    {
        firstArc.AsSpan().Fill(-1);
        for (var arc = 0; arc < 2 * tree.Length; arc++)
        {
            var tail = Tail(tree, arc);
            nextArc[arc] = firstArc[tail];
            firstArc[tail] = arc;
        }

        parents[0] = -1;
        pending.Push(0);
        for (var place = 0; pending.TryPop(out var node); place++)
        {
            (preorder[place], places[node]) = (node, place);
            for (var arc = firstArc[node]; arc >= 0; arc = nextArc[arc])
            {
                var child = Tail(tree, arc ^ 1);
                if (child == parents[node]) continue;
                parents[child] = node;
                pending.Push(child);
            }
        }
    }

    static int Tail(ReadOnlySpan<Edge> tree, int arc) => arc % 2 == 0 ? tree[arc / 2].From : tree[arc / 2].To;
}
