namespace Congest.Hosting;

/// <summary>The processes that run a command: one, or those of an MPI job. The first holds the graph.</summary>
sealed class Ranks(ICluster? job) : ICluster
{
    public static readonly Ranks One = new(null);

    bool isAlone;

    public ICluster? Cluster => job is null ? null : this;

    public bool IsFirst => Rank == 0;

    public int Rank => job?.Rank ?? 0;

    public int Size => job?.Size ?? 1;

    ICluster Together => !isAlone ? job! : throw new AppException(
        "Under --mpi only rank 0 describes and checks a result, so it cannot use the network there. " +
        "Return from the algorithm all that is to be read.", ExitStatus.Broken);

    /// <summary>The first rank's value, on every rank.</summary>
    public long FromFirst(Func<long> compute)
    {
        if (job is null) return compute();
        var heard = new ulong[Size];
        AllToAll([.. Enumerable.Repeat(IsFirst ? (ulong)compute() : 0, Size)], heard);
        return (long)heard[0];
    }

    /// <summary>Runs code that the other ranks do not. A call that would wait for them for ever is an error.</summary>
    public T Alone<T>(Func<T> code)
    {
        isAlone = job is not null;
        try
        {
            return code();
        }
        finally
        {
            isAlone = false;
        }
    }

    public void AllToAll(ReadOnlySpan<ulong> outgoing, Span<ulong> incoming) => Together.AllToAll(outgoing, incoming);

    public void Swap(ReadOnlySpan<ReadOnlyMemory<ulong>> outgoing, ReadOnlySpan<Memory<ulong>> incoming) =>
        Together.Swap(outgoing, incoming);
}
