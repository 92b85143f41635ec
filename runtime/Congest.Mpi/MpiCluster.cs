using System.Buffers;

namespace Congest.Mpi;

/// <summary>
/// The ranks of an MPI job, as a cluster:
/// <c>new Network(graph, new NetworkOptions { Cluster = MpiCluster.Join() })</c>.
/// </summary>
public sealed unsafe class MpiCluster : ICluster
{
    static readonly Lazy<MpiCluster> Joined = new(() => new MpiCluster(MpiLibrary.Load()));
    static readonly TimeSpan TimeForFirstRankToReport = TimeSpan.FromSeconds(10);

    readonly MpiLibrary mpi;
    readonly MemoryHandle[] pinned;
    bool hasLeft;

    MpiCluster(MpiLibrary library)
    {
        mpi = library;
        (Rank, Size) = mpi.Start();
        pinned = new MemoryHandle[2 * Size];

        // mpirun gives each rank a pseudo-terminal even if its own output is a file, and .NET would start that file
        // with the escape codes that set a terminal up.
        Environment.SetEnvironmentVariable("TERM", "dumb");
        if (Rank > 0) Console.SetOut(TextWriter.Null);

        // A rank that fails must not wait for the others, who may be waiting for it. The launcher then ends them all.
        AppDomain.CurrentDomain.ProcessExit += (_, _) =>
        {
            if (Environment.ExitCode == 0) Leave();
        };
        AppDomain.CurrentDomain.UnhandledException += (_, failure) =>
        {
            // Every rank has the same ProtocolException, and once is enough to print it.
            if (Rank > 0 && failure.ExceptionObject is ProtocolException) Thread.Sleep(TimeForFirstRankToReport);
        };
    }

    /// <inheritdoc />
    public int Rank { get; }

    /// <inheritdoc />
    public int Size { get; }

    /// <summary>
    /// Starts MPI, once a process, and silences standard output on every rank but 0. Call it before printing.
    /// </summary>
    /// <exception cref="MpiUnavailableException">No MPI library is installed.</exception>
    public static MpiCluster Join() => Joined.Value;

    /// <summary>
    /// Waits for every rank to leave, and ends MPI. A process that exits with status 0 does this by itself.
    /// </summary>
    public void Leave()
    {
        if (!hasLeft) mpi.Finish();
        hasLeft = true;
    }

    /// <summary>Ends every rank at once, and gives the job this exit status.</summary>
    public void Abort(int status) => mpi.Abort(status);

    /// <inheritdoc />
    public void AllToAll(ReadOnlySpan<ulong> outgoing, Span<ulong> incoming)
    {
        ObjectDisposedException.ThrowIf(hasLeft, this);
        ArgumentOutOfRangeException.ThrowIfNotEqual(incoming.Length, outgoing.Length);
        fixed (ulong* sent = outgoing, heard = incoming) mpi.AllToAll(sent, heard, outgoing.Length / Size);
    }

    /// <inheritdoc />
    public void Swap(ReadOnlySpan<ReadOnlyMemory<ulong>> outgoing, ReadOnlySpan<Memory<ulong>> incoming)
    {
        ObjectDisposedException.ThrowIf(hasLeft, this);
        var requests = stackalloc nint[pinned.Length];
        var started = 0;
        for (var peer = 0; peer < Size; peer++)
        {
            var (heard, sent) = (incoming[peer], outgoing[peer]);
            if (!heard.IsEmpty) mpi.StartReceive(Hold(heard.Pin(), started), heard.Length, peer, requests + started++);
            if (!sent.IsEmpty) mpi.StartSend(Hold(sent.Pin(), started), sent.Length, peer, requests + started++);
        }

        for (var request = 0; request < started; request++)
        {
            mpi.Wait(requests + request);
            pinned[request].Dispose();
        }
    }

    void* Hold(MemoryHandle buffer, int request) => (pinned[request] = buffer).Pointer;
}
