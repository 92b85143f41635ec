namespace Congest.Mpi;

/// <summary>The thread levels of the standard. Open MPI and MPICH number them alike.</summary>
enum ThreadLevel { Single, Funneled, Serialized, Multiple }

/// <summary>The start and the end of MPI in a process.</summary>
interface IMpiLifetime
{
    /// <summary>The level at which other code in this process has initialised MPI, or null if none has.</summary>
    ThreadLevel? Running();

    /// <summary>Whether any code in this process has finalised MPI. Any thread may ask this at any time.</summary>
    bool IsFinalised();

    /// <summary>Returns the level provided, which may be below the one required.</summary>
    ThreadLevel Initialise(ThreadLevel required);

    void Finalise();
}

/// <summary>Keeps MPI's rules on threads, whichever threads the program calls from.</summary>
sealed class MpiSession
{
    readonly Lock turn = new();
    readonly IMpiLifetime mpi;

    // Null if other code has initialised MPI, and so will finalise it.
    readonly MainThread? main;
    ThreadLevel level;
    bool hasLeft;

    public MpiSession(IMpiLifetime mpi)
    {
        this.mpi = mpi;
        if (mpi.IsFinalised())
            throw new MpiUnavailableException("Other code has finalised MPI, which cannot start twice in a process.");
        if (mpi.Running() is { } running)
        {
            level = running;
            if (level >= ThreadLevel.Serialized) return;
            throw new MpiUnavailableException("Other code has initialised MPI for calls from one thread only. " +
                "Have it ask for MPI_THREAD_SERIALIZED, or call Join first.");
        }

        main = new MainThread();
        main.Run(() => level = mpi.Initialise(ThreadLevel.Serialized));
        if (level > ThreadLevel.Single) return;
        main.Run(mpi.Finalise);
        throw new MpiUnavailableException("This MPI library allows no threads in a process (MPI_THREAD_SINGLE), " +
            "and .NET always has some. Use one that was built with thread support.");
    }

    /// <summary>Whether calls are over. A host that initialised MPI may finalise it at any time.</summary>
    public bool HasEnded => hasLeft || (main is null && mpi.IsFinalised());

    /// <summary>Makes calls while no other thread does, and on the main thread if no other may.</summary>
    public void Call<TState>(TState state, Action<TState> calls)
    {
        lock (turn)
        {
            ObjectDisposedException.ThrowIf(HasEnded, typeof(MpiCluster));
            if (level >= ThreadLevel.Serialized) calls(state);
            else Funnel(state, calls);
        }
    }

    /// <summary>Does nothing if MPI has ended, or another thread stays in a call, which may wait for ever.</summary>
    public void TryCall(Action call, TimeSpan patience)
    {
        if (!turn.TryEnter(patience)) return;
        try
        {
            if (!HasEnded) Call(call, static call => call());
        }
        finally
        {
            turn.Exit();
        }
    }

    /// <summary>Finalises MPI. A second time it does nothing.</summary>
    public void End()
    {
        lock (turn)
        {
            if (HasEnded) return;
            hasLeft = true;
            main?.Run(mpi.Finalise);
        }
    }

    // Apart, so that only this path allocates a closure.
    void Funnel<TState>(TState state, Action<TState> calls) => main!.Run(() => calls(state));
}
