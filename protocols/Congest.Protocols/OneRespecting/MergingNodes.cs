using System.Collections.Immutable;

namespace Congest.Protocols;

/// <summary>
/// Step 4: the nodes with fragments below two or more of their children, and T'_F, the tree of those nodes and the
/// fragments' roots. There are fewer merging nodes than fragments, so all learn it in O(D + √n) rounds.
/// </summary>
sealed class MergingNodes
{
    readonly ImmutableArray<Subtree> nodes;
    readonly RootedTree skeleton;
    readonly ImmutableArray<int> vertexOfFragment;
    readonly ImmutableArray<int> nodeOfVertex;

    MergingNodes(Anchors anchors, Table<Subtree> shared)
    {
        nodes = [.. shared.Order()];
        var vertexOf = new int[anchors.Fragments.Count];
        List<(int Parent, int Node)> vertices = [(0, -1)];

        // Walk each fragment in preorder, parents' fragments first, keeping the merging nodes above the current place.
        Stack<(Subtree Subtree, int Vertex)> above = [];
        var next = 0;
        foreach (var child in anchors.InOrder)
        {
            var anchor = new Subtree(anchors.Fragments.Parent(child), anchors.Of(child), 0);
            for (; next < nodes.Length && nodes[next].CompareTo(anchor) <= 0; next++)
                above.Push((nodes[next], Add(nodes[next], next)));
            vertexOf[child] = Add(anchor, node: -1);
        }

        skeleton = new RootedTree([.. vertices.Select(vertex => vertex.Parent)]);
        (vertexOfFragment, nodeOfVertex) = ([.. vertexOf], [.. vertices.Select(vertex => vertex.Node)]);

        int Add(Subtree place, int node)
        {
            while (above.TryPeek(out var top) && !top.Subtree.Holds(place)) above.Pop();
            vertices.Add((above.TryPeek(out var lowest) ? lowest.Vertex : vertexOf[place.Fragment], node));
            return vertices.Count - 1;
        }
    }

    public int Count => nodes.Length;

    public static MergingNodes Find(Ancestry ancestry)
    {
        var (tree, subtrees, anchors) = ancestry;
        var network = tree.Bfs.Network;
        using var step = network.Step("step 4, merging nodes");
        var hasFragmentsBelow = subtrees.Map(anchors, static (own, anchors) => anchors.AnyHangFrom(own));
        var tellsParent = tree.Fragments.Parent.Zip(hasFragmentsBelow, static (parent, has) => has ? parent : null);
        var isMerging = network.Children(tellsParent).Zip(network.Ids, tree.Table, static (children, id, table) =>
            children.Count + table.HangingFrom(id).Length >= 2);
        return new MergingNodes(anchors, tree.Bfs.Share(subtrees.Where(isMerging).AsList()));
    }

    /// <summary>A node's place among the merging nodes; negative if it is none.</summary>
    public int IndexOf(Subtree node) => nodes.BinarySearch(node);

    /// <summary>The merging node at which two fragments meet, if neither lies below the other.</summary>
    public int Between(int one, int other) =>
        nodeOfVertex[skeleton.Parent(skeleton.BranchOf(vertexOfFragment[one], vertexOfFragment[other]))];
}
