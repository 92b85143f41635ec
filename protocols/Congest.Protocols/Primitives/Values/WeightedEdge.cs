namespace Congest.Protocols;

/// <summary>
/// An edge, named alike at both its ends. Edges are ordered by weight, and then by the IDs of their ends.
/// </summary>
/// <param name="Weight">Its weight.</param>
/// <param name="Low">The lower of the IDs of its ends.</param>
/// <param name="High">The higher.</param>
[Message]
public readonly partial record struct WeightedEdge(Weight Weight, NodeId Low, NodeId High) : IComparable<WeightedEdge>
{
    /// <summary>The edge at a port of a node.</summary>
    public static WeightedEdge At(NodeId node, Port port) =>
        new(port.Weight, Math.Min(node, port.Neighbour), Math.Max(node, port.Neighbour));

    /// <inheritdoc />
    public int CompareTo(WeightedEdge other) => (Weight, Low, High).CompareTo((other.Weight, other.Low, other.High));
}
