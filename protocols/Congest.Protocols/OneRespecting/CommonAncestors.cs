namespace Congest.Protocols;

/// <summary>
/// Step 5: every node v learns ρ(v), the weight of the edges whose ends have v as their least common ancestor.
/// </summary>
static class CommonAncestors
{
    public static PerNode<Weight> Weigh(Ancestry ancestry, MergingNodes merging, PerNode<PortMap<Weight>> weights)
    {
        var (tree, subtrees, anchors) = ancestry;
        var (network, fragments) = (tree.Bfs.Network, tree.Fragments);
        using var step = network.Step("step 5, common ancestors");
        var edges = network.Neighbours(subtrees)
            .Zip(weights, subtrees, static (theirs, weights, own) => new Neighbourhood(own, theirs, weights))
            .Map((anchors, merging), static (around, known) => Classify(around, known.anchors, known.merging));

        // Type (i): the ancestor is a merging node outside both fragments, so the sums go over the BFS tree.
        var sums = tree.Bfs.SumByKey(edges.Map(static edges => edges.ByMergingNode), merging.Count);
        var fromOutside = subtrees.Map((merging, sums), static (own, known) =>
            known.merging.IndexOf(own) is >= 0 and var index ? known.sums[index] : 0);

        // Type (ii): the ancestor is in this fragment, so the sums climb the fragment, one key for each depth.
        var byNumber = edges.Map(static edges => edges.ByNumber);
        var byDepth = MeetAncestors.Run(
            network, fragments.Children, subtrees, fragments.Depth, byNumber, Until.Round(fragments.Height)).ByDepth;
        var fromInside = fragments.CombineByDepth(byDepth, Combining.Sum, tree.Bfs.Quiet);

        return fromOutside.Zip(fromInside, static (outside, inside) => outside + (inside ?? 0));
    }

    // The paper's three cases. Exactly one end of each edge answers for it.
    static (IReadOnlyList<Keyed<Weight>> ByNumber, IReadOnlyList<Keyed<Weight>> ByMergingNode) Classify(
        Neighbourhood around, Anchors anchors, MergingNodes merging)
    {
        var (own, theirs, weights) = around;
        List<Keyed<Weight>> byNumber = [], byMergingNode = [];
        foreach (var port in weights.Ports)
        {
            var (here, there) = ((int)own.Fragment, (int)theirs[port].Fragment);
            if (own.CompareTo(theirs[port]) > 0 || weights[port] == 0) continue;

            // Fragments are numbered after their parents, so this end's fragment is not below the other's.
            if (here == there) byNumber.Add(new(theirs[port].First, weights[port]));
            else if (anchors.Fragments.Covers(here, there))
                byNumber.Add(new(anchors.Entry(there, here), weights[port]));
            else byMergingNode.Add(new(merging.Between(here, there), weights[port]));
        }

        return (byNumber, byMergingNode);
    }

    readonly record struct Neighbourhood(Subtree Own, PortMap<Subtree> Theirs, PortMap<Weight> Weights);
}
