using System.Diagnostics;
using Classics;
using Congest.Graphs;
using Congest.Protocols;
using Congest.Protocols.Tests;

namespace Congest.Benchmarks;

/// <summary>The figures of docs/nesting.md.</summary>
static class NestingBenchmarks
{
    static readonly NetworkOptions SixWords = new() { Words = 6 };

    public static void Print()
    {
        var torus = GraphFamilies.Torus(32, 32);
        Searches("in rows", torus);
        Searches("shuffled", GraphFamilies.Shuffled(torus, seed: 5));
        CutOfBlocks();
        LubyOnPath(999);
        LubyOnPath(99_999);
        Memory();
    }

    static void Searches(string numbering, Graph torus)
    {
        var network = new Network(torus, SixWords);
        var bfs = BfsTree.Build(network);
        var before = network.Clock;
        network.Together(128, (copy, index) => Search(copy, source: 8 * index), bfs.Quiet);
        Console.WriteLine($"128 searches on a torus, {numbering}: {network.Clock - before} rounds");
    }

    static void CutOfBlocks()
    {
        var network = new Network(GraphFamilies.Grid(30, 30), SixWords);
        var blocks = GridBlocks.Of(network, columns: 30);
        var bfs = BfsTree.Build(network);
        var count = bfs.CountOf(blocks.IsRoot);
        var before = network.Clock;
        var inner = blocks.Contract<(Weight Cut, long Rounds)>(
            graph => (MinimumCut.NanongkaiSu(graph.Network).Value, graph.Network.Clock), bfs.Quiet, count).Agreed();
        Console.WriteLine($"Blocks: a cut of {inner.Cut}, {inner.Rounds} virtual rounds in {network.Clock - before}");
    }

    static void LubyOnPath(int nodes)
    {
        var network = new Network(GraphFamilies.Path(nodes), SixWords);
        GridBlocks.Of(network, nodes).Contract(graph => LubyMis.Run(graph.Network, Until.Round(20)).InSet);
        Console.WriteLine($"Luby on the clusters of a path of {nodes}: {Observer.Counts(network).Rounds} rounds");
    }

    static void Memory()
    {
        var network = new Network(GraphFamilies.Regular(100_000, degree: 4, seed: 1));
        var messages = network.Together(100, (copy, index) =>
        {
            Search(copy, source: 997 * index);
            return Observer.Counts(copy).Messages;
        });
        using var process = Process.GetCurrentProcess();
        Console.WriteLine(
            $"100 searches on 100,000 nodes: {messages.Sum()} messages, {process.PeakWorkingSet64 >> 20} MB");
    }

    static Bfs.Result Search(Network network, int source) =>
        Bfs.Run(network, network.Ids.Map(source, static (id, source) => id == source));
}
