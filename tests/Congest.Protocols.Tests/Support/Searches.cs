using Congest.Graphs;

namespace Congest.Protocols.Tests;

/// <summary>Searches that a test drives by itself, one part of an algorithm at a time.</summary>
static class Searches
{
    public static CutSearch Start(
        Graph graph, int seed, Schedule schedule, double? epsilon = null, Action<CutSearch>? onProgress = null)
    {
        CutSearch? search = null;
        var options = new CutOptions { Schedule = schedule, Progress = _ => onProgress?.Invoke(search!) };
        search = Start(graph, seed, options with { Epsilon = epsilon });
        return search;
    }

    public static CutSearch Start(Graph graph, int seed, CutOptions options)
    {
        var network = new Network(graph, new NetworkOptions { Seed = seed, Words = 6, ShufflePorts = seed % 2 == 1 });
        return new CutRun(BfsTree.Build(network), options).Begin(Tolerance.Of(options.Epsilon));
    }

    /// <summary>Takes a search's bounds away, and leaves it a cut that is heavier than any real one.</summary>
    public static void Forget(CutSearch search)
    {
        search.Found.Best = new Cut(search.TotalUnits * search.Unit + 1, Side: false);
        search.Found.Estimate = long.MaxValue;
        search.Found.Proven = 0;
    }

    /// <summary>A value of each edge, in the graph's order. Its two ends must hold the same.</summary>
    public static T[] OnEdges<T>(Network network, PerNode<PortMap<T>> values)
    {
        var graph = Observer.Graph(network);
        var maps = Observer.Read(values);
        var atOneEnd = graph.Edges.Select(edge => At(edge.From, edge.To)).ToArray();
        Assert.Equal(atOneEnd, graph.Edges.Select(edge => At(edge.To, edge.From)));
        return atOneEnd;

        T At(int node, int other) => maps[node][maps[node].Ports.Single(port => port.Neighbour == graph.Id(other))];
    }

    public static bool[] OnEdges(Network network, PerNode<PortSet> edges) => OnEdges(
        network, network.Ports.Zip(edges, static (ports, edges) => ports.ToMap(port => edges.Contains(port))));
}
