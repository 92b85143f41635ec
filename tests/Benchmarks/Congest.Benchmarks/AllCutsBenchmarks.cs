using System.Diagnostics;
using Congest.Graphs;
using Congest.Protocols;
using Congest.Sequential;
using static Congest.Graphs.GraphFamilies;

namespace Congest.Benchmarks;

/// <summary>What all the minimum cuts cost beside one, as rows of tables.</summary>
static class AllCutsBenchmarks
{
    public static void Print()
    {
        foreach (var crossing in Enumerable.Range(1, 7))
        {
            var graph = Shuffled(Planted(10_000, 8, crossing, seed: crossing), seed: crossing);
            PrintRounds($"planted, {crossing}", graph, MinimumCut.NanongkaiSu);
        }

        foreach (var (name, graph) in EvenGraphBenchmarks.Graphs()) PrintRounds(name, graph, MinimumCut.Gather);
        PrintTime("cycle", Cycle(100_000));
        PrintTime("ladder", Grid(2, 50_000));
        PrintTime("torus", Torus(316, 316));
        PrintTime("complete", Complete(1000));
    }

    static void PrintRounds(string name, Graph graph, Func<Network, CutOptions?, CutResult> findOne)
    {
        var one = Rounds(findOne);
        var all = Rounds(MinimumCut.All);
        Console.WriteLine($"| {name} | {one:N0} | {all:N0} | {(double)all / one:F2} |");

        long Rounds(Func<Network, CutOptions?, CutResult> algorithm)
        {
            var network = new Network(graph, new NetworkOptions { Words = 6 });
            algorithm(network, null);
            return network.Clock;
        }
    }

    static void PrintTime(string name, Graph graph)
    {
        var before = Process.GetCurrentProcess().TotalProcessorTime;
        var count = Cactus.Of(graph).CutCount;
        var spent = Process.GetCurrentProcess().TotalProcessorTime - before;
        Console.WriteLine($"| {name} | {count:N0} | {spent.TotalSeconds:F1} s |");
    }
}
