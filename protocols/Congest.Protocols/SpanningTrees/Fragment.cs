namespace Congest.Protocols;

/// <summary>What a node knows of its fragment, a subtree of the minimum spanning forest.</summary>
/// <param name="Id">The fragment's name, which is the ID of one of its nodes.</param>
/// <param name="Links">The node's place in the fragment.</param>
/// <param name="Outward">The node's edges that are not yet known to stay inside the fragment.</param>
/// <param name="IsWhole">At the root: whether the fragment has been found to be a whole component.</param>
readonly record struct Fragment(NodeId Id, TreeLinks Links, PortSet Outward, bool IsWhole = false);

/// <summary>What a node knows of the merges that a phase proposes.</summary>
/// <param name="IsSmall">Whether its fragment is low enough to take part in the phase.</param>
/// <param name="Chosen">The fragment's lightest outgoing edge, at the node that has it, which is now its root.</param>
/// <param name="Proposers">The node's edges that other fragments have chosen.</param>
readonly record struct Proposal(bool IsSmall, Port? Chosen, PortSet Proposers);

/// <summary>The fragments when they have stopped growing.</summary>
/// <param name="OfNode">What each node knows of its own.</param>
/// <param name="Count">At most this many are not whole components.</param>
/// <param name="MaxHeight">None is higher than this, as the lengths of the phases show.</param>
sealed record Fragments(PerNode<Fragment> OfNode, long Count, long MaxHeight)
{
    public PerNode<NodeId> Ids => OfNode.Map(static own => own.Id);

    public PerNode<PortSet> Edges => OfNode.Map(static own => own.Links.Edges);

    public Forest Rooted(BfsTree bfs) =>
        Forest.Of(bfs, Edges, OfNode.Map(static own => own.Links.IsRoot), MaxHeight);
}
