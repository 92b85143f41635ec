using static Congest.Cli.Tests.Invocation;

namespace Congest.Cli.Tests;

/// <summary>A sweep on several threads says what it would on one.</summary>
public class ParallelSweepTests
{
    static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    [Fact]
    public void The_rows_and_their_order_do_not_depend_on_the_threads()
    {
        const string Sweep = "sweep regular --nodes 60,12,30 --seeds 4 --algorithm nanongkai-su,gather --threads ";
        var alone = Of(Sweep + 1);
        Assert.Equal(1 + 3 * 4 * 2, alone.Output.Count(next => next == '\n'));
        Assert.Equal((0, alone.Output), (alone.Status, Of(Sweep + 3).Output));
    }

    [Fact]
    public void The_failure_is_the_first_in_order_even_if_a_later_run_fails_sooner()
    {
        using var laterHasFailed = new ManualResetEventSlim();
        var app = new CongestApp().Add("x", network =>
        {
            if (network.NodeCount == 5) Assert.True(laterHasFailed.Wait(Patience));
            if (network.NodeCount == 6) laterHasFailed.Set();
            if (network.NodeCount > 4) throw new InvalidOperationException($"at {network.NodeCount}");
            return network.Ids;
        });
        var run = Of("sweep path --nodes 4,5,6 --threads 2", app: app);
        Assert.Contains("InvalidOperationException: at 5", run.Error, StringComparison.Ordinal);
        Assert.StartsWith("x,4,", Assert.Single(run.Output.TrimEnd().Split('\n')[1..]), StringComparison.Ordinal);
    }

    [Fact]
    public void Checks_are_called_one_at_a_time_and_few_runs_get_ahead_of_a_slow_one()
    {
        int started = 0, startedBeforeFirstEnded = 0, checking = 0;
        var app = new CongestApp().Add("x", network =>
        {
            Interlocked.Increment(ref started);
            if (network.NodeCount != 3) return network.Ids;
            SpinWait.SpinUntil(() => Volatile.Read(ref started) >= 16, Patience);
            Thread.Sleep(50);
            startedBeforeFirstEnded = Volatile.Read(ref started);
            return network.Ids;
        }, x => x.Check(_ =>
        {
            Assert.Equal(1, Interlocked.Increment(ref checking));
            Thread.Sleep(1);
            Interlocked.Decrement(ref checking);
        }));
        var run = Of($"sweep path --threads 2 --nodes {string.Join(',', Enumerable.Range(3, 60))}", app: app);
        Assert.Equal((0, 16, 60), (run.Status, startedBeforeFirstEnded, started));
    }
}
