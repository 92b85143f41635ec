namespace Congest.Benchmarks;

/// <summary>The exact cut of 100,000 nodes, by this checkout's tool and by an earlier release's.</summary>
static class ReleaseBenchmarks
{
    const int Turns = 5;

    public static void Print(Tool tool, Tool release)
    {
        var graph = tool.Generate(ToolBenchmarks.Planted(100_000, degree: 16));
        var counted = tool.PathOf("allocated-bytes");
        Environment.SetEnvironmentVariable("DOTNET_STARTUP_HOOKS", typeof(StartupHook).Assembly.Location);
        Environment.SetEnvironmentVariable(StartupHook.FileVariable, counted);

        // The tools take turns, so that a slow spell of the machine falls on both.
        List<Usage> earlier = [];
        List<Usage> current = [];
        for (var turn = 0; turn < Turns; turn++)
        {
            earlier.Add(Cut(release));
            current.Add(Cut(tool));
        }

        Compare("rounds", usage => usage.Rounds);
        Compare("seconds", usage => usage.Seconds);
        Compare("MB allocated", usage => usage.AllocatedMegabytes);
        Compare("MB at the peak", usage => usage.PeakMegabytes);

        Usage Cut(Tool cutter)
        {
            var run = cutter.Run("mincut --json --threads 1", graph);
            var allocated = long.Parse(File.ReadAllText(counted), provider: null);
            return new Usage(run["rounds"], run.Seconds, allocated >> 20, run.Megabytes);
        }

        void Compare(string name, Func<Usage, double> figure)
        {
            var before = earlier.Select(figure).Order().ElementAt(Turns / 2);
            var now = current.Select(figure).Order().ElementAt(Turns / 2);
            Console.WriteLine($"{name}: {before:0.#} in the release, {now:0.#} now, a ratio of {now / before:F2}");
        }
    }

    sealed record Usage(long Rounds, double Seconds, long AllocatedMegabytes, long PeakMegabytes);
}
