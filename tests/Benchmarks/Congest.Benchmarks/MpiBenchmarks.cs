using System.Diagnostics;
using Congest.Graphs;
using Congest.Mpi;
using Congest.Protocols;

namespace Congest.Benchmarks;

/// <summary>
/// The engine's workload, the cost of a round and of a byte, and memory, under mpirun on this machine.
/// </summary>
static class MpiBenchmarks
{
    public const string AsRank = "as-rank";

    public static void Launch(Tool tool)
    {
        foreach (var ranks in new[] { 1, 2 })
            Console.Write(OnRanks(ranks, "dotnet", typeof(MpiBenchmarks).Assembly.Location, AsRank).Output);

        var torus = tool.Generate("torus -n 1000000");
        Console.WriteLine($"BFS, torus of 1,000,000, one process: {tool.Run("run bfs", torus)}");
        Console.WriteLine($"The same, largest of 4 ranks: {OnRanks(4, tool.Program, "run", "bfs", torus, "--mpi")}");
    }

    public static void RunAsRank()
    {
        var cluster = MpiCluster.Join();
        var options = new NetworkOptions { Cluster = cluster };
        foreach (var family in new[] { "torus", "regular" })
        {
            var network = new Network(DenseRounds.GraphOf(family), options);
            Report($"{family}, ms", 1e3, () => LeastId.Run(network));
        }

        const int nodes = 1_000_000;
        var torus = cluster.Rank == 0 ? GraphFamilies.Torus(1000, 1000) : Graph.FromEdges(0, []);
        var dealing = Enumerable.Range(0, 5).Min(attempt => Seconds(() => _ = new Network(torus, options).Ids));
        Console.WriteLine($"{cluster.Size} ranks, placing and dealing a node, ns: least {1e9 * dealing / nodes:F0}");

        const int rounds = 20_000, words = 1 << 20;
        var path = new Network(GraphFamilies.Path(rounds + 1), options);
        Report("a round with one message, ns", 1e9 / rounds, () => Bfs.Run(path, path.Ids.Map(static id => id == 0)));
        if (cluster.Size != 2) return;

        var (sent, heard) = (new ReadOnlyMemory<ulong>[2], new Memory<ulong>[2]);
        (sent[1 - cluster.Rank], heard[1 - cluster.Rank]) = (new ulong[words], new ulong[words]);
        Report("a byte each way, ps", 1e12 / (words * sizeof(ulong)), () => cluster.Swap(sent, heard));

        void Report(string name, double perSecond, Action run)
        {
            var times = Enumerable.Range(0, 61).Select(_ => perSecond * Seconds(run)).Order().ToList();
            Console.WriteLine($"{cluster.Size} ranks, {name}: least {times[0]:F0}, median {times[30]:F0}");
        }
    }

    static double Seconds(Action run)
    {
        var started = Stopwatch.GetTimestamp();
        run();
        return Stopwatch.GetElapsedTime(started).TotalSeconds;
    }

    // Shared memory and the loopback interface only.
    static Measurement OnRanks(int ranks, params string[] command) => Measurement.Of(
    [
        "mpirun", .. Environment.IsPrivilegedProcess ? ["--allow-run-as-root"] : Array.Empty<string>(),
        "--oversubscribe", "--mca", "pml", "ob1", "--mca", "btl", "self,vader", "--mca", "oob_tcp_if_include", "lo",
        "-np", $"{ranks}", .. command,
    ]);
}
