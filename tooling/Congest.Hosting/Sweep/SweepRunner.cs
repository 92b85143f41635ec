namespace Congest.Hosting;

/// <summary>Runs and verifies each algorithm on each graph of a sweep, several at once, and reports in order.</summary>
sealed class SweepRunner(string appName, Terminal terminal, SweepGraphs graphs, NetworkSettings settings)
{
    readonly int threads = settings.HasThreads ? settings.Options.Threads : Environment.ProcessorCount;

    // An author's checks, figures and bounds need not be safe for threads, so they are called one at a time.
    readonly Lock judging = new();

    public void Run(IReadOnlyList<Choice> choices, Action<Measurement, long> report)
    {
        using var runs = new OrderedRuns<(Measurement Run, long Seed)>(threads, result =>
        {
            lock (judging) report(result.Run, result.Seed);
        });
        var isOnlyRun = graphs.Count == 1 && choices.Count == 1;
        runs.Complete(
            from graph in graphs.All()
            from choice in choices
            select Prepare(graph.Input, graph.Seed, choice, isOnlyRun || runs.RunsAlone(graph.Input.Graph)));
    }

    // A run that is alone has the threads for its own network.
    GraphRun<(Measurement, long)> Prepare(GraphInput input, long seed, Choice choice, bool isAlone)
    {
        var own = (isAlone ? settings : settings.OnOneThread()) with { Seed = seed };
        return new(input.Graph, abandonment => (Measure(input, choice, own, abandonment), seed));
    }

    Measurement Measure(GraphInput input, Choice choice, NetworkSettings own, CancellationToken abandonment)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(terminal.WatchForInterrupt(), abandonment);
        stop.Token.ThrowIfCancellationRequested();
        try
        {
            var describe = new Session(terminal, input, choice, own, stop.Token).Run();
            if (!stop.IsCancellationRequested) _ = input.Extent; // The row needs it, and it may take a second.
            lock (judging)
            {
                var run = describe()!;
                if (run.Outcome.Status != ExitStatus.Interrupted) run.Outcome = run.Outcome.Verify();
                return run.Outcome.Status != ExitStatus.Interrupted ? run : throw new OperationCanceledException();
            }
        }
        catch (Exception fault) when (fault is ProtocolException or AppException { Status: ExitStatus.Broken })
        {
            throw new AppException($"{fault.Message} \"{appName} generate\" gives that graph with " +
                $"--nodes {graphs.AskedFor(input.Graph)} --seed {own.Seed}.", ExitStatus.Broken);
        }
    }
}
