using System.Buffers;

namespace Congest.Mpi;

/// <summary>
/// The ranks of an MPI job, as a cluster:
/// <c>new Network(graph, new NetworkOptions { Cluster = MpiCluster.Join() })</c>.
/// </summary>
public sealed unsafe class MpiCluster : ICluster
{
    // Every meeting of the ranks starts with one all-to-all of a fixed size, so that even ranks that have come for
    // different things meet, and do not wait for each other for ever. A frame says how long the share is, or that the
    // rank is leaving, and holds the share itself if that is as short as a round's.
    const int FrameWords = 4;
    const ulong Leaving = ulong.MaxValue;

    static readonly Lazy<MpiCluster> Joined = new(() => new MpiCluster(MpiLibrary.Load()));
    static readonly TimeSpan TimeForFirstRankToReport = TimeSpan.FromSeconds(10), Patience = TimeSpan.FromSeconds(1);

    readonly MpiLibrary mpi;
    readonly MpiSession session;
    readonly ulong[] sentFrames, heardFrames;
    readonly MemoryHandle[] pinned;
    readonly Transfer[] transfers;

    MpiCluster(MpiLibrary library)
    {
        mpi = library;
        session = new MpiSession(library);
        session.Call(mpi, static mpi => mpi.OpenCommunicator());
        sentFrames = new ulong[FrameWords * Size];
        heardFrames = new ulong[FrameWords * Size];
        pinned = new MemoryHandle[2 * Size];
        transfers = new Transfer[2 * Size];

        // mpirun gives each rank a pseudo-terminal even if its own output is a file, and .NET would start that file
        // with the escape codes that set a terminal up.
        Environment.SetEnvironmentVariable("TERM", "dumb");
        if (Rank > 0) Console.SetOut(TextWriter.Null);

        // A rank that fails must not wait for the others, who may be waiting for it. The launcher then ends them all.
        AppDomain.CurrentDomain.ProcessExit += (_, _) =>
        {
            if (Environment.ExitCode == 0) Leave();
        };

        // Every rank has the same ProtocolException, and once is enough to print it.
        AppDomain.CurrentDomain.UnhandledException += (_, failure) => EndJob(
            $"Unhandled exception on rank {Rank}. {failure.ExceptionObject}",
            isKnownToAll: failure.ExceptionObject is ProtocolException);
    }

    /// <inheritdoc />
    public int Rank => mpi.Rank;

    /// <inheritdoc />
    public int Size => mpi.Size;

    /// <summary>
    /// Starts MPI, once a process, and silences standard output on every rank but 0. Call it before printing.
    /// </summary>
    /// <exception cref="MpiUnavailableException">No MPI library that allows threads is installed.</exception>
    public static MpiCluster Join() => Joined.Value;

    /// <summary>
    /// Waits for every rank to leave, and ends MPI. A process that exits with status 0 does this by itself. If another
    /// rank goes on to need this one, the job ends with an error.
    /// </summary>
    public void Leave()
    {
        if (!session.HasEnded && Meet(Leaving) is { } disagreement) EndJob(disagreement, isKnownToAll: true);
        session.End();
    }

    /// <summary>Ends every rank at once, and gives the job this exit status.</summary>
    public void Abort(int status)
    {
        // Where MPI may not be called, the launcher ends the job of a rank that exits without leaving.
        session.TryCall(() => mpi.Abort(status), Patience);
        Environment.Exit(status);
    }

    /// <inheritdoc />
    public void AllToAll(ReadOnlySpan<ulong> outgoing, Span<ulong> incoming)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(incoming.Length, outgoing.Length);
        ArgumentOutOfRangeException.ThrowIfNotEqual(outgoing.Length % Size, 0);
        var share = outgoing.Length / Size;
        var fits = share < FrameWords;
        for (var peer = 0; fits && peer < Size; peer++)
            outgoing.Slice(peer * share, share).CopyTo(sentFrames.AsSpan(peer * FrameWords + 1));
        if (Meet((ulong)share) is { } disagreement) EndJob(disagreement, isKnownToAll: true);
        for (var peer = 0; fits && peer < Size; peer++)
            heardFrames.AsSpan(peer * FrameWords + 1, share).CopyTo(incoming[(peer * share)..]);
        if (!fits) Exchange(outgoing, incoming, share);
    }

    /// <inheritdoc />
    public void Swap(ReadOnlySpan<ReadOnlyMemory<ulong>> outgoing, ReadOnlySpan<Memory<ulong>> incoming)
    {
        var count = 0;
        for (var peer = 0; peer < Size; peer++)
        {
            if (!incoming[peer].IsEmpty)
            {
                Hold(count, incoming[peer], peer, isOutgoing: false);
                count++;
            }

            if (!outgoing[peer].IsEmpty)
            {
                Hold(count, outgoing[peer], peer, isOutgoing: true);
                count++;
            }
        }

        if (count == 0) return;
        session.Call((mpi, transfers, count), static call => call.mpi.Carry(call.transfers.AsSpan(0, call.count)));
        foreach (ref var buffer in pinned.AsSpan(0, count)) buffer.Dispose();
    }

    void Hold(int at, ReadOnlyMemory<ulong> words, int peer, bool isOutgoing) =>
        transfers[at] = new((nint)(pinned[at] = words.Pin()).Pointer, words.Length, peer, isOutgoing);

    void Exchange(ReadOnlySpan<ulong> outgoing, Span<ulong> incoming, int share)
    {
        fixed (ulong* sent = outgoing, heard = incoming)
        {
            session.Call((mpi, sent: (nint)sent, heard: (nint)heard, share),
                static call => call.mpi.AllToAll(call.sent, call.heard, call.share));
        }
    }

    // Every rank hears from all, so all find the same disagreement, or none.
    string? Meet(ulong purpose)
    {
        for (var peer = 0; peer < Size; peer++) sentFrames[peer * FrameWords] = purpose;
        Exchange(sentFrames, heardFrames, FrameWords);
        for (var peer = 1; peer < Size; peer++)
        {
            var (first, other) = (heardFrames[0], heardFrames[peer * FrameWords]);
            if (first == other) continue;
            var cause = first == Leaving ? $"Rank 0 has left while rank {peer} still needs it."
                : other == Leaving ? $"Rank {peer} has left while rank 0 still needs it."
                : $"Ranks 0 and {peer} are making different calls.";
            return cause + " Every rank must make the same calls on the network and the Observer, in the same order.";
        }

        return null;
    }

    void EndJob(string message, bool isKnownToAll)
    {
        if (isKnownToAll && Rank > 0) Thread.Sleep(TimeForFirstRankToReport);
        Console.Error.WriteLine(message);
        Abort(1);
    }
}
