namespace Congest.Testing.Tests.Kit;

public class ParallelTests
{
    [Fact]
    public void Trials_in_parallel_are_as_many_and_report_the_same_failure()
    {
        var test = new ProtocolTest();
        var calls = 0;
        var trials = (test with { InParallel = true }).Check(_ => Interlocked.Increment(ref calls));
        Assert.Equal((test.Check(_ => { }), trials), (trials, calls));

        static string Report(ProtocolTest test) => Assert.Throws<ProtocolTestException>(
            () => test.Check(trial => trial.Expect(trial.Diameter < 3))).Message;
        Assert.Equal(Report(test), Report(test with { InParallel = true }));
    }

    [Fact]
    public void Trials_overlap_only_if_asked()
    {
        var caller = Environment.CurrentManagedThreadId;
        var unwatched = new ProtocolTest { StuckAfter = Timeout.InfiniteTimeSpan };
        unwatched.Check(trial => trial.Expect(Environment.CurrentManagedThreadId == caller));

        var running = 0;
        new ProtocolTest().Check(trial =>
        {
            var together = Interlocked.Increment(ref running);
            Thread.Sleep(1);
            Interlocked.Decrement(ref running);
            trial.Expect(together == 1);
        });

        using var meeting = new CountdownEvent(Math.Min(Environment.ProcessorCount, 2));
        var test = new ProtocolTest { InParallel = true, Sizes = [3], Seeds = meeting.InitialCount };
        (test with { Families = [Family.Standard[0]] }).Check(trial =>
        {
            meeting.Signal();
            trial.Expect(meeting.Wait(TimeSpan.FromSeconds(60)));
        });
    }
}
