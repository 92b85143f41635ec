using Congest.Graphs;
using Congest.Protocols;

namespace Congest.Cli;

/// <summary>
/// On a small graph most of the time goes to loading and compiling code. While the main thread parses the options and
/// reads the file, a second core runs that code on a throwaway graph.
/// </summary>
static class WarmUp
{
    // Just large enough for fragments to grow.
    const int Nodes = 20;

    public static void Start(string[] arguments)
    {
        if (arguments is not ["mincut", ..] || Environment.ProcessorCount < 2) return;
        // A profile would count what the rehearsal allocates.
        if (arguments.Contains("--mpi") || arguments.Contains("--profile")) return;
        new Thread(Rehearse) { IsBackground = true }.Start();
    }

    static void Rehearse() =>
        MinimumCut.NanongkaiSu(new Network(GraphFamilies.Cycle(Nodes)), new CutOptions { MaxTrees = 1 });
}
