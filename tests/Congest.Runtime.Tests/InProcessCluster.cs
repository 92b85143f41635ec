namespace Congest.Runtime.Tests;

/// <summary>
/// Ranks as threads that share nothing but the words they send, so that clusters are tested where MPI is absent.
/// </summary>
sealed class InProcessCluster(int rank, ulong[][][] wires, Barrier barrier) : ICluster
{
    static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    public int Rank => rank;

    public int Size => wires.Length;

    /// <summary>Runs one program on every rank, and returns what each returned.</summary>
    public static T[] Run<T>(int size, Func<ICluster, T> program)
    {
        using var barrier = new Barrier(size);
        var wires = new ulong[size][][];
        Task<T>[] ranks = [.. Enumerable.Range(0, size).Select(rank => Task.Factory.StartNew(
            () => program(new InProcessCluster(rank, wires, barrier)), CancellationToken.None,
            TaskCreationOptions.LongRunning, TaskScheduler.Default))];
        return Task.WhenAll(ranks).GetAwaiter().GetResult();
    }

    public void AllToAll(ReadOnlySpan<ulong> outgoing, Span<ulong> incoming) =>
        Exchange([.. outgoing.ToArray().Chunk(outgoing.Length / Size)]).SelectMany(share =>
            share).ToArray().CopyTo(incoming);

    public void Swap(ReadOnlySpan<ReadOnlyMemory<ulong>> outgoing, ReadOnlySpan<Memory<ulong>> incoming)
    {
        var heard = Exchange([.. outgoing.ToArray().Select(words => words.ToArray())]);
        for (var peer = 0; peer < Size; peer++)
        {
            Assert.Equal(incoming[peer].Length, heard[peer].Length);
            heard[peer].CopyTo(incoming[peer]);
        }
    }

    ulong[][] Exchange(ulong[][] outgoing)
    {
        wires[rank] = outgoing;
        Assert.True(barrier.SignalAndWait(Patience), "Another rank never made this call.");
        var heard = Array.ConvertAll(wires, sent => sent[rank]);
        Assert.True(barrier.SignalAndWait(Patience));
        return heard;
    }
}
