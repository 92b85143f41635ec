using Congest.Graphs;
using Congest.Protocols;
using Congest.Protocols.Tests;
using Congest.Sequential;

namespace Congest.Benchmarks;

/// <summary>Trees and rounds on the graphs that are hardest for the certificate, as rows of a table.</summary>
static class EvenGraphBenchmarks
{
    public static IEnumerable<(string Name, Graph Graph)> Graphs()
    {
        string[] names = ["torus with one odd edge", "torus", "tours", "hypercube", "fat tree", "ring of cliques"];
        foreach (var name in names) yield return (name, EvenGraphs.Named(name));
        yield return ("64-regular", GraphFamilies.Regular(1500, 64, seed: 1));
        yield return ("64-regular halves", GraphFamilies.Planted(750, 64, 40, seed: 1));
    }

    public static void Print()
    {
        foreach (var (name, graph) in Graphs()) Print(name, graph);
        Print("planted", GraphFamilies.Planted(10_000, 16, 3, seed: 1));
    }

    static void Print(string name, Graph graph)
    {
        var (packing, gather, auto) = (Run(MinimumCut.NanongkaiSu), Run(MinimumCut.Gather), Run(MinimumCut.Auto));
        var ratio = (double)auto.Rounds / Math.Min(packing.Rounds, gather.Rounds);
        Console.WriteLine($"| {name} | {packing.Trees} | {SequentialMinCut.Find(graph).Trees} | {packing.Rounds:N0} | "
            + $"{gather.Rounds:N0} | {auto.Rounds:N0} | {ratio:F2} |");

        (long Trees, long Rounds) Run(Func<Network, CutOptions?, CutResult> algorithm)
        {
            var network = new Network(graph, new NetworkOptions { Words = 6 });
            return (algorithm(network, null).Trees, network.Clock);
        }
    }
}
