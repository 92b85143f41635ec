using Congest.Engine;

namespace Congest;

// Networks within this one. Each runs any protocol or algorithm unchanged, and this one pays.
public sealed partial class Network
{
    /// <summary>
    /// The same nodes, with only some of their edges. A round there is a round here, and the per-node values of either
    /// network are good in the other.
    /// </summary>
    /// <param name="edges">Each node's edges in the subgraph.</param>
    /// <exception cref="ModelViolationException">Only one end of some edge has it.</exception>
    public Network Subgraph(PerNode<PortSet> edges)
    {
        RequireSubgraph(edges);
        return new Network(Scope, Topology.Only(edges.Column));
    }

    /// <summary>
    /// Runs copies of an algorithm at once. This network's edges carry every bit of their messages, and the rounds are
    /// those of that run.
    /// </summary>
    /// <param name="k">The number of copies.</param>
    /// <param name="algorithm">Runs one copy, given its network and its number from 0.</param>
    /// <param name="until">How the nodes know that all is over. It can stand in for a copy's last ending.</param>
    /// <returns>What each copy returned.</returns>
    /// <exception cref="UnreliableNetworkException">The network has faults.</exception>
    public IReadOnlyList<T> Together<T>(long k, Func<Network, int, T> algorithm, Until until = default)
    {
        ArgumentNullException.ThrowIfNull(algorithm);
        ArgumentOutOfRangeException.ThrowIfNegative(k);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(k, int.MaxValue);
        return Copies.Run(this, (int)k, algorithm, until);
    }

    /// <summary>
    /// Runs an algorithm on the graph in which each tree of a forest is one node. This network's edges carry every bit
    /// of its messages, and the rounds are those of that run.
    /// </summary>
    /// <param name="parent">Each node's parent in the forest; null at a root.</param>
    /// <param name="algorithm">Gives each cluster a number, a truth value, or a struct of these.</param>
    /// <param name="until">How the nodes know that all is over.</param>
    /// <param name="count">
    /// The number of trees, if the nodes have learnt it. Without it, the clusters have this n.
    /// </param>
    /// <returns>At each node, the result of its cluster.</returns>
    /// <exception cref="UnreliableNetworkException">The network has faults.</exception>
    public PerNode<T> Contract<T>(
        PerNode<Port?> parent, Func<ClusterGraph, PerNode<T>> algorithm, Until until = default, Count? count = null)
    {
        ArgumentNullException.ThrowIfNull(algorithm);
        return Clusters.Run(this, parent, algorithm, until, count);
    }
}
