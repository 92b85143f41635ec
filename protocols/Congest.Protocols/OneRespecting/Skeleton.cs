using System.Collections.Immutable;

namespace Congest.Protocols;

/// <summary>A vertex of T'_F, as it describes itself to the leader.</summary>
/// <param name="Fragment">Its fragment.</param>
/// <param name="Place">A merging node's own number; for r_i, that of the node from which it hangs.</param>
/// <param name="Extent">The end of a merging node's subtree; for r_i, the height of its fragment.</param>
/// <param name="IsMerging">Whether it is a merging node, and not the root r_i of its fragment.</param>
[Message]
readonly partial record struct SkeletonVertex(Count Fragment, Count Place, Count Extent, bool IsMerging)
{
    public Subtree AsSubtree => new(Fragment, Place, Extent);
}

/// <summary>T'_F, the tree of the fragments' roots and the merging nodes, which every node works out alike.</summary>
sealed class Skeleton
{
    readonly ImmutableArray<Subtree> merging;
    readonly ImmutableArray<int> vertexOfFragment, vertexOfMerging;

    /// <summary>Reads what <see cref="Describe"/> wrote.</summary>
    public Skeleton(ImmutableArray<long> numbers)
    {
        FragmentHeight = numbers[0];
        var count = (int)numbers[1];
        var parents = numbers.Slice(2, count);
        var anchors = numbers.Slice(2 + count, count);
        var triples = numbers[(2 + 2 * count)..].Chunk(3);

        Anchors = new Anchors(new RootedTree([.. parents.Select(parent => (int)parent)]), anchors);
        merging = [.. triples.Select(node => new Subtree(node[0], node[1], node[2])).Order()];
        (Shape, vertexOfFragment, vertexOfMerging) = NumberVertices(Anchors, merging);
    }

    public Count FragmentHeight { get; }

    public Anchors Anchors { get; }

    public RootedTree Shape { get; }

    /// <summary>
    /// The greatest height and the number of fragments, their parents, their anchors, the merging nodes.
    /// </summary>
    public static IReadOnlyList<long> Describe(FragmentTree? table, IReadOnlyList<SkeletonVertex> vertices)
    {
        if (table is null) return [];
        var roots = vertices.Where(node => !node.IsMerging).OrderBy(root => root.Fragment).ToList();
        return
        [
            roots.Max(root => root.Extent), roots.Count, .. table.Parents, .. roots.Select(root => root.Place),
            .. vertices.Where(node => node.IsMerging)
                .SelectMany(node => new long[] { node.Fragment, node.Place, node.Extent }),
        ];
    }

    public int VertexOf(long fragment) => vertexOfFragment[(int)fragment];

    public int VertexOf(SkeletonVertex node) =>
        node.IsMerging ? vertexOfMerging[merging.BinarySearch(node.AsSubtree)] : VertexOf(node.Fragment);

    /// <summary>The vertex at which two fragments meet, if neither lies below the other.</summary>
    public int Between(int one, int other) => Shape.Parent(Shape.BranchOf(VertexOf(one), VertexOf(other)));

    // Walks each fragment in preorder, parents' fragments first, and keeps the merging nodes above the current place.
    static (RootedTree Shape, ImmutableArray<int> OfFragment, ImmutableArray<int> OfMerging) NumberVertices(
        Anchors anchors, ImmutableArray<Subtree> merging)
    {
        var ofFragment = new int[anchors.Fragments.Count];
        List<int> ofMerging = [];
        List<int> parents = [0];
        Stack<(Subtree Subtree, int Vertex)> above = [];
        foreach (var child in anchors.InOrder)
        {
            var anchor = new Subtree(anchors.Fragments.Parent(child), anchors.Of(child), 0);
            while (ofMerging.Count < merging.Length && merging[ofMerging.Count].CompareTo(anchor) <= 0)
            {
                var node = merging[ofMerging.Count];
                var vertex = AddVertexAt(node);
                ofMerging.Add(vertex);
                above.Push((node, vertex));
            }

            ofFragment[child] = AddVertexAt(anchor);
        }

        return (new RootedTree([.. parents]), [.. ofFragment], [.. ofMerging]);

        int AddVertexAt(Subtree place)
        {
            while (above.Count > 0 && !above.Peek().Subtree.Holds(place)) above.Pop();
            parents.Add(above.Count > 0 ? above.Peek().Vertex : ofFragment[place.Fragment]);
            return parents.Count - 1;
        }
    }
}
