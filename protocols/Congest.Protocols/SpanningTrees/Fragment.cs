namespace Congest.Protocols;

/// <summary>
/// What one node knows of its fragment, a subtree of the minimum spanning forest. The node keeps it from phase to
/// phase, and the protocols of each phase update it.
/// </summary>
sealed class Fragment(NodeId id, PortSet edges)
{
    /// <summary>The fragment's name, which is the ID of one of its nodes.</summary>
    public NodeId Id { get; set; } = id;

    public Port? Parent { get; set; }

    public PortSet Children { get; set; }

    public bool IsRoot => Parent is null;

    /// <summary>The node's edges that are not yet known to stay inside the fragment.</summary>
    public PortSet Outward { get; set; } = edges;

    /// <summary>The lightest of them when the node last looked. It stays so for as long as it is among them.</summary>
    public Port? LightestOutward { get; set; }

    /// <summary>At the root: whether the fragment has been found to be a whole component.</summary>
    public bool IsWhole { get; set; }

    /// <summary>Whether the fragment is low enough to take part in this phase.</summary>
    public bool IsSmall { get; set; }

    /// <summary>The edge that the fragment has chosen in this phase, at the node that has it: its new root.</summary>
    public Port? Chosen { get; set; }

    /// <summary>The node's edges that other fragments have chosen in this phase.</summary>
    public PortSet Proposers { get; set; }

    public void BeginPhase()
    {
        Outward = Outward.Except(Children).Without(Parent);
        IsSmall = false;
        Chosen = null;
        Proposers = [];
    }
}

/// <summary>The fragments when they have stopped growing.</summary>
/// <param name="Ids">The name of each node's fragment.</param>
/// <param name="Edges">Each node's edges in its fragment.</param>
/// <param name="Outward">Each node's edges that may leave its fragment.</param>
/// <param name="IsRoot">True at one node of each fragment.</param>
/// <param name="Count">At most this many are not whole components.</param>
/// <param name="MaxHeight">None is higher than this, as the lengths of the phases show.</param>
sealed record Fragments(
    PerNode<NodeId> Ids,
    PerNode<PortSet> Edges,
    PerNode<PortSet> Outward,
    PerNode<bool> IsRoot,
    long Count,
    long MaxHeight)
{
    public static Fragments Of(PerNode<Fragment> grown, long count, long maxHeight) => new(
        grown.Map(static own => own.Id),
        grown.Map(static own => own.Children.With(own.Parent)),
        grown.Map(static own => own.Outward),
        grown.Map(static own => own.IsRoot),
        count,
        maxHeight);

    public Forest Rooted(BfsTree bfs) => Forest.Of(bfs, Edges, IsRoot, MaxHeight);
}
