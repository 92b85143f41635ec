using System.CommandLine;

namespace Congest.Hosting;

sealed class CompareCommand : ToolCommand
{
    // The rows come one by one, so a column has room for the figures that are usual.
    const int FigureWidth = 11;
    const string Stopped = " (stopped)";

    static readonly Column[] CostColumns =
    [
        new("Rounds", run => run.Counts is { } counts ? Show.Number(counts.Rounds) : "-"),
        new("Messages", run => run.Counts is { } counts ? Show.Number(counts.Messages) : "-"),
    ];

    readonly CongestApp app;
    readonly Problem problem;
    readonly Flag names, seed, json;
    readonly NetworkFlags network;
    readonly InputOptions file;
    readonly AlgorithmFlags algorithms;

    public CompareCommand(CongestApp app, Problem problem)
        : base("compare", "Run every algorithm on one graph: result, rounds, messages.")
    {
        (this.app, this.problem) = (app, problem);
        names = this.Takes("--algorithm", "NAME,NAME", "Only these of the algorithms below.");
        (seed, network) = (NetworkFlags.AddSeed(this), new NetworkFlags(this, app));
        json = this.Switch("--json", "Print one JSON object in place of the table.");
        file = new InputOptions(this);
        algorithms = new AlgorithmFlags(this, problem.Algorithms, placeInHelp: 1);
    }

    public override string Epilogue => Listing(problem.Algorithms) + "\n" + InputOptions.Help +
        "\nAn option goes to the algorithms that take it. Each result is verified, if its algorithm has a check.\n" +
        "A row is shown as soon as it is known, and Ctrl-C keeps the rows so far.\n" +
        Example(app, "compare roads.csv");

    public override ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        var chosen = parsed.Text(names) is { } listed ? algorithms.Listed(listed) : problem.Algorithms;
        var choices = algorithms.Choose(parsed, chosen, refusesStray: false);
        var settings = network.Read(parsed, parsed.Whole(seed) ?? 0);
        var input = file.Read(parsed, terminal, chosen);
        var cancellation = terminal.WatchForInterrupt();
        var baseline = problem.BaselineOf(input, cancellation);
        cancellation.ThrowIfCancellationRequested();

        var showRow = parsed.Has(json) ? null : StartTable(new Screen(terminal), input, baseline, chosen, settings);
        var (runs, failure) = (new List<Measurement>(), default(ExitStatus?));
        foreach (var choice in choices.TakeWhile(_ => !cancellation.IsCancellationRequested))
        {
            try
            {
                var run = new Session(terminal, input, choice, settings).Measure()!;
                runs.Add(run);
                showRow?.Invoke(run);
                run.Outcome.Verify();
            }
            catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
            {
                terminal.Note($"{choice.Algorithm.Name} was interrupted before it had a result.");
            }
            catch (Exception fault) when (fault is AppException or ProtocolException or AuthorsException)
            {
                // One algorithm's failure does not cost the others their rows.
                var status = Dispatcher.Report(fault, terminal, app.Name);
                if (failure != ExitStatus.Broken) failure = status;
            }
        }

        if (showRow is null) WriteJson(terminal.Output, input, baseline, runs);
        return failure
            ?? (cancellation.IsCancellationRequested ? ExitStatus.Interrupted : runs.Max(run => run.Outcome.Status));
    }

    Action<Measurement> StartTable(
        Screen screen, GraphInput input, Baseline? baseline, IReadOnlyList<Algorithm> chosen, NetworkSettings settings)
    {
        Column[] columns =
        [
            new("Algorithm", run => run.Algorithm.Name + (run.Outcome.Status == ExitStatus.Done ? "" : Stopped)),
            .. problem.CompareColumns(chosen), .. CostColumns,
            .. settings.Columns(chosen).Select(column =>
                new Column(char.ToUpperInvariant(column.Heading[0]) + column.Heading[1..], column.Cell)),
        ];
        var widths = Array.ConvertAll(columns, column => Math.Max(column.Heading.Length, FigureWidth));
        widths[0] = chosen.Max(algorithm => algorithm.Name.Length) + Stopped.Length;
        if (columns[^1].Heading == "Model") widths[^1] = "Broadcast CONGEST KT0".Length;
        screen.Facts(InputSummary.Facts(input));
        if (baseline is not null) screen.Facts(baseline.Fact);
        screen.Headings(Array.ConvertAll(columns, column => column.Heading), widths);
        return run => screen.Row(Array.ConvertAll(columns, column => column.Cell(run)), widths);
    }

    static void WriteJson(Stream output, GraphInput input, Baseline? baseline, List<Measurement> runs) =>
        JsonFields.WriteObject(output, json =>
        {
            json.WriteSize(input.Graph);
            baseline?.WriteFields(json);
            json.WriteStartArray("results");
            foreach (var run in runs)
            {
                json.WriteStartObject();
                json.WriteString("algorithm", run.Algorithm.Name);
                run.Outcome.WriteFigures(json);
                if (run.Cost is not null) json.WriteCost(run.Cost);
                json.WriteEndObject();
            }

            json.WriteEndArray();
            json.WriteNotesAndSeconds(input, TimeSpan.FromTicks(runs.Sum(run => run.RunTime.Ticks)));
        });
}
