using System.Runtime.InteropServices;

namespace Congest.Mpi;

/// <summary>The few MPI calls that a cluster needs, bound at run time to Open MPI or to MPICH.</summary>
/// <remarks>
/// A handle is a pointer in Open MPI and an int in MPICH. Both travel in a register, so one signature serves. MPI's
/// default error handler ends the job, so no call here returns an error.
/// </remarks>
sealed unsafe class MpiLibrary
{
    const string Setting = "CONGEST_MPI_LIBRARY";
    const int ThreadSerialized = 2;
    const int StatusBytes = 64;
    const nint MpichWorld = 0x44000000, MpichUInt64 = 0x4C00083E;

    static readonly string[] OpenMpi = ["libmpi.so.40", "libmpi.40.dylib"];
    static readonly string[] Mpich = ["libmpich.so.12", "libmpi.so.12", "libmpi.12.dylib"];

    readonly nint library, world, word;
    readonly delegate* unmanaged<void*, int, nint, void*, int, nint, nint, int> allToAll;
    readonly delegate* unmanaged<void*, int, nint, int, int, nint, nint*, int> send, receive;
    readonly delegate* unmanaged<nint*, void*, int> wait;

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
    }

    public static MpiLibrary Load()
    {
        // Under another MPI's launcher every process would think that it is alone, so the launcher picks the library.
        string[] names = Environment.GetEnvironmentVariable(Setting) is { Length: > 0 } chosen ? [chosen]
            : Environment.GetEnvironmentVariable("OMPI_COMM_WORLD_SIZE") is not null ? OpenMpi
            : Environment.GetEnvironmentVariable("MPI_LOCALNRANKS") is not null ? Mpich
            : [.. OpenMpi, .. Mpich];
        foreach (var name in names)
        {
            if (NativeLibrary.TryLoad(name, out var library)
                && NativeLibrary.TryGetExport(library, "MPI_Init_thread", out _))
                return new MpiLibrary(library);
        }

        throw new MpiUnavailableException(
            $"No MPI library was found (tried {string.Join(", ", names)}). Install Open MPI or MPICH "
            + $"(on Debian: apt-get install openmpi-bin), or set {Setting} to the library's path.");
    }

    public (int Rank, int Size) Start()
    {
        int provided, rank, size;
        var initialise = (delegate* unmanaged<void*, void*, int, int*, int>)Export("MPI_Init_thread");
        _ = initialise(null, null, ThreadSerialized, &provided);
        _ = ((delegate* unmanaged<nint, int*, int>)Export("MPI_Comm_rank"))(world, &rank);
        _ = ((delegate* unmanaged<nint, int*, int>)Export("MPI_Comm_size"))(world, &size);
        return (rank, size);
    }

    public void Finish() => _ = ((delegate* unmanaged<int>)Export("MPI_Finalize"))();

    public void Abort(int status) => _ = ((delegate* unmanaged<nint, int, int>)Export("MPI_Abort"))(world, status);

    public void AllToAll(ulong* outgoing, ulong* incoming, int share) =>
        _ = allToAll(outgoing, share, word, incoming, share, word, world);

    public void StartSend(void* words, int count, int peer, nint* request) =>
        _ = send(words, count, word, peer, 0, world, request);

    public void StartReceive(void* words, int count, int peer, nint* request) =>
        _ = receive(words, count, word, peer, 0, world, request);

    public void Wait(nint* request)
    {
        var status = stackalloc byte[StatusBytes];
        _ = wait(request, status);
    }

    nint Export(string name) => NativeLibrary.GetExport(library, name);
}
