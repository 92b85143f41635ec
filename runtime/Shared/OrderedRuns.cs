using Congest.Graphs;

namespace Congest;

/// <summary>A run on a graph. It is told when its result is no longer wanted.</summary>
sealed record GraphRun<TResult>(Graph Graph, Func<CancellationToken, TResult> Run);

/// <summary>
/// Does independent runs on several threads, and hands their results to the calling thread in the order in which they
/// were added. So the first failure is the one that a plain loop would have met.
/// </summary>
/// <param name="threads">The most runs at once.</param>
/// <param name="take">Is given each result. What it throws ends the runs, as does what a run throws.</param>
sealed class OrderedRuns<TResult>(int threads, Action<TResult> take) : IDisposable
{
    // Threads go on past a slow run, but only so far, since results wait in memory for their turn.
    const int MostHeldPerThread = 8;

    // The graphs that are held together have at most this many nodes and edges for each thread.
    const double SizePerThread = 500_000;

    readonly Queue<(Task<TResult> Run, double Share)> held = [];
    readonly CancellationTokenSource abandonment = new();
    readonly TaskScheduler scheduler =
        new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, threads).ConcurrentScheduler;

    /// <summary>Whether a graph leaves no room for another of its size, and so is run alone.</summary>
    public bool RunsAlone(Graph graph) => ShareOf(graph) > 0.5;

    public void Complete(IEnumerable<GraphRun<TResult>> runs)
    {
        using var next = runs.GetEnumerator();
        while (MoveOn(next))
        {
            var (graph, run) = next.Current;
            if (threads > 1 && !RunsAlone(graph))
            {
                Start(run, ShareOf(graph));
                continue;
            }

            TakeAll();
            take(run(CancellationToken.None));
        }

        TakeAll();
    }

    /// <summary>Calls off the runs that were not taken, and waits for them, so that none outlives its caller.</summary>
    public void Dispose()
    {
        abandonment.Cancel();
        foreach (Task run in held.Select(entry => entry.Run))
            run.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        abandonment.Dispose();
    }

    double ShareOf(Graph graph) =>
        Math.Max((graph.NodeCount + graph.EdgeCount) / SizePerThread, 1.0 / MostHeldPerThread) / threads;

    // A run that cannot be prepared fails in its turn too.
    bool MoveOn<T>(IEnumerator<T> next)
    {
        try
        {
            return next.MoveNext();
        }
        catch
        {
            TakeAll();
            throw;
        }
    }

    void Start(Func<CancellationToken, TResult> run, double share)
    {
        while (held.Count > 0 && (held.Peek().Run.IsCompleted || held.Sum(entry => entry.Share) + share > 1))
            TakeFirst();
        var token = abandonment.Token;
        var started = Task.Factory.StartNew(() => run(token), token, TaskCreationOptions.HideScheduler, scheduler);
        held.Enqueue((started, share));
    }

    void TakeAll()
    {
        while (held.Count > 0) TakeFirst();
    }

    void TakeFirst() => take(held.Dequeue().Run.GetAwaiter().GetResult());
}
