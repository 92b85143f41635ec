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
        if (arguments is not ["mincut", ..] || arguments.Contains(MpiJob.Flag) || Environment.ProcessorCount < 2)
            return;
        var showsSummary = !arguments.Contains("--json");
        new Thread(() => Rehearse(showsSummary)) { IsBackground = true }.Start();
    }

    static void Rehearse(bool showsSummary)
    {
        var network = new Network(GraphFamilies.Cycle(Nodes));
        MinimumCut.NanongkaiSu(network, new CutOptions { MaxTrees = 1 });
        if (!showsSummary) return;
        using var nowhere = new Terminal(Stream.Null, Stream.Null, Stream.Null);
        CostSummary.Write(new Screen(nowhere), Cost.Of(network));
    }
}
