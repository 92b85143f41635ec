namespace Congest.Protocols;

/// <summary>
/// The edges that lie in a 1-respecting cut of a given weight. Without the tree edges above those cuts the tree falls
/// into pieces, and these are the edges between two pieces. O(D + √n) rounds, however many such cuts there are.
/// </summary>
static class TightEdges
{
    public static PerNode<PortSet> Find(OneRespectingCuts cuts, Weight weight)
    {
        var bfs = cuts.Tree.Bfs;
        var network = bfs.Network;
        var isTight = cuts.Offers.Map(weight, static (offer, weight) => offer?.Weight == weight);

        // Within a fragment, a node goes by the nearest tight node above it, or else by the fragment's root.
        var isHead = isTight.Zip(cuts.Fragments.IsRoot, static (isTight, isRoot) => isTight || isRoot);
        var heads = cuts.Fragments.Inherit(network.Ids.Where(isHead));

        // A fragment's root that is not tight continues the piece from which it hangs.
        var places = cuts.Tree.Places;
        var above = network.Neighbours(heads, to: places.Map(static place => place.Down));
        var joints = (network.Ids, isTight, places, above).Map(static (id, isTight, place, above) =>
            !isTight && place.Up is { } up ? new Joint(id, above[up]) : (Joint?)null);
        var ends = bfs.PublishNumbers(bfs.Collect(joints.AsList()).Map(static IReadOnlyList<long> (joints) =>
            [.. joints.SelectMany(joint => new long[] { joint.Below, joint.Above })]));

        var pieceOf = Components.LeastLinkedNames(ends);
        var pieces = heads.Map(pieceOf, static (head, pieceOf) => pieceOf.GetValueOrDefault(head, head));
        return network.EdgesLeaving(pieces);
    }
}

/// <summary>Two names, in neighbouring fragments, for one piece of a tree.</summary>
[Message]
readonly partial record struct Joint(NodeId Below, NodeId Above);
