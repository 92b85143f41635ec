namespace Congest.Protocols;

/// <summary>Step 5: every node v learns ρ(v), the weight of the edges whose ends have v as their least common ancestor.</summary>
static class CommonAncestors
{
    public static PerNode<Weight> Weigh(Ancestry ancestry, MergingNodes merging, PerNode<PortMap<Weight>> weights)
    {
        var (tree, subtrees, anchors) = ancestry;
        var (network, fragments) = (tree.Bfs.Network, tree.Fragments);
        using var step = network.Step("step 5, common ancestors");
        var edges = network.Ports
            .Zip(weights, network.Neighbours(subtrees), static (ports, weights, theirs) => (ports, weights, theirs))
            .Zip(subtrees, (anchors, merging), static (edges, own, known) =>
                Sort(own, edges.ports, edges.weights, edges.theirs, known.anchors, known.merging));

        // Type (i): the ancestor is a merging node outside both fragments, so the sums go over the BFS tree.
        var ofMerging = tree.Bfs.SumByKey(edges.Map(static edges => edges.ByMergingNode), merging.Count);

        // Type (ii): the ancestor is in this fragment, so the sums climb the fragment, one key for each depth.
        var byDepth = MeetAncestors.Run(
            network, fragments.Links.Map(static links => links.Children), subtrees, fragments.Depth,
            edges.Map(static edges => edges.ByNumber), Until.Round(fragments.Height)).ByDepth;
        var kept = KeyedConvergecast<Weight>.Run(
            network, fragments.Links, byDepth, fragments.Depth.Map(static depth => (Count?)depth),
            static (one, other) => one + other, tree.Bfs.Quiet.OrRound(2 * fragments.Height + 1)).Kept;

        return kept.Zip(subtrees, (merging, ofMerging), static (kept, own, known) =>
            (kept is [var inside] ? inside.Value : 0) + (known.merging.IndexOf(own) is >= 0 and var index ? known.ofMerging[index] : 0));
    }

    // The paper's three cases. Exactly one end of each edge answers for it.
    static (IReadOnlyList<Keyed<Weight>> ByNumber, IReadOnlyList<Keyed<Weight>> ByMergingNode) Sort(
        Subtree own, PortList ports, PortMap<Weight> weights, PortMap<Subtree> theirs, Anchors anchors, MergingNodes merging)
    {
        List<Keyed<Weight>> byNumber = [], byMergingNode = [];
        foreach (var port in ports)
        {
            var (here, there) = ((int)own.Fragment, (int)theirs[port].Fragment);
            if (own.CompareTo(theirs[port]) > 0 || weights[port] == 0) continue;

            // Fragments are numbered after their parents, so this end's fragment is not below the other's.
            if (here == there) byNumber.Add(new(theirs[port].First, weights[port]));
            else if (anchors.Fragments.Covers(here, there)) byNumber.Add(new(anchors.Entry(there, here), weights[port]));
            else byMergingNode.Add(new(merging.Between(here, there), weights[port]));
        }

        return (byNumber, byMergingNode);
    }
}
