using System.CommandLine;
using System.Globalization;
using System.Text;
using Congest.Graphs;
using Congest.Protocols;
using Congest.Sequential;

namespace Congest.Cli;

sealed class SweepCommand : ToolCommand
{
    const string DefaultSizes = "64,128,256,512,1024";
    const int MostThreads = 256;

    readonly Option sizes, algorithms, epsilon, maxTrees, threads, output, plot;
    readonly FamilyOptions family;

    public SweepCommand() : base("sweep", "Measure rounds against n, beside D + sqrt(n), as CSV and as a plot.")
    {
        sizes = this.Takes("--nodes", "N,N", $"Sizes, or the nearest that the family has. Default: {DefaultSizes}.");
        sizes.Aliases.Add("-n");
        algorithms = this.Takes("--algorithm", "NAME,NAME", $"Some of those below. Default: {Algorithm.All[0].Name}.");
        epsilon = this.Takes("--epsilon", "E", "For the algorithms that take it.");
        maxTrees = this.Takes("--max-trees", "N", "For the algorithms that pack trees: stop each run after N.");
        threads = this.Takes("--threads", "N", "Threads for the network. The result never depends on them.");
        output = this.Takes("--output", "FILE", "Where to write the CSV. Default: standard output.");
        output.Aliases.Add("-o");
        plot = this.Takes("--plot", "FILE", "Also draw the rounds, as .png or .svg.");
        family = new FamilyOptions(this);
    }

    public override string Epilogue =>
        Listing("Families", Family.All.Select(entry => (entry.Name, entry.Summary))) + "\n" +
        Listing("Algorithms",
            from each in Algorithm.All where each.OnNetwork is not null select (each.Name, each.Summary)) +
        "\nThe column ratio is rounds / (D + sqrt(n)). Each result is checked against the true minimum.\n" +
        "Ctrl-C keeps the rows so far.\n" +
        "\nExample:\n  congest sweep planted --nodes 200,800,3200 --algorithm nanongkai-su,gather --plot rounds.png\n";

    public override ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        var runs = Runs(parsed);
        var settings = new NetworkOptions
        {
            Seed = family.Seed(parsed),
            Threads = (int)(parsed.Whole(threads, 1, MostThreads) ?? 1),
        };
        using var table = parsed.Text(output) is { } path and not "-" ? OutputFile.Create(path) : null;
        using var picture = parsed.Text(plot) is { } plotPath ? OutputFile.Create(plotPath) : null;
        OutputFile.RequireDistinct(table, picture);
        if (picture is not null) SweepPlot.Prepare(picture.Name);
        var graphs = Graphs(parsed);

        var cancellation = terminal.WatchForInterrupt();
        List<SweepRow> rows = [];
        WriteLine(SweepRow.CsvHeader);
        foreach (var row in graphs.SelectMany(graph => Measure(terminal, graph, settings, runs)))
        {
            rows.Add(row);
            WriteLine(row.Csv);
        }

        if (rows.Count == 0) throw new OperationCanceledException(cancellation);
        if (picture is not null) SweepPlot.Write(picture, family.Name(parsed), rows);
        var wasInterrupted = rows.Count < graphs.Count * runs.Count;
        table?.Finish(wasInterrupted, terminal.Note);
        picture?.Finish(wasInterrupted, terminal.Note);
        return wasInterrupted ? ExitStatus.Interrupted : rows.Max(row => row.Outcome.Status);

        void WriteLine(string line) => (table?.Stream ?? terminal.Output).Write(Encoding.UTF8.GetBytes(line + "\n"));
    }

    static IEnumerable<SweepRow> Measure(
        Terminal terminal, Graph graph, NetworkOptions settings, List<(Algorithm, CutOptions)> runs)
    {
        var input = new Input("the generated graph", graph, default, TimeSpan.Zero);
        using var session = new Session(terminal, input, settings);
        var minimum = NagamochiIbaraki.MinimumCut(graph, session.Cancellation).Value;
        if (session.Cancellation.IsCancellationRequested) yield break;
        var diameter = Diameter.Of(graph);
        foreach (var (algorithm, options) in runs)
        {
            var outcome = CutSolver.Solve(session, algorithm, options);
            if (outcome.Stop == CutStop.Cancelled) yield break;
            Verifier.Check(input, outcome, minimum);
            yield return new SweepRow(graph.NodeCount, graph.EdgeCount, diameter, outcome);
        }
    }

    List<(Algorithm, CutOptions)> Runs(ParseResult parsed)
    {
        var asked = new CutOptions { Epsilon = parsed.Positive(epsilon), MaxTrees = parsed.Whole(maxTrees, least: 1) };
        var names = (parsed.Text(algorithms) ?? Algorithm.All[0].Name).Split(',', StringSplitOptions.TrimEntries);
        var chosen = names.Select(Algorithm.Named).Distinct().ToList();
        foreach (var algorithm in chosen)
        {
            if (algorithm.OnNetwork is null)
                throw new ToolException($"{algorithm.Name} runs on one machine, and has no rounds.");
            algorithm.Check(algorithm.Applicable(asked));
        }

        // An option that no chosen algorithm takes is refused in the first one's name.
        var accepted = chosen.Aggregate(Accepts.Nothing, (all, each) => all | each.Accepts);
        (chosen[0] with { Accepts = accepted }).Check(asked);
        return [.. chosen.Select(algorithm => (algorithm, algorithm.Applicable(asked)))];
    }

    // All are built first, so that a size that the family cannot have is refused before any long run.
    List<Graph> Graphs(ParseResult parsed)
    {
        var graphs = (parsed.Text(sizes) ?? DefaultSizes).Split(',').Select(Size)
            .Select(nodes => family.Build(parsed, nodes)).ToList();
        if (graphs.Any(graph => graph.Components().Max() > 0))
            throw new ToolException("Those graphs are disconnected, so they have no diameter.");
        return [.. graphs.DistinctBy(graph => graph.NodeCount)];
    }

    static int Size(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var nodes) && nodes is >= 2 and <= FamilyOptions.MostNodes
            ? nodes
            : throw new ToolException($"--nodes needs sizes from 2 to {FamilyOptions.MostNodes}, not \"{text}\".");
}
