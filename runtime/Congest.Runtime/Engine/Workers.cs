namespace Congest.Engine;

/// <summary>Runs the same job for every partition, each on its own thread.</summary>
sealed class Workers(Partition[] partitions)
{
    // With fewer messages or nodes than this, handing work to another thread takes longer than doing it.
    const int WorthwhileWork = 1000;

    public static bool AreWorthWaking(long work) => work >= WorthwhileWork;

    /// <summary>The job must not throw.</summary>
    public void ForEach(Action<Partition> job)
    {
        if (partitions.Length == 1) job(partitions[0]);
        else Parallel.For(0, partitions.Length, index => job(partitions[index]));
    }
}
