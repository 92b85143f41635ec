using Congest.CompilerServices;
using Congest.Graphs;

namespace Congest.Engine;

/// <summary>
/// The edges that a network's nodes can use, which are the simulation's or some of them, and their n.
/// </summary>
sealed class Topology
{
    readonly Simulation simulation;

    public Topology(Simulation simulation)
    {
        this.simulation = simulation;
        Slices = Array.ConvertAll(simulation.Partitions, partition => partition.Slice);
        NodeCount = simulation.NodeCount;
    }

    Topology(Topology whole, Slice[] slices)
    {
        simulation = whole.simulation;
        Slices = slices;
        NodeCount = whole.NodeCount;
        IsNodeCountExact = whole.IsNodeCountExact;
        IsSubgraph = whole.IsSubgraph;
    }

    /// <summary>By partition of this process.</summary>
    public Slice[] Slices { get; }

    /// <summary>What the nodes take n to be.</summary>
    public int NodeCount { get; private init; }

    public bool IsNodeCountExact { get; private init; } = true;

    public bool IsSubgraph { get; private init; }

    /// <summary>That of a subgraph is gathered when first needed, so every process must ask.</summary>
    public Graph Graph => IsSubgraph ? field ??= GatherGraph() : simulation.Graph;

    public bool IsConnected => IsSubgraph ? Graph.Components().Distinct().Count() == 1 : simulation.IsConnected;

    public Topology Only(InputColumn<PortSet> edges)
    {
        Port.ExpectSubgraphs();
        var slices = Slices.Zip(simulation.Partitions, (slice, partition) =>
            slice.Only(node => edges[partition.FirstNode + node]));
        return new(this, [.. slices]) { IsSubgraph = true };
    }

    /// <summary>The same edges, for nodes that know only a bound on their number.</summary>
    public Topology WithBound(int nodes) =>
        new(this, Array.ConvertAll(Slices, slice => slice.WithNetworkSize(nodes)))
        {
            NodeCount = nodes,
            IsNodeCountExact = false,
        };

    /// <summary>Something of each node of this process, in the order of their values.</summary>
    public T[] AtEachNode<T>(Func<Slice, int, T> read)
    {
        var values = new T[simulation.LocalNodes];
        foreach (var (slice, partition) in Slices.Zip(simulation.Partitions))
        {
            for (var node = 0; node < slice.Ids.Length; node++) values[partition.FirstNode + node] = read(slice, node);
        }

        return values;
    }

    public PerNode<T> FromSlices<T>(Func<Slice, int, T> read) => new(simulation, AtEachNode(read));

    /// <summary>
    /// The edges at this process's nodes, between indices in the graph. Each is listed by its lower end.
    /// </summary>
    public IEnumerable<Edge> LocalEdges() =>
        from slice in Slices
        from node in Enumerable.Range(0, slice.Ids.Length)
        from port in slice.PortsOf(node)
        let edge = new Edge(slice.GraphNodes[node], slice.GraphNodeBehind(node, port), port.Weight)
        where slice.GraphNodes[node] < slice.GraphNodeBehind(node, port)
        select edge;

    Graph GatherGraph()
    {
        var graph = Graph.FromEdges(simulation.NodeCount, simulation.Transport.Gather(LocalEdges().ToArray()));
        if (!simulation.Transport.IsFirst) return graph;
        var nodes = Enumerable.Range(0, graph.NodeCount).ToList();
        return graph.WithIds(nodes.Select(simulation.Graph.Id)).WithLabels(nodes.Select(simulation.Graph.Label));
    }
}
