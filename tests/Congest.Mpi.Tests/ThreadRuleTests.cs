namespace Congest.Mpi.Tests;

/// <summary>Open MPI provides every level and checks none, so a stand-in records which threads call it.</summary>
public class ThreadRuleTests
{
    [Theory]
    [InlineData((int)ThreadLevel.Funneled)]
    [InlineData((int)ThreadLevel.Serialized)]
    public void The_thread_that_initialises_finalises_once_and_where_funneled_makes_every_call(int level)
    {
        var mpi = new StandIn((ThreadLevel)level);
        MpiSession session = null!;
        Thread? caller = null;
        OnNewThread(() => session = new MpiSession(mpi));
        var asker = OnNewThread(() => session.Call(0, _ => caller = Thread.CurrentThread));
        OnNewThread(session.End);
        OnNewThread(session.End);

        Assert.Same(mpi.Initialiser, Assert.Single(mpi.Finalisers));
        Assert.Same(level == (int)ThreadLevel.Funneled ? mpi.Initialiser : asker, caller);
        Assert.Throws<ObjectDisposedException>(() => session.Call(0, _ => { }));
    }

    [Fact]
    public void No_call_starts_during_another()
    {
        var (session, intruded) = (new MpiSession(new StandIn(ThreadLevel.Serialized)), false);
        session.Call(0, _ => OnNewThread(() => session.TryCall(() => intruded = true, TimeSpan.Zero)));
        Assert.False(intruded);
        OnNewThread(() => session.TryCall(() => intruded = true, TimeSpan.Zero));
        Assert.True(intruded);
    }

    [Fact]
    public void A_library_without_threads_is_refused_and_finalised()
    {
        var mpi = new StandIn(ThreadLevel.Single);
        Assert.Contains("MPI_THREAD_SINGLE", Assert.Throws<MpiUnavailableException>(() => new MpiSession(mpi)).Message);
        Assert.Single(mpi.Finalisers);
    }

    [Fact]
    public void What_other_code_has_initialised_is_left_to_it()
    {
        var mpi = new StandIn(ThreadLevel.Multiple, isRunning: true);
        new MpiSession(mpi).End();
        Assert.Equal((null, 0), (mpi.Initialiser, mpi.Finalisers.Count));
        Assert.Throws<MpiUnavailableException>(() =>
            new MpiSession(new StandIn(ThreadLevel.Funneled, isRunning: true)));
    }

    [Fact]
    public void Once_other_code_has_finalised_no_call_is_made()
    {
        var mpi = new StandIn(ThreadLevel.Multiple, isRunning: true);
        var session = new MpiSession(mpi);
        Assert.False(session.HasEnded);
        mpi.Finalise();

        session.TryCall(() => Assert.Fail("MPI has ended."), TimeSpan.Zero);
        Assert.Throws<ObjectDisposedException>(() => session.Call(0, _ => { }));
        Assert.Contains("finalised", Assert.Throws<MpiUnavailableException>(() => new MpiSession(mpi)).Message);
    }

    static Thread OnNewThread(Action action)
    {
        var thread = new Thread(() => action());
        thread.Start();
        thread.Join();
        return thread;
    }

    sealed class StandIn(ThreadLevel level, bool isRunning = false) : IMpiLifetime
    {
        public Thread? Initialiser { get; private set; }

        public List<Thread> Finalisers { get; } = [];

        public ThreadLevel? Running() => isRunning ? level : null;

        public bool IsFinalised() => Finalisers.Count > 0;

        public ThreadLevel Initialise(ThreadLevel required)
        {
            Initialiser = Thread.CurrentThread;
            return level;
        }

        public void Finalise() => Finalisers.Add(Thread.CurrentThread);
    }
}
