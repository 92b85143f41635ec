using System.Runtime.InteropServices;

namespace Congest.Mpi;

/// <summary>Words at a pinned address, on their way to or from a rank.</summary>
readonly record struct Transfer(nint Address, int Words, int Peer, bool IsOutgoing);

/// <summary>The few MPI calls that a cluster needs, bound at run time to Open MPI or to MPICH.</summary>
/// <remarks>
/// A handle is a pointer in Open MPI and an int in MPICH. Both travel in a register, so one signature serves.
/// </remarks>
sealed unsafe class MpiLibrary : IMpiLifetime
{
    const string Setting = "CONGEST_MPI_LIBRARY";
    const int StatusBytes = 64;
    const nint MpichWorld = 0x44000000, MpichUInt64 = 0x4C00083E;

    static readonly string[] OpenMpi = ["libmpi.so.40", "libmpi.40.dylib"];
    static readonly string[] Mpich = ["libmpich.so.12", "libmpi.so.12", "libmpi.12.dylib"];

    readonly nint library, world, word;
    readonly delegate* unmanaged<void*, int, nint, void*, int, nint, nint, int> allToAll;
    readonly delegate* unmanaged<void*, int, nint, int, int, nint, nint*, int> send, receive;
    readonly delegate* unmanaged<nint*, void*, int> wait;
    readonly delegate* unmanaged<int*, int> isFinalised;
    nint communicator;

    MpiLibrary(nint library)
    {
        this.library = library;
        (world, word) = NativeLibrary.TryGetExport(library, "ompi_mpi_comm_world", out var openMpiWorld)
            ? (openMpiWorld, Export("ompi_mpi_uint64_t"))
            : (MpichWorld, MpichUInt64);
        allToAll = (delegate* unmanaged<void*, int, nint, void*, int, nint, nint, int>)Export("MPI_Alltoall");
        send = (delegate* unmanaged<void*, int, nint, int, int, nint, nint*, int>)Export("MPI_Isend");
        receive = (delegate* unmanaged<void*, int, nint, int, int, nint, nint*, int>)Export("MPI_Irecv");
        wait = (delegate* unmanaged<nint*, void*, int>)Export("MPI_Wait");
        isFinalised = (delegate* unmanaged<int*, int>)Export("MPI_Finalized");
    }

    public int Rank { get; private set; }

    public int Size { get; private set; }

    public static MpiLibrary Load()
    {
        // Under another MPI's launcher every process would think that it is alone, so the launcher picks the library.
        string[] names = Environment.GetEnvironmentVariable(Setting) is { Length: > 0 } chosen ? [chosen]
            : Environment.GetEnvironmentVariable("OMPI_COMM_WORLD_SIZE") is not null ? OpenMpi
            : Environment.GetEnvironmentVariable("MPI_LOCALNRANKS") is not null ? Mpich
            : [.. OpenMpi, .. Mpich];
        foreach (var name in names)
        {
            ShareSymbols(name);
            if (NativeLibrary.TryLoad(name, out var library)
                && NativeLibrary.TryGetExport(library, "MPI_Init_thread", out _))
                return new MpiLibrary(library);
        }

        throw new MpiUnavailableException(
            $"No MPI library was found (tried {string.Join(", ", names)}). Install Open MPI or MPICH "
            + $"(on Debian: apt-get install openmpi-bin), or set {Setting} to the library's path.");
    }

    public ThreadLevel? Running()
    {
        int flag, provided;
        Check(((delegate* unmanaged<int*, int>)Export("MPI_Initialized"))(&flag));
        if (flag == 0) return null;
        Check(((delegate* unmanaged<int*, int>)Export("MPI_Query_thread"))(&provided));
        return (ThreadLevel)provided;
    }

    public bool IsFinalised()
    {
        int flag;
        Check(isFinalised(&flag));
        return flag != 0;
    }

    public ThreadLevel Initialise(ThreadLevel required)
    {
        int provided;
        var initialise = (delegate* unmanaged<void*, void*, int, int*, int>)Export("MPI_Init_thread");
        Check(initialise(null, null, (int)required, &provided));
        return (ThreadLevel)provided;
    }

    public void Finalise() => Check(((delegate* unmanaged<int>)Export("MPI_Finalize"))());

    /// <summary>Takes a communicator of its own, so that no other code's messages can match its receives.</summary>
    public void OpenCommunicator()
    {
        int rank, size;
        nint own = 0;
        Check(((delegate* unmanaged<nint, nint*, int>)Export("MPI_Comm_dup"))(world, &own));
        Check(((delegate* unmanaged<nint, int*, int>)Export("MPI_Comm_rank"))(own, &rank));
        Check(((delegate* unmanaged<nint, int*, int>)Export("MPI_Comm_size"))(own, &size));
        communicator = own;
        Rank = rank;
        Size = size;
    }

    public void Abort(int status) => _ = ((delegate* unmanaged<nint, int, int>)Export("MPI_Abort"))(world, status);

    public void AllToAll(nint outgoing, nint incoming, int share) =>
        Check(allToAll((void*)outgoing, share, word, (void*)incoming, share, word, communicator));

    /// <summary>Starts all the transfers, and waits for them.</summary>
    public void Carry(ReadOnlySpan<Transfer> transfers)
    {
        var requests = stackalloc nint[transfers.Length];
        var status = stackalloc byte[StatusBytes];
        for (var at = 0; at < transfers.Length; at++)
        {
            var (address, words, peer, isOutgoing) = transfers[at];
            Check((isOutgoing ? send : receive)((void*)address, words, word, peer, 0, communicator, requests + at));
        }

        for (var at = 0; at < transfers.Length; at++) Check(wait(requests + at, status));
    }

    // Open MPI's plug-ins may look for the library's symbols, so its manual asks for RTLD_GLOBAL. .NET cannot say that.
    static void ShareSymbols(string name)
    {
        const int Lazy = 1;
        var global = OperatingSystem.IsMacOS() ? 0x8 : 0x100;
        if (!NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "dlopen", out var open)) return;
        fixed (byte* path = System.Text.Encoding.UTF8.GetBytes(name + '\0'))
            _ = ((delegate* unmanaged<byte*, int, nint>)open)(path, Lazy | global);
    }

    // By default MPI ends the job on an error, but a site or other code may have asked for it to be returned.
    static void Check(int code)
    {
        if (code != 0) throw new InvalidOperationException($"An MPI call failed with error code {code}.");
    }

    nint Export(string name) => NativeLibrary.GetExport(library, name);
}
