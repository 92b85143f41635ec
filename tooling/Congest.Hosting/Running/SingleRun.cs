using System.CommandLine;
using Congest.Graphs;
using Congest.Reports;

namespace Congest.Hosting;

/// <summary>One algorithm on one file, with all that can be written about it.</summary>
sealed class SingleRun
{
    readonly Flag? verify, output;
    readonly Flag seed, json, trace, report, profile, mpi;
    readonly NetworkFlags network;
    readonly InputOptions input;

    public SingleRun(Command command, CongestApp app, IReadOnlyList<Algorithm> algorithms)
    {
        var placeInHelp = command.Options.Count;
        if (algorithms.Any(algorithm => algorithm.CanVerify))
            verify = command.Switch("--verify", "Also solve on one machine, and fail if the guarantee is broken.");
        (seed, network) = (NetworkFlags.AddSeed(command), new NetworkFlags(command, app));
        json = command.Switch("--json", "Print one JSON object in place of the summary.");
        if (algorithms.Any(algorithm => algorithm.HasRows))
            output = command.Takes("--output", "FILE.csv", "Write a row for each node.");
        trace = command.Takes("--trace", "FILE", "Write every message, as JSON Lines.");
        report = command.Takes("--report", "FILE.html", "Write one page, with pictures, that needs no network.");
        profile = command.Switch("--profile", "Also measure the time and the allocation of each step.");
        mpi = command.Switch(
            MpiJob.Switch, "Under mpirun: share the network out among the ranks. The result is the same.");
        input = new InputOptions(command);
        Algorithms = new AlgorithmFlags(command, algorithms, placeInHelp);
    }

    public AlgorithmFlags Algorithms { get; }

    /// <summary>Whether the JSON gives the algorithm's name as <c>protocol</c> too.</summary>
    public bool NamesProtocol { get; init; }

    public ExitStatus Run(ParseResult parsed, Terminal terminal, Algorithm algorithm)
    {
        var choice = Algorithms.Choose(parsed, [algorithm])[0];
        Refuse(trace, algorithm.UsesNetwork, "sends no messages");
        Refuse(profile, algorithm.UsesNetwork, "has no steps");
        Refuse(mpi, algorithm.UsesNetwork, "runs on one machine");
        Refuse(verify, algorithm.CanVerify, "has no check");
        Refuse(output, algorithm.HasRows, "has no row for each node");
        var settings = network.Read(parsed, parsed.Whole(seed) ?? 0);
        return terminal.Ranks.IsFirst
            ? Lead(parsed, terminal, choice, settings)
            : Follow(parsed, terminal, choice, settings);

        void Refuse(Flag? flag, bool applies, string reason)
        {
            if (flag is not null && parsed.Has(flag) && !applies)
                throw new AppException($"{flag.Name} does not apply to {algorithm.Name}, which {reason}.");
        }
    }

    ExitStatus Lead(ParseResult parsed, Terminal terminal, Choice choice, NetworkSettings settings)
    {
        // The outputs are checked before the graph is read.
        using var files = new OutputFiles(input.Path(parsed));
        var (traceFile, reportFile) = (files.Open(parsed.Text(trace)), files.Open(parsed.Text(report)));
        var rowsFile = files.Open(output is null ? null : parsed.Text(output));
        var session = new Session(terminal, input.Read(parsed, terminal, choice.Algorithm), choice, settings)
        {
            IsProfiled = parsed.Has(profile),
        };
        var tracing = traceFile is null ? null : Observer.Trace(session.Network, traceFile.Stream);
        if (reportFile is not null) StartReport(session, choice.Algorithm);

        var run = session.Measure()!;
        if (verify is not null && parsed.Has(verify) && run.Outcome.Status != ExitStatus.Interrupted)
            run.Outcome = terminal.Ranks.Alone(run.Outcome.Verify);

        tracing?.Dispose();
        if (reportFile is not null) WriteReport(session, run.Outcome, reportFile);
        if (rowsFile is not null) Csv.Write(rowsFile.Stream, run.Outcome.Rows);
        files.Finish(run.Outcome.Status == ExitStatus.Interrupted, session.Note);
        if (parsed.Has(json)) WriteJson(terminal.Output, run);
        else WriteSummary(new Screen(terminal), run);
        return run.Outcome.Status;
    }

    // A rank without the graph runs its share of the nodes, and then hands in its share of the report's loads.
    ExitStatus Follow(ParseResult parsed, Terminal terminal, Choice choice, NetworkSettings settings)
    {
        var session = new Session(terminal, new GraphInput("", Graph.FromEdges(0, [])), choice, settings);
        if (parsed.Has(report)) Observer.CountEdgeLoads(session.Network);
        session.Measure();
        if (parsed.Has(report)) Observer.EdgeLoads(session.Network);
        return ExitStatus.Done;
    }

    static void StartReport(Session session, Algorithm algorithm)
    {
        var (title, scale) = (Path.GetFileName(session.Input.Name), session.Input.Scale);
        session.Report = algorithm.UsesNetwork
            ? new Report(session.Network, title) { Scale = scale }
            : new Report(session.Input.Graph, title) { Scale = scale };
    }

    static void WriteReport(Session session, IOutcome outcome, OutputFile file)
    {
        outcome.Draw(session.Report!);
        var reading = session.Input.File!.Reading;
        session.Report!.ShowReading(reading);
        foreach (var note in session.Input.Notes.Except(reading.Guesses)) session.Report.AddNote(note);
        session.Report.Write(file.Stream);
    }

    static void WriteSummary(Screen screen, Measurement run)
    {
        screen.Facts(InputSummary.Facts(run.Input));
        screen.Facts(run.Outcome.Facts);
        if (run.Cost is not { } cost) return;
        CostSummary.Write(screen, cost);
        if (cost.Profile is { } measured) ProfileSummary.Write(screen, cost.Counts, measured);
    }

    void WriteJson(Stream stream, Measurement run) => JsonFields.WriteObject(stream, fields =>
    {
        if (NamesProtocol) fields.WriteString("protocol", run.Algorithm.Name);
        fields.WriteString("algorithm", run.Algorithm.Name);
        fields.WriteSize(run.Input.Graph);
        run.Outcome.WriteFigures(fields);
        if (run.Cost is not null) fields.WriteCost(run.Cost);
        run.Outcome.WriteDetails(fields);
        if (run.Cost is not null) fields.WriteSteps(run.Cost);
        fields.WriteNotesAndSeconds(run.Input, run.RunTime);
    });
}
