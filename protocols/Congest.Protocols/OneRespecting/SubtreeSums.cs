namespace Congest.Protocols;

/// <summary>
/// Step 3: every node learns δ↓(v) − 2ρ↓(v), in O(D + √n) rounds however deep the tree is. The paper sums δ and ρ one
/// after the other. Here they make one trip.
/// </summary>
static class SubtreeSums
{
    public static PerNode<Weight> Of(
        Ancestry ancestry, MergingNodes merging, PerNode<Weight> degrees, CommonAncestors meeting)
    {
        var bfs = ancestry.Tree.Bfs;
        var places = ancestry.Tree.Places;
        var skeleton = merging.Skeleton;
        using var step = bfs.Network.Step("step 3, degree sums");

        // (ii) Whole fragments. The leader sums over T'_F, and tells each vertex its own result.
        var terms = (degrees, meeting.Answered, meeting.ByVertex, ancestry.Subtrees).Map(skeleton, Terms);
        var sums = bfs.CombineByKey(terms, SignedWeight.Sum, skeleton.Shape.Count);
        var told = bfs.Answer(merging.Origins, merging.Vertices.Zip(sums, skeleton, Answers), skeleton.Shape.Count);

        // (i) The rest of the subtree is in the node's own fragment, or hangs from it.
        var ofFragment = told.Zip(places, static IReadOnlyList<Keyed<SignedWeight>> (told, place) =>
            place.Up is { } up ? [told[0] with { Key = up.Index }] : []);
        var hanging = TellSome<SignedWeight>.Run(bfs.Network, ofFragment, Until.Round(1)).Heard;
        var own = (degrees, meeting.Inside, told, hanging).Map(static (degree, inside, told, hanging) =>
            (Weight)(degree - (inside ?? 0) + Total(told) + Total(hanging)));
        var below = merging.Fragments.Convergecast(own, Combining.Sum);
        return (below, told, places).Map(static (sum, told, place) => place.Heads is null ? sum : (Weight)Total(told));
    }

    static IReadOnlyList<Keyed<SignedWeight>> Terms(
        Weight degree, IReadOnlyList<Keyed<Weight>> answered, IReadOnlyList<Keyed<SignedWeight>> others, Subtree own,
        Skeleton skeleton)
    {
        for (var i = 0; i < answered.Count; i++) degree -= answered[i].Value;
        return [new(skeleton.VertexOf(own.Fragment), SignedWeight.Of(degree)), .. others];
    }

    // A fragment's root learns the sum over all its subtree, and a merging node only what is its own.
    static IReadOnlyList<SignedWeight> Answers(
        IReadOnlyList<SkeletonVertex> vertices, IReadOnlyList<Keyed<SignedWeight>> sums, Skeleton skeleton)
    {
        if (vertices.Count == 0) return [];
        var own = new long[skeleton.Shape.Count];
        foreach (var (vertex, sum) in sums) own[vertex] = sum.Value;
        var below = own.ToArray();
        for (var vertex = below.Length - 1; vertex > 0; vertex--) below[skeleton.Shape.Parent(vertex)] += below[vertex];
        return [.. vertices.Select(AnswerTo)];

        SignedWeight AnswerTo(SkeletonVertex node)
        {
            var vertex = skeleton.VertexOf(node);
            return SignedWeight.Of(node.IsMerging ? own[vertex] : below[vertex]);
        }
    }

    static long Total(IReadOnlyList<Keyed<SignedWeight>> items) =>
        items.Count == 0 ? 0 : items.Sum(item => item.Value.Value);
}
