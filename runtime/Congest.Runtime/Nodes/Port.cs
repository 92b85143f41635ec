using System.Runtime.CompilerServices;
using Congest.Engine;

namespace Congest;

/// <summary>One end of an edge, as the node at that end sees it.</summary>
public readonly record struct Port
{
    const int StampBeyondGraph = 1;

    // Until some network needs it, reading a neighbour's ID does not cost a look at which node is running.
    static bool someNodesAreBlind;

    // Nor does reading an index, until there is a subgraph.
    static bool someNetworksAreSubgraphs;

    // The index in the whole network, which is a port's identity in every subgraph too. It is stored from 1, so that
    // default(Port) is no port at all and sending to it is an error.
    readonly int number;

    internal Port(int index, int stamp, NodeId neighbour, Weight weight)
    {
        number = index + 1;
        Stamp = stamp;
        FarEnd = neighbour;
        Weight = weight;
    }

    /// <summary>
    /// The port's place in <c>Ports</c>, from 0. A clique's link that is no edge has −1, and so has an edge that the
    /// subgraph at hand lacks.
    /// </summary>
    public int Index => someNetworksAreSubgraphs ? IndexAtHand(this) : HostIndex;

    /// <summary>The ID of the node at the other end. A node of the model KT0 may not read it.</summary>
    /// <exception cref="ModelViolationException">This is <c>default(Port)</c>, which leads nowhere.</exception>
    public NodeId Neighbour => someNodesAreBlind || number == 0 ? NeighbourIfKnown(FarEnd, IsDefault) : FarEnd;

    /// <summary>
    /// The same on all ports of one node of one network, so a send can tell its own without a look into memory. A port
    /// of a subgraph has the complement of its index there instead.
    /// </summary>
    internal int Stamp { get; }

    /// <summary>The neighbour, as the engine reads it.</summary>
    internal NodeId FarEnd { get; }

    /// <summary>The weight of the edge.</summary>
    public Weight Weight { get; }

    /// <summary>Its index in the whole network, which is what sets and mailboxes go by.</summary>
    internal int HostIndex => number - 1;

    /// <summary>Its index in the network that it came from.</summary>
    internal int OwnIndex => IsOfSubgraph ? ~Stamp : HostIndex;

    internal bool IsOfSubgraph => Stamp < 0;

    internal bool IsBeyondGraph => number == 0 && Stamp == StampBeyondGraph;

    bool IsDefault => number == 0 && Stamp != StampBeyondGraph;

    /// <summary>Whether two ports are the same end of the same edge, be they of a subgraph or of its host.</summary>
    public bool Equals(Port other) => Matches(other) && Weight == other.Weight;

    /// <inheritdoc />
    public override int GetHashCode() => IsBeyondGraph ? FarEnd.GetHashCode() : number;

    /// <inheritdoc />
    public override string ToString() =>
        IsDefault ? "default(Port)"
        : Partition.Running is { IsBlind: true } ? $"port {Index}"
        : IsBeyondGraph ? $"the link to node {FarEnd}"
        : $"port {Index} (to node {FarEnd})";

    /// <summary>A link of the clique, which need be no edge of the graph.</summary>
    internal static Port To(NodeId id) => new(-1, StampBeyondGraph, id, 0);

    internal Port InSubgraph(int index) => new(HostIndex, ~index, FarEnd, Weight);

    internal static void ExpectSubgraphs() => someNetworksAreSubgraphs = true;

    internal static void ExpectBlindNodes() => someNodesAreBlind = true;

    /// <summary>Whether one can stand for the other, as on two networks over one graph.</summary>
    internal bool Matches(in Port other) => number == other.number && FarEnd == other.FarEnd;

    internal ArgumentException NotOwn() => new(IsDefault
        ? "default(Port) is no port. Use a 'Port?' for \"none\"."
        : $"This node has no {this}. A port means nothing at another node.");

    [MethodImpl(MethodImplOptions.NoInlining)]
    static int IndexAtHand(Port port) =>
        Partition.Running?.Scheduler?.AsCurrentNodeHasIt(port).OwnIndex ?? port.OwnIndex;

    [MethodImpl(MethodImplOptions.NoInlining)]
    static NodeId NeighbourIfKnown(NodeId neighbour, bool isDefault)
    {
        var partition = Partition.Running;
        if (partition is { IsBlind: true })
        {
            throw partition.ViolationAtHand(
                "It read Port.Neighbour, but KnowsNeighbours is false. Have the neighbour send its Id.");
        }

        if (!isDefault) return neighbour;
        const string Cause = "default(Port) is no port, so it has no Neighbour. FirstOrDefault gives it when nothing "
            + "matches, and a field starts with it. Use a 'Port?' for \"none\".";
        throw partition?.ViolationAtHand(Cause) ?? new ModelViolationException(Cause);
    }
}
