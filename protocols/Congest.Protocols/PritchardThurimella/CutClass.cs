namespace Congest.Protocols;

/// <summary>Edges of weight 1 with one label, as far as one node knows them. Any two of them are a cut.</summary>
/// <param name="label">The label.</param>
sealed class CutClass(Label label)
{
    public Label Label => label;

    /// <summary>The tree edges, each named by its lower end.</summary>
    public SortedSet<NodeId> TreeEdges { get; } = [];

    /// <summary>Those of them that are above this node, with the depth of that end.</summary>
    public List<(NodeId Edge, Count Depth)> Above { get; } = [];

    /// <summary>Whether an edge outside the tree belongs too. No more than one can.</summary>
    public bool HasOutsideEdge { get; set; }

    public int Size => TreeEdges.Count + (HasOutsideEdge ? 1 : 0);
}
