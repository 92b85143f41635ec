using System.Diagnostics;

namespace Congest.Engine;

/// <summary>
/// Runs the same job for every partition, on the caller's thread and on helpers that spin between jobs.
/// </summary>
/// <remarks>
/// A thread that sleeps between rounds tends to wake on the core of the thread that woke it, and then gains nothing.
/// A helper that has spun for a while without work ends, so a network holds no threads and needs no disposing.
/// </remarks>
sealed class Workers(Partition[] partitions)
{
    // With fewer messages or nodes than this, handing work to another thread takes longer than doing it.
    const int WorthwhileWork = 400;
    static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(20);

    readonly int[] isRunning = new int[Math.Min(partitions.Length, Environment.ProcessorCount)];

    // By partition: the number of the last job that a thread has taken on for it.
    readonly long[] claimed = new long[partitions.Length];
    Action<Partition>? job;
    long jobNumber;
    int unfinished;

    public static bool AreWorthWaking(long work) => work >= WorthwhileWork;

    /// <summary>The job must not throw.</summary>
    public void ForEach(Action<Partition> action)
    {
        job = action;
        unfinished = partitions.Length;
        var number = Interlocked.Increment(ref jobNumber);
        for (var helper = 1; helper < isRunning.Length; helper++)
        {
            var wasRunning = Interlocked.Exchange(ref isRunning[helper], 1);
            if (wasRunning == 0) Start(helper);
        }

        Work(thread: 0, number);
        SpinWait wait = default;
        while (Volatile.Read(ref unfinished) > 0) wait.SpinOnce(sleep1Threshold: -1);
        job = null;
    }

    void Start(int helper) => new Thread(() => Help(helper)) { IsBackground = true, Name = "Congest" }.Start();

    void Help(int thread)
    {
        SpinWait wait = default;
        var done = 0L;
        var idleSince = Stopwatch.GetTimestamp();
        while (Stopwatch.GetElapsedTime(idleSince) < Patience)
        {
            var number = Volatile.Read(ref jobNumber);
            if (number == done)
            {
                wait.SpinOnce(sleep1Threshold: -1);
                continue;
            }

            Work(thread, number);
            done = number;
            idleSince = Stopwatch.GetTimestamp();
            wait.Reset();
        }

        Volatile.Write(ref isRunning[thread], 0);
    }

    // Each thread starts with its own partitions, which are in its cache, and then takes any that are left.
    void Work(int thread, long number)
    {
        for (var i = 0; i < partitions.Length; i++)
        {
            var partition = (thread * partitions.Length / Math.Max(1, isRunning.Length) + i) % partitions.Length;
            var lastClaim = Interlocked.CompareExchange(ref claimed[partition], number, number - 1);
            if (lastClaim != number - 1) continue;
            job!(partitions[partition]);
            Interlocked.Decrement(ref unfinished);
        }
    }
}
