using System.Collections.Immutable;
using Congest.Engine;
using Congest.Graphs;

namespace Congest;

/// <summary>
/// A graph whose nodes run protocols, one after another. It shows an algorithm only what every node knows.
/// Results and counts are read through the <see cref="Observer"/>.
/// </summary>
public sealed partial class Network
{
    PerNode<NodeId>? ids;
    PerNode<PortList>? ports;

    /// <summary>Puts a node on each vertex of a graph, and a link on each edge.</summary>
    public Network(Graph graph, NetworkOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(graph);
        var simulation = new Simulation(graph, options ?? new NetworkOptions());
        (Scope, Topology) = (simulation.Scope, simulation.Topology);
    }

    internal Network(RunScope scope, Topology topology) => (Scope, Topology) = (scope, topology);

    /// <summary>The number of nodes, n.</summary>
    public Count NodeCount => Topology.NodeCount;

    /// <summary>
    /// False for clusters that were not told their number, whose <see cref="NodeCount"/> is only a bound.
    /// </summary>
    public bool IsNodeCountExact => Topology.IsNodeCountExact;

    /// <summary>
    /// The bits in a word: the fewest, from <see cref="NetworkOptions.MinWordBits"/>, that hold n, every ID and twice
    /// the total weight.
    /// </summary>
    public int WordBits => Simulation.Bandwidth.WordBits;

    /// <summary>B, the bits that an edge can carry each way in a round, unless the model is LOCAL.</summary>
    public int BandwidthBits => Simulation.Bandwidth.Bits;

    /// <summary>The rounds so far. Every node knows them, as long as it has known when each protocol ended.</summary>
    /// <exception cref="ModelViolationException">A protocol has run without an ending.</exception>
    public long Clock => Scope.Costs.IsAllCharged
        ? Scope.Costs.Rounds
        : throw Simulation.Fail(new ModelViolationException(
            "A protocol ran by itself, so the nodes do not know when it ended and have no common clock. Run it with "
            + "'until:' a deadline, or the quiescence of a BFS tree."));

    /// <summary>
    /// The hash function that all nodes share. Pass it to a mapping as common knowledge. It counts as given.
    /// </summary>
    public SharedHash SharedHash
    {
        get
        {
            Scope.Costs.NoteGiven(nameof(SharedHash));
            return new(Simulation.Options.Seed);
        }
    }

    /// <summary>Δ, D and other facts that the nodes can be given for nothing. The counts then say so.</summary>
    public GivenFacts Given => field ??= new GivenFacts(Simulation, Topology);

    /// <summary>
    /// Each node's random source, for mappings: <c>network.Random.Map(static random => random.NextBool())</c>. A later
    /// mapping goes on where the last one stopped, so it draws afresh.
    /// </summary>
    public PerNode<NodeRandom> Random => Simulation.MappingRandom;

    /// <summary>Each node's ID.</summary>
    public PerNode<NodeId> Ids => ids ??= Topology.FromSlices(static (slice, node) => slice.Ids[node]);

    /// <summary>All IDs in ascending order, which in a clique are common knowledge.</summary>
    /// <exception cref="ModelViolationException">The network is of another model.</exception>
    public ImmutableArray<NodeId> AllIds => Simulation.Options.Model == Model.CongestedClique
        ? Simulation.Addresses.Ids
        : throw new ModelViolationException(
            "Only the nodes of a clique know all IDs. Set NetworkOptions.Model to Model.CongestedClique.");

    /// <summary>Each node's ports.</summary>
    public PerNode<PortList> Ports => ports ??= Topology.FromSlices(static (slice, node) => slice.PortsOf(node));

    /// <summary>Each node's weighted degree.</summary>
    public PerNode<Weight> Degrees => Ports.Map(static ports => (Weight)ports.Sum(port => port.Weight));

    internal RunScope Scope { get; }

    internal Topology Topology { get; }

    internal Simulation Simulation => Scope.Simulation;

    /// <summary>Counts the protocols that run until the result is disposed under a name. Steps nest.</summary>
    public IDisposable Step(string name) => Scope.Costs.Enter(name);

    /// <summary>Refuses a network with faults, for an algorithm that would give a wrong answer on one.</summary>
    /// <param name="algorithm">Its name, to start the message.</param>
    /// <exception cref="UnreliableNetworkException">Messages may be lost, or nodes may crash.</exception>
    public void RequireReliable(string algorithm)
    {
        if (Simulation.FaultPlan is not null) throw new UnreliableNetworkException(algorithm);
    }

    /// <summary>
    /// Refuses a set of edges unless both ends of each edge agree on whether it is in the set. The check takes no
    /// rounds and tells the nodes nothing: if it fails, the network runs nothing more.
    /// </summary>
    /// <exception cref="ModelViolationException">Only one end has an edge, which the message names.</exception>
    public void RequireSubgraph(PerNode<PortSet> edges) =>
        SubgraphCheck.Require(this, edges.OpenAsInput(Simulation));

    /// <summary>
    /// The ending at which a spanning tree has detected that nothing more happens: 2·height + 1 rounds after the last
    /// message or wake-up.
    /// </summary>
    /// <param name="parent">Each node's parent in the tree; null at the root.</param>
    /// <param name="depth">Each node's depth.</param>
    /// <param name="height">A bound on the depths.</param>
    /// <exception cref="ProtocolException">That is no spanning tree of that height.</exception>
    public Until QuiescenceOver(PerNode<Port?> parent, PerNode<Count> depth, Count height)
    {
        RequireReliable("Detecting quiescence");
        TreeCheck.Require(Simulation, parent.OpenAsInput(Simulation), depth.OpenAsInput(Simulation), height);
        return new Until { Detector = (Scope, height) };
    }
}
