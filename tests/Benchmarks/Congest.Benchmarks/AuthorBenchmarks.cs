using System.Diagnostics;
using Congest.Protocols;
using Congest.Testing;

namespace Congest.Benchmarks;

/// <summary>What authors pay for faults and programs, and what they gain from cores.</summary>
static class AuthorBenchmarks
{
    const int Repeats = 15, ParallelRepeats = 3;

    public static void Print(Tool tool)
    {
        foreach (var family in (string[])["torus", "regular"]) Floods(family);

        const string Sweep = "sweep planted --nodes 1000,2000,4000 --seeds 20 --threads";
        Compare("sweep", Best(ParallelRepeats, Elapsed,
            () => tool.Run(Sweep, "1"), () => tool.Run(Sweep, $"{Environment.ProcessorCount}")));

        var test = new ProtocolTest { Sizes = [16, 40, 100, 200], Seeds = 20 };
        Compare("ProtocolTest", Best(ParallelRepeats, Elapsed,
            () => test.Check(Cut), () => (test with { InParallel = true }).Check(Cut)));
    }

    static void Cut(Trial trial) => MinimumCut.NanongkaiSu(trial.Network, new CutOptions { MaxTrees = 2 });

    static void Floods(string family)
    {
        var graph = DenseRounds.GraphOf(family);
        var reliable = new Network(graph);
        var lossy = new Network(graph, new NetworkOptions { Loss = 0.01 });
        var crashing = new Network(graph, new NetworkOptions { Crashes = [new(5, 3)] });
        var seconds = Best(Repeats, () => Environment.CpuUsage.TotalTime,
            () => LeastId.Run(reliable), () => LeastId.Run(lossy), () => LeastId.Run(crashing),
            () => LeastIdProgram.Run(reliable));
        Console.WriteLine($"flood, {family}: {1000 * seconds[0]:F0} ms; times that with 1% loss " +
            $"{seconds[1] / seconds[0]:F1}, with a crash {seconds[2] / seconds[0]:F1}, " +
            $"as a program {seconds[3] / seconds[0]:F1}");
    }

    static void Compare(string name, double[] seconds) => Console.WriteLine(
        $"{name}: {seconds[0]:F2} s on one core, {seconds[1]:F2} s on all, {seconds[0] / seconds[1]:F2} times as fast");

    static TimeSpan Elapsed() => Stopwatch.GetElapsedTime(0);

    // The works take turns, so that a slow spell of the machine falls on all of them.
    static double[] Best(int repeats, Func<TimeSpan> clock, params Action[] works)
    {
        var best = Array.ConvertAll(works, _ => double.MaxValue);
        for (var turn = 0; turn < repeats * works.Length; turn++)
        {
            var work = turn % works.Length;
            var started = clock();
            works[work]();
            best[work] = Math.Min(best[work], (clock() - started).TotalSeconds);
        }

        return best;
    }
}
