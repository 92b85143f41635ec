namespace Congest.Protocols;

/// <summary>
/// Step 4: the nodes with fragments below two or more of their children, and T'_F, the tree of those nodes and the
/// fragments' roots. There are fewer merging nodes than fragments, so all learn it in O(D + √n) rounds.
/// </summary>
/// <param name="Skeleton">T'_F.</param>
/// <param name="Fragments">The fragments, now that all know how high they are.</param>
/// <param name="Vertices">At the leader, the vertices of T'_F as they reached it.</param>
/// <param name="Origins">The way back from the leader to each of them.</param>
sealed record MergingNodes(
    Skeleton Skeleton,
    Forest Fragments,
    PerNode<IReadOnlyList<SkeletonVertex>> Vertices,
    PerNode<ReturnAddresses> Origins)
{
    public static MergingNodes Find(Ancestry ancestry)
    {
        var tree = ancestry.Tree;
        var bfs = tree.Bfs;
        using var step = bfs.Network.Step("step 4, merging nodes");

        // k fragments have under 2k vertices of T'_F, and two fit in a round.
        var until = bfs.Quiet.OrRound(bfs.Height + tree.MostFragments);
        var upcast = Upcast<SkeletonVertex>.Run(bfs.Network, bfs.Parent, ancestry.Vertices.AsList(), until);
        var description = tree.Table.Zip(upcast.Collected, Skeleton.Describe);
        var skeleton = new Skeleton(bfs.PublishNumbers(description));
        var fragments = new Forest(bfs.Network, ancestry.Links, ancestry.Depth, skeleton.FragmentHeight);
        return new MergingNodes(skeleton, fragments, upcast.Collected, upcast.Origins);
    }
}
