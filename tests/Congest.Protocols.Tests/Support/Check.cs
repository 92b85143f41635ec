using Congest.Graphs;

namespace Congest.Protocols.Tests;

static class Check
{
    /// <summary>Runs a property for each seed, and names the seed that fails.</summary>
    public static void Seeds(int count, Action<int> property)
    {
        for (var seed = 0; seed < count; seed++)
        {
            try
            {
                property(seed);
            }
            catch (Exception exception)
            {
                throw new InvalidOperationException($"Seed {seed} fails.", exception);
            }
        }
    }

    /// <summary>A network held to six words, whose partitions and order of ports vary with the seed.</summary>
    public static Network NetworkOf(Graph graph, int seed = 0) =>
        new(graph, new NetworkOptions { Seed = seed, Words = 6, Threads = 1 + seed % 3, ShufflePorts = seed % 4 == 1 });

    /// <summary>From one node a fragment to one fragment for all, and sometimes the nodes' own choice.</summary>
    public static int? FragmentSize(int seed) => seed % 7 == 6 ? null : 1 << seed % 7;

    /// <summary>Asserts that the side is a proper one and has the weight that was reported.</summary>
    public static void IsRealCut(Graph graph, PerNode<bool>? side, long weight)
    {
        var sides = Observer.Read(Assert.NotNull(side));
        Assert.Contains(true, sides);
        Assert.Contains(false, sides);
        Assert.Equal(Reference.CutWeight(graph, node => sides[node]), weight);
    }

    /// <summary>Asserts a real cut within a ratio of λ, and a lower bound that is not above λ.</summary>
    public static void IsWithin(double ratio, Graph graph, CutResult result)
    {
        var lambda = Reference.MinimumCut(graph);
        IsRealCut(graph, result.Side, result.Value);
        Assert.InRange(result.Value.Value, lambda, (long)((decimal)ratio * lambda));
        Assert.InRange(result.LowerBound.Value, 0, lambda);
        Assert.Equal(CutStop.Done, result.Stop);
    }

    /// <summary>Asserts that two labellings group the nodes alike.</summary>
    public static void SameGroups<TExpected, TActual>(TExpected[] expected, TActual[] actual) =>
        Assert.Equal(expected.Select(label =>
            Array.IndexOf(expected, label)), actual.Select(label => Array.IndexOf(actual, label)));

    /// <summary>Asserts that a count is at most a quarter above what it was when it was last measured.</summary>
    public static void StaysNear(double measured, double actual) =>
        Assert.InRange(actual, double.Epsilon, 1.25 * measured);

    public static long RoundsOf(Network network, string step) =>
        Observer.Counts(network).Steps.Where(counts =>
            counts.Name.Contains(step, StringComparison.Ordinal)).Sum(counts => counts.Rounds);

    public static int IndexOf(this Graph graph, long id) =>
        Enumerable.Range(0, graph.NodeCount).Single(node => graph.Id(node) == id);

    /// <summary>Each node's port to its parent, which is given by its index, or as −1.</summary>
    public static PerNode<Port?> ParentPorts(Network network, int[] parents)
    {
        var (graph, ports) = (Observer.Graph(network), Observer.Read(network.Ports));
        return Observer.Assign(network, node =>
            parents[node] < 0 ? (Port?)null : ports[node].Single(port => port.Neighbour == graph.Id(parents[node])));
    }

    /// <summary>Each node's ports for some of the graph's edges.</summary>
    public static PerNode<PortSet> PortsFor(Network network, IEnumerable<Edge> edges)
    {
        var (graph, ports) = (Observer.Graph(network), Observer.Read(network.Ports));
        var ends = edges.SelectMany(edge =>
            new[] { (edge.From, graph.Id(edge.To)), (edge.To, graph.Id(edge.From)) }).ToHashSet();
        return Observer.Assign(network, node => ports[node].ToSet(port => ends.Contains((node, port.Neighbour))));
    }
}
