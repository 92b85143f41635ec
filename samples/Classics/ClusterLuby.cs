using Congest;
using Congest.Protocols;

namespace Classics;

/// <summary>
/// A maximal independent set of clusters: <see cref="LubyMis"/>, unchanged, on the graph of the clusters of
/// <see cref="Decomposition"/>. It needs no BFS tree, so its rounds do not depend on the diameter. They are
/// O(log² n / β) with high probability where a cluster has few neighbours, and more where many share its tree.
/// <code>
/// grow clusters with shifts of at most R = 2 ln n / β, which takes R + 1 rounds
/// each node's way to its centre gives a forest of height R
/// run Luby's algorithm with each tree as one node
/// every node learns whether its cluster has joined
/// </code>
/// </summary>
public static class ClusterLuby
{
    /// <summary>As with Luby's algorithm by itself, the nodes do not learn when the last cluster has decided.</summary>
    [Algorithm]
    public static (PerNode<NodeId> Centre, PerNode<bool> InSet) Of(Network network, double beta)
    {
        var radius = (long)Math.Ceiling(2 * Math.Log(network.NodeCount) / beta);
        var grown = Decomposition.Run(network, beta, maxShift: radius, until: Until.Round(radius + 1));
        var clusters = Forest.From(network, grown.Parent, radius);
        var inSet = clusters.Contract(graph => LubyMis.Run(graph.Network).InSet);
        return (grown.Best.Map(static best => best.Centre), inSet);
    }
}
