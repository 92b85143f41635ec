namespace Congest.Protocols;

/// <summary>What the nodes know about all the minimum cuts together.</summary>
public sealed class AllCuts
{
    internal AllCuts(Network network, PerNode<NodeId> classes, long? count)
    {
        using var step = network.Step("find the critical edges");
        Classes = classes;
        CriticalEdges = network.EdgesLeaving(classes);
        Count = count;
    }

    /// <summary>
    /// Each node's class, under the ID of one of its members. Two nodes are in one class if no minimum cut parts them.
    /// </summary>
    public PerNode<NodeId> Classes { get; }

    /// <summary>Each node's edges that lie in some minimum cut.</summary>
    public PerNode<PortSet> CriticalEdges { get; }

    /// <summary>The number of minimum cuts. Null where λ is 0, since any union of classes is then a side.</summary>
    public long? Count { get; }
}
