using Congest.CompilerServices;
using Congest.Graphs;

namespace Congest.Engine;

/// <summary>
/// The machinery behind a <see cref="Network"/>: its partitions, its counts, and whether it may still run.
/// </summary>
sealed class Simulation
{
    const int MaxThreads = 256;

    static readonly AsyncLocal<int> LatestSize = new();

    ProtocolException? failure;
    volatile Execution? running;
    bool cancelled;
    PerNode<NodeRandom>? mappingRandom;
    long busyRounds;

    // One array for all runs. A large one that was dropped would keep its nodes alive until the next full collection.
    ProtocolNode[]? lastNodes;

    public Simulation(Graph graph, NetworkOptions options)
    {
        if (ModelRules.Fault(options) is { } fault) throw new ArgumentException(fault, nameof(options));
        Graph = graph;
        Options = options;
        Scope = new RunScope(this, parent: null);
        Transport = options.Cluster is { } cluster
            ? new ClusterTransport(cluster)
            : new ThreadTransport(Math.Min(options.Threads, MaxThreads));
        var layout = Transport.IsFirst
            ? new Layout(graph, Transport.Capacity, options.ShufflePorts ? options.Seed : null)
            : null;

        // Only the first process has the graph, so it tells the others what they need to know of it.
        var facts = Transport.Reduce(GraphFacts.Of(layout, options), static (first, _) => first);
        NodeCount = facts.Nodes;
        Bandwidth = facts.Bandwidth;
        IsConnected = facts.IsConnected;
        if (NodeCount == 0) throw new ArgumentException("A network needs at least one node.", nameof(graph));
        LatestSize.Value = NodeCount;
        if (!options.KnowsNeighbours) Port.ExpectBlindNodes();
        if (options.Loss > 0 || options.Crashes.Count > 0 || options.Drops.Count > 0)
            FaultPlan = new FaultPlan(options, NodeCount);
        UsualRoundLimit = 100_000 + 20L * (NodeCount + facts.Edges);

        var partitions = Math.Min(Transport.Capacity, NodeCount);
        var slices = Transport.Deal(partitions, partition => new Slice(layout!, partition));
        Partitions = new Partition[slices.Length];
        for (var i = 0; i < slices.Length; i++)
        {
            Partitions[i] = new Partition(slices[i], firstNode: LocalNodes, partitions, Bandwidth.WordBits);
            LocalNodes += slices[i].Ids.Length;
        }

        Topology = new Topology(this);
        Workers = new Workers(Partitions);
    }

    /// <summary>The size of the network that the calling code made or ran last, or 0.</summary>
    public static int NodesAtHand => LatestSize.Value;

    public Graph Graph { get; }

    public NetworkOptions Options { get; }

    public int NodeCount { get; }

    public int LocalNodes { get; }

    public bool IsConnected { get; }

    /// <summary>The busy rounds that one protocol may have, if the options set no limit.</summary>
    public long UsualRoundLimit { get; }

    public Bandwidth Bandwidth { get; }

    public Transport Transport { get; }

    public Partition[] Partitions { get; }

    /// <summary>The simulation of the clusters, while an algorithm runs on a contraction of this network.</summary>
    public Simulation? OfClusters { get; set; }

    public Workers Workers { get; }

    /// <summary>The graph's index of every node of every process, in the order in which values are gathered.</summary>
    public int[] GraphNodes =>
        field ??= Transport.Gather([.. Partitions.SelectMany(partition => partition.Slice.GraphNodes)]);

    /// <summary>All nodes and edges.</summary>
    public Topology Topology { get; }

    /// <summary>The network that may run now: the outermost, or a copy while its algorithm runs.</summary>
    public RunScope Scope { get; set; }

    public CostCounter Costs => Scope.Costs;

    /// <summary>How many protocols have run, which seeds the next one's random streams.</summary>
    public long Runs { get; private set; }

    /// <summary>Null on a reliable network.</summary>
    public FaultPlan? FaultPlan { get; }

    /// <summary>Gathered when first needed, which is at the same point in every process.</summary>
    public Addresses Addresses => field ??= new Addresses(this);

    /// <summary>This process's nodes whose programs had not returned when the last protocol ended.</summary>
    public WaitingNode[] Waiting { get; private set; } = [];

    /// <summary>Made when first asked for. The numbers of its streams are far from those of any protocol's.</summary>
    public PerNode<NodeRandom> MappingRandom => mappingRandom ??= RandomSources(long.MinValue + Runs);

    public long RoundOf(RunScope scope) => scope.Costs.Rounds + (scope == Scope ? running?.LastRound ?? 0 : 0);

