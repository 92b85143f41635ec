using Congest.Engine;

namespace Congest;

/// <summary>
/// The graph in which each tree of a forest is one node, with its root's ID. Two trees are joined by one edge, whose
/// weight is that of all the edges between them.
/// </summary>
public sealed class ClusterGraph
{
    readonly Simulation host;
    readonly Clustering clustering;

    internal ClusterGraph(Network network, Simulation host, Clustering clustering)
    {
        Network = network;
        this.host = host;
        this.clustering = clustering;
    }

    /// <summary>The clusters, on which any protocol or algorithm can run.</summary>
    public Network Network { get; }

    /// <summary>Gives each cluster the value that its root has in the host. That takes no round.</summary>
    public PerNode<T> FromRoots<T>(PerNode<T> values)
    {
        var byCluster = clustering.AtRoots(values.OpenAsInput(host));
        return Network.Topology.FromSlices((slice, node) => byCluster[slice.GraphNodes[node]]);
    }
}
