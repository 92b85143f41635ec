using System.Diagnostics.CodeAnalysis;

namespace Congest.Protocols;

/// <summary>
/// The leader's BFS tree, over which the nodes reach common knowledge and detect that a step has ended.
/// </summary>
public sealed class BfsTree : Forest
{
    BfsTree(Network network, LeaderElection.Result election)
        : base(network, election.Links, election.Depth, election.Height.Agreed())
    {
        Leader = election.Leader.Agreed();
        Busiest = election.Busiest.Agreed();
        Seed = election.Seed.Agreed();
        Quiet = network.QuiescenceOver(Parent, Depth, Height);
    }

    /// <summary>The root. In a tree from <see cref="Build"/>, it is the node with ID 0 if there is one.</summary>
    public NodeId Leader { get; }

    /// <summary>The ending of a step that runs until this tree detects that nothing more happens.</summary>
    public Until Quiet { get; }

    /// <summary>The largest subtree of a child of the root, which decides how long a pipeline takes.</summary>
    internal BranchSize Busiest { get; }

    /// <summary>A random number that the leader drew, and sent with the result of the election.</summary>
    internal int Seed { get; }

    /// <summary>Elects a leader and builds its tree, in O(D) rounds.</summary>
    /// <exception cref="InvalidOperationException">The network is not connected.</exception>
    public static BfsTree Build(Network network)
    {
        if (TryBuild(network, out var tree, out _)) return tree;
        throw new InvalidOperationException("The network is not connected, so it has no spanning tree.");
    }

    /// <summary>
    /// Elects a leader in each connected piece. The nodes count their piece, and so learn whether it is all.
    /// </summary>
    /// <param name="network">The network.</param>
    /// <param name="tree">The tree, if the network is connected.</param>
    /// <param name="leaders">The leader of each node's piece.</param>
    public static bool TryBuild(Network network, [NotNullWhen(true)] out BfsTree? tree, out PerNode<NodeId> leaders)
    {
        network.RequireReliable("Building a BFS tree");
        if (!network.IsNodeCountExact)
        {
            throw new InvalidOperationException(
                "The nodes tell whether a BFS tree spans them by counting, and these clusters do not know their "
                + "number. Give Contract 'count: bfs.CountOf(forest.IsRoot)'.");
        }

        using var step = network.Step("elect a leader");
        var election = LeaderElection.Run(network, network.AllEdges(), (NodeId?)null, Until.Announced);
        var isConnected = election.SpansAll.Agreed();
        tree = isConnected ? new BfsTree(network, election) : null;
        leaders = election.Leader;
        return tree is not null;
    }

    /// <summary>
    /// The BFS tree of a node near the centre, or this one if that is no lower. O(D) rounds, about 8h. The node is
    /// found by random landmarks, so it depends on the seed.
    /// </summary>
    public BfsTree Centred()
    {
        using var step = Network.Step("centre the BFS tree");
        var centre = Aggregate(Landmarks.Run(Network, Depth, Height, Quiet).Remoteness, Combining.Min);
        if (centre.Farthest >= Height || centre.Node == Leader) return this;
        var election = LeaderElection.Run(Network, Network.AllEdges(), (NodeId?)centre.Node, Until.Announced);
        return election.Height.Agreed() < Height ? new BfsTree(Network, election) : this;
    }

    /// <summary>All nodes learn the combination of their values. 2h rounds.</summary>
    public T Aggregate<[MaxWidth(6)] T>(PerNode<T> values, [NodeCode] Func<T, T, T> combine)
        where T : struct =>
        Combine(values, combine).Agreed();

    /// <summary>All nodes learn how many of them meet a condition. 2h rounds.</summary>
    public Count CountOf(PerNode<bool> meets) => Aggregate(meets.AsCount(), Combining.Sum);

    /// <summary>All nodes learn the least value that any of them has. 2h rounds.</summary>
    public T? Min<[MaxWidth(5)] T>(PerNode<T?> values) where T : struct, IComparable<T> =>
        Least(values).Agreed();

    /// <summary>All nodes learn the least of their values. 2h rounds.</summary>
    public T Min<[MaxWidth(6)] T>(PerNode<T> values) where T : struct, IComparable<T> =>
        Aggregate(values, Combining.Min);

    /// <summary>All nodes learn the greatest value that any of them has. 2h rounds.</summary>
    public T Max<[MaxWidth(6)] T>(PerNode<T> values) where T : struct, IComparable<T> =>
        Aggregate(values, Combining.Max);

    /// <summary>All nodes learn the weight of some edges, each of which both its ends give. 2h rounds.</summary>
    internal Weight Weigh(PerNode<PortSet> edges, PerNode<PortMap<Weight>> weights) =>
        Aggregate(weights.Total(over: edges), Combining.Sum) / 2;
}
