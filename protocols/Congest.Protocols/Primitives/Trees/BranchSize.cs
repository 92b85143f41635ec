namespace Congest.Protocols;

/// <summary>How much of the network lies in one subtree of the BFS tree.</summary>
/// <param name="Nodes">Its nodes.</param>
/// <param name="Edges">The edges of positive weight whose end with the lower ID is among them.</param>
[Message]
readonly partial record struct BranchSize(Count Nodes, Count Edges) : IComparable<BranchSize>
{
    public long Size => Nodes + Edges;

    public static BranchSize operator +(BranchSize one, BranchSize other) =>
        new(one.Nodes + other.Nodes, one.Edges + other.Edges);

    public static BranchSize Of(NodeId id, PortList ports)
    {
        Count edges = 0;
        foreach (var port in ports)
        {
            if (port.Weight > 0 && id < port.Neighbour) edges += 1;
        }

        return new BranchSize(1, edges);
    }

    public int CompareTo(BranchSize other) => Size.CompareTo(other.Size);
}
