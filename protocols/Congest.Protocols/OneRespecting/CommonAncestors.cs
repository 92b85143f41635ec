namespace Congest.Protocols;

/// <summary>
/// Step 5: ρ(v), the weight of the edges whose ends have v as their least common ancestor. It is kept doubled.
/// </summary>
/// <param name="Inside">The part of 2ρ(v) from the edges with an end in v's fragment, at v.</param>
/// <param name="Answered">Those edges at the ends that answer for them.</param>
/// <param name="ByVertex">The other edges, negated, under their ancestors in T'_F. Step 3 sums them.</param>
sealed record CommonAncestors(
    PerNode<Weight?> Inside,
    PerNode<IReadOnlyList<Keyed<Weight>>> Answered,
    PerNode<IReadOnlyList<Keyed<SignedWeight>>> ByVertex)
{
    public static CommonAncestors Weigh(
        Ancestry ancestry, MergingNodes merging, PerNode<PortMap<Weight>> weights, FreeLeaves free)
    {
        var bfs = ancestry.Tree.Bfs;
        var network = bfs.Network;
        var fragments = merging.Fragments;
        ClassifyEdges.Result edges;
        PerNode<IReadOnlyList<Keyed<Weight>>> byDepth;
        using (network.Step("step 5, common ancestors"))
        {
            var relayed = bfs.Quiet.OrRound(1 + free.RelayRounds);
            edges = ClassifyEdges.Run(network, ancestry.Subtrees, weights, free.IsFree, merging.Skeleton, relayed);
            byDepth = MeetAncestors.Run(
                network, fragments.Children, ancestry.Subtrees, fragments.Depth, edges.ByNumber,
                Until.Round(fragments.Height)).ByDepth;
        }

        // The sums climb the fragment, one key for each depth.
        using var step = network.Step("step 5, ancestor sums");
        var inside = fragments.CombineByDepth(byDepth, Combining.Sum, bfs.Quiet, Pipelines.PairsPerRound);
        return new CommonAncestors(inside, edges.ByNumber, edges.ByVertex);
    }
}
