using Congest.Engine;
using Congest.Graphs;

namespace Congest;

/// <summary>
/// The view from outside the network, for a command line or a test. No node has this view, so an algorithm must not
/// use it.
/// </summary>
public static class Observer
{
    /// <summary>The graph on which a network runs.</summary>
    public static Graph Graph(Network network) => network.Topology.Graph;

    /// <summary>The rounds, messages and bits so far, in all and by step.</summary>
    public static RunCounts Counts(Network network) => network.Scope.Costs.Counts;

    /// <summary>The round that the network has reached, even in mid-protocol. Any thread may ask.</summary>
    public static long Round(Network network) => network.Simulation.RoundOf(network.Scope);

    /// <summary>Every node's value, by the node's index in the graph.</summary>
    public static T[] Read<T>(Network network, PerNode<T> values) =>
        (values.Origin + new Origin(network.Simulation, null)).Simulation == values.Simulation
            ? Read(values)
            : Repeat(values, network.Simulation.NodeCount);

    /// <summary>
    /// Every node's value, by the node's index in the graph. A constant belongs to no network, so it is read for the
    /// one that had last been made or run.
    /// </summary>
    public static T[] Read<T>(PerNode<T> values)
    {
        if (values.Simulation is not { } simulation) return Repeat(values, values.NodesAtHand);
        simulation.ThrowIfFailed();
        var column = values.Column;
        var placed = simulation.Transport.Gather(simulation.AtEachNode(node => column[node]));
        var graphNodes = simulation.GraphNodes;
        var byGraphNode = new T[placed.Length];
        for (var place = 0; place < placed.Length; place++) byGraphNode[graphNodes[place]] = placed[place];
        return byGraphNode;
    }

    /// <summary>
    /// Gives each node an input, as a function of its index in the graph. No two may get the same mutable object.
    /// </summary>
    public static PerNode<T> Assign<T>(Network network, Func<int, T> value)
    {
        var ownership = new Ownership();
        return network.Topology.FromSlices(
            (slice, node) => ownership.Give(value(slice.GraphNodes[node]), slice.Ids[node]));
    }

    /// <summary>
    /// As <see cref="Assign"/>, for inputs that only the process with the graph knows. In a cluster the function is
    /// called there alone, and each other process is sent the values of its own nodes.
    /// </summary>
    public static PerNode<T> Deal<T>(Network network, Func<int, T> value)
    {
        var simulation = network.Simulation;
        var nodes = simulation.GraphNodes;
        var sizes = simulation.Transport.Gather(Array.ConvertAll(simulation.Partitions, part => part.Slice.Ids.Length));
        var shares = simulation.Transport.Deal(sizes.Length, partition => Array.ConvertAll(
            nodes.AsSpan(sizes[..partition].Sum(), sizes[partition]).ToArray(), node => Sharing.Require(value(node))));
        return new PerNode<T>(simulation, [.. shares.SelectMany(share => share)]);
    }

    /// <summary>The nodes whose programs were still waiting when the last protocol ended, by index.</summary>
    /// <remarks><see cref="StepCounts.Unfinished"/> tells of the earlier protocols too.</remarks>
    public static WaitingNode[] Waiting(Network network) =>
        [.. network.Simulation.Transport.Gather(network.Simulation.Waiting).OrderBy(waiting => waiting.Node)];

    /// <summary>
    /// Until the result is disposed, watches for a node whose code neither returns nor waits for as long as
    /// <paramref name="patience"/>. The first such node is reported, on another thread. The run goes on.
    /// </summary>
    public static IDisposable WatchForStuckNode(Network network, TimeSpan patience, Action<StuckNode> report)
    {
        ArgumentNullException.ThrowIfNull(report);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(patience, TimeSpan.Zero);
        return new Watchdog(network.Simulation, patience, report);
    }

    /// <summary>The indices of the nodes that have crashed so far, in ascending order.</summary>
    public static int[] Crashed(Network network) =>
        network.Simulation.FaultPlan?.CrashedBy(network.Scope.Costs.Rounds) ?? [];

    /// <summary>Shows a listener every message from now on.</summary>
    public static void Listen(Network network, IMessageListener listener) => Watch(network).Add(listener);

    /// <summary>
    /// Writes every message from now on as JSON Lines. Dispose the result to finish; the stream stays open.
    /// </summary>
    public static IDisposable Trace(Network network, Stream output)
    {
        var writer = new TraceWriter(output, network);
        Listen(network, writer);
        return writer;
    }

    /// <summary>Starts measuring the time and the allocation of each step, for <see cref="Profile"/>.</summary>
    public static void StartProfile(Network network) => network.Simulation.Costs.Profiler = new Profiler();

    /// <summary>What each step has used since <see cref="StartProfile"/>, in this process.</summary>
    public static RunProfile Profile(Network network) => network.Simulation.Costs.Profiler?.Read()
        ?? throw new InvalidOperationException("Call StartProfile before the run.");

    /// <summary>Starts counting the bits on each edge, for <see cref="EdgeLoads"/>.</summary>
    public static void CountEdgeLoads(Network network) => Watch(network).CountLoads();

    /// <summary>The bits that each edge has carried, both ways together, in the order of the graph's edges.</summary>
    public static long[] EdgeLoads(Network network) => Watch(network).Loads();

    static T[] Repeat<T>(PerNode<T> constant, int nodes) => nodes > 0
        ? [.. Enumerable.Range(0, nodes).Select(_ => constant.Agreed())]
        : throw new InvalidOperationException("No network says how many nodes there are. Call Read(network, values).");

    static TrafficMonitor Watch(Network network) => network.Scope.Monitor;
}
