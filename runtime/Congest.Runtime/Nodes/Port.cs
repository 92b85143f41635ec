namespace Congest;

/// <summary>One end of an edge, as the node at that end sees it.</summary>
public readonly record struct Port
{
    // Stored from 1, so that default(Port) is no port at all and sending to it is an error.
    readonly int number;

    internal Port(int index, NodeId neighbour, Weight weight) =>
        (number, Neighbour, Weight) = (index + 1, neighbour, weight);

    /// <summary>The port's place among its node's ports, from 0.</summary>
    public int Index => number - 1;

    /// <summary>The ID of the node at the other end.</summary>
    public NodeId Neighbour { get; }

    /// <summary>The weight of the edge.</summary>
    public Weight Weight { get; }

    /// <inheritdoc />
    public override string ToString() => $"port {Index} (to node {Neighbour})";
}
