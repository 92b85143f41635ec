using System.CommandLine;
using Congest.Graphs;

namespace Congest.Cli;

/// <summary>
/// The options of every command that runs a network, and the way from them to a <see cref="Session"/>.
/// </summary>
sealed class SessionOptions(Command command, bool writesFiles)
{
    const int MostThreads = 256;

    readonly Option seed = command.Takes("--seed", "N", "The seed of all random choices. Default: 0.");
    readonly Option threads =
        command.Takes("--threads", "N", "Threads for the network. The result never depends on them.");
    readonly Option json = command.Switch("--json", "Print one JSON object in place of the summary.");
    readonly Option? trace = writesFiles
        ? command.Takes("--trace", "FILE", "Write every message, as JSON Lines.")
        : null;
    readonly Option? report = writesFiles
        ? command.Takes("--report", "FILE.html", "Write one page, with pictures, that needs no network.")
        : null;
    readonly Option? mpi = writesFiles
        ? command.Switch(MpiJob.Flag, "Under mpirun: share the network out among the ranks. The result is the same.")
        : null;
    readonly InputOptions input = new(command);

    public bool WantsJson(ParseResult parsed) => parsed.Has(json);

    public bool WantsTrace(ParseResult parsed) => trace is not null && parsed.Has(trace);

    public bool WantsMpi(ParseResult parsed) => mpi is not null && parsed.Has(mpi);

    /// <summary>Checks the outputs, and only then reads the graph.</summary>
    public Session Open(ParseResult parsed, Terminal terminal)
    {
        var settings = new NetworkOptions
        {
            Seed = parsed.Whole(seed) ?? 0,
            Threads = (int)(parsed.Whole(threads, 1, MostThreads) ?? 1),
            Cluster = terminal.Cluster,
        };
        if (terminal.Cluster is { Rank: > 0 })
        {
            var nothing = new Input("", Graph.FromEdges(0, []), default, TimeSpan.Zero);
            return new Session(terminal, nothing, settings) { CountsLoadsForFirstRank = parsed.Has(report!) };
        }

        var traceFile = WantsTrace(parsed) ? OutputFile.Create(parsed.Text(trace!)!, input.Path(parsed)) : null;
        OutputFile? reportFile = null;
        try
        {
            if (report is not null && parsed.Text(report) is { } path)
                reportFile = OutputFile.Create(path, input.Path(parsed));
            OutputFile.RequireDistinct(traceFile, reportFile);
            return new Session(terminal, input.Read(parsed, terminal), settings, traceFile, reportFile);
        }
        catch
        {
            traceFile?.Dispose();
            reportFile?.Dispose();
            throw;
        }
    }
}
