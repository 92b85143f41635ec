using Congest.Graphs;

namespace Congest.Cli;

/// <summary>A graph to work on, and the notes that will go into the result.</summary>
sealed record Input(string Name, Graph Graph, WeightScale Scale, TimeSpan ReadTime)
{
    public List<string> Notes { get; init; } = [];
}

/// <summary>
/// One command's work on one graph. Every network is made here, and every file about it is written here.
/// </summary>
sealed class Session : IDisposable
{
    /// <summary>No protocol that we ship needs more.</summary>
    const int BandwidthWords = 6;

    readonly NetworkOptions settings;
    readonly OutputFile? traceFile, reportFile;
    IDisposable? trace;

    public Session(Terminal terminal, Input input, NetworkOptions settings,
        OutputFile? traceFile = null, OutputFile? reportFile = null)
    {
        (Terminal, Input, this.traceFile, this.reportFile) = (terminal, input, traceFile, reportFile);
        Report = reportFile is null ? null : new ReportFile(reportFile, input);
        this.settings = settings with { Words = BandwidthWords, Cancellation = terminal.WatchForInterrupt() };
        input.Notes.ForEach(terminal.Note);
    }

    public Terminal Terminal { get; }

    public Input Input { get; }

    public ReportFile? Report { get; }

    public long Seed => settings.Seed;

    public CancellationToken Cancellation => settings.Cancellation;

    /// <summary>
    /// Whether this is an MPI rank other than 0, which has no graph and only runs its share of the nodes.
    /// </summary>
    public bool IsFollower => settings.Cluster is { Rank: > 0 };

    public bool CountsLoadsForFirstRank { get; init; }

    /// <summary>Rank 0's value of something that only it can work out, because only it has read the file.</summary>
    public long FromFirstRank(long value)
    {
        if (settings.Cluster is not { } cluster) return value;
        var heard = new ulong[cluster.Size];
        cluster.AllToAll([.. Enumerable.Repeat((ulong)value, cluster.Size)], heard);
        return (long)heard[0];
    }

    /// <summary>
    /// Does a follower's part: the run, in step with rank 0, and then its share of the report's loads.
    /// </summary>
    public ExitStatus Follow(Action<Network> run)
    {
        var network = NewNetwork();
        if (CountsLoadsForFirstRank) Observer.CountEdgeLoads(network);
        run(network);
        if (CountsLoadsForFirstRank) Observer.EdgeLoads(network);
        return ExitStatus.Done;
    }

    public Network NewNetwork()
    {
        var network = new Network(Input.Graph, settings);
        if (traceFile is not null) trace = Observer.Trace(network, traceFile.Stream);
        Report?.Watch(network);
        return network;
    }

    /// <summary>Says something once, on standard error and in the result.</summary>
    public void Note(string note)
    {
        if (Input.Notes.Contains(note)) return;
        Input.Notes.Add(note);
        Terminal.Note(note);
    }

    /// <summary>Puts the files in their places. What an interrupted run wrote replaces nothing.</summary>
    public void Finish(bool wasInterrupted)
    {
        trace?.Dispose();
        traceFile?.Finish(wasInterrupted, Note);
        reportFile?.Finish(wasInterrupted, Note);
    }

    public void Dispose()
    {
        traceFile?.Dispose();
        reportFile?.Dispose();
    }
}
