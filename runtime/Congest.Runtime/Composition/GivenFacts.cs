using Congest.Engine;
using Congest.Graphs;

namespace Congest;

/// <summary>
/// Facts about the whole graph that a paper may assume all nodes to know. To read one takes no round, and puts its name
/// in <see cref="RunCounts.Given"/>, so that a count says what it assumed.
/// </summary>
public sealed class GivenFacts
{
    const long Cancelled = -1;

    readonly Simulation simulation;
    readonly Topology topology;
    readonly Dictionary<string, long> known = [];

    internal GivenFacts(Simulation simulation, Topology topology) =>
        (this.simulation, this.topology) = (simulation, topology);

    /// <summary>Δ, the most neighbours that any node has.</summary>
    public Count MaxDegree => Give(nameof(MaxDegree), graph => Nodes(graph).Max(node => graph.Neighbours(node).Length));

    /// <summary>The greatest ID.</summary>
    public NodeId MaxId => Give(nameof(MaxId), graph => Nodes(graph).Max(graph.Id));

    /// <summary>The greatest weight of an edge; 0 if there is no edge.</summary>
    public Weight MaxWeight =>
        Give(nameof(MaxWeight), graph => graph.Edges.Select(edge => edge.Weight).DefaultIfEmpty().Max());

    /// <summary>
    /// D, in hops. It is exact, which takes a few searches on most graphs, but n where all nodes are equally central.
    /// </summary>
    /// <exception cref="InvalidOperationException">The network is not connected.</exception>
    public Count Diameter
    {
        get
        {
            // Whether there is a diameter is a fact too.
            simulation.Costs.NoteGiven(nameof(Diameter));
            return topology.IsConnected
                ? Give(nameof(Diameter), ExactDiameter)
                : throw new InvalidOperationException("The network is not connected, so it has no diameter.");
        }
    }

    static IEnumerable<int> Nodes(Graph graph) => Enumerable.Range(0, graph.NodeCount);

    long ExactDiameter(Graph graph)
    {
        var diameter = Congest.Diameter.Of(graph, steps: long.MaxValue, simulation.Options.Cancellation);
        return diameter.IsExact ? diameter.Hops : Cancelled;
    }

    long Give(string name, Func<Graph, long> compute)
    {
        if (known.TryGetValue(name, out var fact)) return fact;

        // Only the first process has the graph.
        var graph = topology.Graph;
        var transport = simulation.Transport;
        fact = transport.Reduce(transport.IsFirst ? compute(graph) : 0, static (first, _) => first);
        if (fact == Cancelled) throw new OperationCanceledException(simulation.Options.Cancellation);
        known[name] = fact;
        simulation.Costs.NoteGiven(name);
        return fact;
    }
}
