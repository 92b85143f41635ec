using System.Runtime.InteropServices;
using Congest;
using Congest.Graphs;
using Congest.Mpi;

/// <summary>A program that starts and ends MPI by itself, as one with MPI code of its own would.</summary>
static class MpiHost
{
    const string OpenMpi = "libmpi.so.40";
    const int ThreadSerialized = 2;

    public static int Run()
    {
        if (MPI_Init_thread(0, 0, ThreadSerialized, out _) != 0) return 1;
        var network = new Network(GraphFamilies.Torus(6, 6), new NetworkOptions { Cluster = MpiCluster.Join() });
        var size = Observer.Read(Luby.Run(network).InSet).Count(inSet => inSet);
        Console.WriteLine($"{size} nodes are in the set.");
        return MPI_Finalize();
    }

    [DllImport(OpenMpi)]
    static extern int MPI_Init_thread(nint argumentCount, nint arguments, int required, out int provided);

    [DllImport(OpenMpi)]
    static extern int MPI_Finalize();
}