    /// <summary>Runs a protocol and counts it. Returns this process's nodes as they ended.</summary>
    public ProtocolNode[] Run(Network network, ProtocolInfo protocol, Until until, Func<int, ProtocolNode> create)
    {
        RequireRunnable();
        network.Scope.RequireTurn(until);
        LatestSize.Value = NodeCount;
        var refusal = ModelRules.Refusal(protocol, Options, isCarried: Scope.Monitor.Recording is not null);
        if (refusal is not null) throw Fail(Errors.Violation(protocol.Name, refusal));
        if (!protocol.KnowsNeighbours) Port.ExpectBlindNodes();

        Costs.Profiler?.BeginStep();

        // Otherwise a collection while the new nodes are made would trace and move the old ones too.
        var nodes = lastNodes ??= new ProtocolNode[LocalNodes];
        Array.Clear(nodes);
        var monitor = Scope.Monitor.IsWanted() ? Scope.Monitor : null;
        var execution = Execute(network.Topology, protocol, until, create, nodes, monitor);
        Runs++;
        NoteSharedHash();
        Waiting = execution.FindWaiting();
        var unfinished = execution.Summarise(Waiting);
        var rounds = execution.ChargedRounds();

        // The pieces of a subgraph go on as one network, which does not know when the last of them ended.
        var isCharged = until.IsCharged && !(execution.HasSeveralEnds && network.Topology.IsSubgraph);
        Costs.Record(protocol.Name, rounds, execution.Traffic(), isCharged, unfinished);
        Scope.NoteRun(until, isCharged);
        return execution.WasCancelled ? throw Cancel() : nodes;
    }

    /// <summary>Runs one of the engine's own checks, which tells the nodes nothing and so is not counted.</summary>
    public void RunCheck(Topology topology, ProtocolInfo check, Func<int, ProtocolNode> create)
    {
        RequireRunnable();
        var execution = Execute(
            topology, check, until: default, create, new ProtocolNode[LocalNodes], monitor: null, isCheck: true);
        if (execution.WasCancelled) throw Cancel();
    }

    /// <summary>
    /// Has every node of this process compute a value. An exception ends the run: it would be a free global test.
    /// </summary>
    public T[] AtEachNode<T>(Func<int, T> compute)
    {
        var values = new T[LocalNodes];
        ProtocolException? fault = null;
        if (Workers.AreWorthWaking(LocalNodes / 8)) Workers.ForEach(Compute);
        else Array.ForEach(Partitions, Compute);
        if (mappingRandom is not null) NoteSharedHash();
        if (Transport.FirstFault(fault) is not { } first) return values;
        failure ??= first;
        throw failure;

        void Compute(Partition partition)
        {
            var first = partition.FirstNode;
            var count = partition.Slice.Ids.Length;
            partition.IsBlind = !Options.KnowsNeighbours;
            partition.Enter();
            try
            {
                for (var node = 0; node < count; node++)
                {
                    partition.MappedNode = node;
                    values[first + node] = compute(first + node);
                }
            }
            catch (Exception exception)
            {
                fault ??= Errors.ThrownInMapping(partition.Slice.Ids[partition.MappedNode], exception);
            }
            finally
            {
                partition.Leave();
            }
        }
    }

    public T Agree<T>(T[] values)
    {
        ThrowIfFailed();
        CountBusyRound(nameof(PerNode<T>.Agreed));
        return Agreement.Require(this, values);
    }

    /// <summary>Holds the network's whole run to its limit.</summary>
    public void CountBusyRound(string step)
    {
        busyRounds++;
        if (busyRounds <= (Options.BusyRoundLimit ?? long.MaxValue)) return;
        var path = Costs.PathOf(step);
        throw Fail(new ModelViolationException(
            FormattableString.Invariant(
                $"The algorithm has not ended after {Options.BusyRoundLimit:N0} busy rounds and {Runs:N0} protocols. ")
            + $"It is now in '{path}'. If it is meant to go on, raise NetworkOptions.BusyRoundLimit.",
            new FaultSite(step)));
    }

    /// <summary>Ends the run for good. Every process calls it, with its own fault or with none.</summary>
    public ProtocolException Fail(ProtocolException? fault) => failure ??= Transport.FirstFault(fault)!;

    /// <summary>Ends the run for good, with no word to the other processes.</summary>
    public void Stop(ProtocolException fault) => failure ??= fault;

    public void ThrowIfFailed()
    {
        if (failure is not null) throw new ModelViolationException($"This network has stopped. {failure.Message}");
    }

    PerNode<NodeRandom> RandomSources(long number)
    {
        var streams = Partitions.ToDictionary(own => own.Slice, own => new RandomStreams(own, Options.Seed, number));
        return Topology.FromSlices((slice, node) => new NodeRandom(streams[slice], node));
    }

    // Only some nodes may have used it, and those in another process.
    void NoteSharedHash()
    {
        if (Transport.Any(Array.Exists(Partitions, static partition => partition.HasUsedSharedHash)))
            Costs.NoteGiven(nameof(SharedHash));
    }

    OperationCanceledException Cancel()
    {
        cancelled = true;
        return new OperationCanceledException(Options.Cancellation);
    }

    public void RequireRunnable()
    {
        ThrowIfFailed();
        if (cancelled) throw Cancel();
    }

    Execution Execute(
        Topology topology, ProtocolInfo protocol, Until until, Func<int, ProtocolNode> create, ProtocolNode[] nodes,
        TrafficMonitor? monitor, bool isCheck = false)
    {
        var deadline = until.Deadline ?? long.MaxValue;
        var usableBits = Bandwidth.UsableBits(protocol.Words);
        var settings = new RunSettings(protocol, create, usableBits, deadline, Options.Seed, Number: Runs)
        {
            Addresses = protocol.Model is Model.CongestedClique or Model.Local ? Addresses : null,
            Faults = isCheck ? null : FaultPlan,
            FirstRound = Costs.Rounds,
            RoundLimit = Options.RoundLimit,
            Cancellation = Options.Cancellation,
        };
        var execution = new Execution(this, topology, settings, until, nodes, monitor);
        OfClusters = null;
        running = execution;
        execution.Run();
        running = null;
        return execution;
    }
}
