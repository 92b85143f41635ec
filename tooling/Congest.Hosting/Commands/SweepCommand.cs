using System.CommandLine;
using System.Globalization;
using System.Text;

namespace Congest.Hosting;

sealed class SweepCommand : ToolCommand
{
    const string DefaultSizes = "64,128,256,512,1024";
    const int MostSeeds = 100_000;

    readonly CongestApp app;
    readonly Problem problem;
    readonly Flag sizes, names, seeds, output, plot, summary, measure;
    readonly NetworkFlags network;
    readonly FamilyOptions family;
    readonly AlgorithmFlags algorithms;

    public SweepCommand(CongestApp app, Problem problem)
        : base("sweep", "Measure rounds against n on a family of graphs, as CSV and as a plot.")
    {
        (this.app, this.problem) = (app, problem);
        sizes = this.Takes("--nodes", "N,N", $"Sizes, or the nearest that the family has. Default: {DefaultSizes}.");
        sizes.Aliases.Add("-n");
        names = this.Takes("--algorithm", "NAME,NAME", $"Some of those below. Default: {problem.Algorithms[0].Name}.");
        seeds = this.Takes("--seeds", "K", "Run each size with K seeds, from --seed upwards. Default: 1.");
        output = this.Takes("--output", "FILE", "Where to write the CSV. Default: standard output.");
        output.Aliases.Add("-o");
        plot = this.Takes("--plot", "FILE", "Draw the median, the spread and the fitted exponent, as .svg or .png.");
        summary = this.Takes("--summary", "FILE.csv", "Write the numbers behind the plot.");
        measure = this.Takes("--measure", "COLUMN", "What the plot and the summary show. Default: rounds.");
        network = new NetworkFlags(this, app);
        family = new FamilyOptions(this);
        algorithms = new AlgorithmFlags(this, problem.Algorithms, placeInHelp: 2);
    }

    public override string Epilogue =>
        Listing("Families", Family.All.Select(entry => (entry.Name, entry.Summary))) + "\n" +
        Listing(problem.Algorithms.Where(algorithm => algorithm.UsesNetwork)) +
        "\nThe column ratio is the rounds over the algorithm's bound. Each result is verified, if its algorithm\n" +
        "has a check. The runs share all cores, or --threads of them. Ctrl-C keeps the rows so far.\n" +
        Example(app, "sweep planted --nodes 200,800,3200 --seeds 5 --plot rounds.svg");

    public override ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        var chosen = algorithms.Listed(parsed.Text(names) ?? problem.Algorithms[0].Name);
        if (chosen.Find(algorithm => !algorithm.UsesNetwork) is { } sequential)
            throw new AppException($"{sequential.Name} runs on one machine, and has no rounds.");
        var choices = algorithms.Choose(parsed, chosen);
        var settings = network.Read(parsed, family.Seed(parsed));
        var table =
            new SweepTable([.. problem.SweepColumns(chosen), .. settings.Columns(chosen)], parsed.Text(measure));
        var isSummarised = parsed.Has(plot) || parsed.Has(summary);
        if (parsed.Has(measure) && !isSummarised) throw new AppException("--measure needs --plot or --summary.");

        using var files = new OutputFiles();
        var rows = files.Open(parsed.Text(output) is not "-" and var path ? path : null)?.Stream ?? terminal.Output;
        var (picture, numbers) = (files.Open(parsed.Text(plot)), files.Open(parsed.Text(summary)));
        if (picture is not null) SweepPlot.Prepare(picture.Name);
        var graphs = new SweepGraphs(
            (parsed.Text(sizes) ?? DefaultSizes).Split(',').Select(Size), settings.Seed,
            (int)(parsed.Whole(seeds, 1, MostSeeds) ?? 1), (nodes, seed) => family.Build(parsed, nodes, seed));

        var cancellation = terminal.WatchForInterrupt();
        var status = ExitStatus.Done;
        rows.Write(Encoding.UTF8.GetBytes(table.Header));
        try
        {
            new SweepRunner(app.Name, terminal, graphs, settings).Run(choices, (run, seed) =>
            {
                rows.Write(Encoding.UTF8.GetBytes(table.Add(run, seed)));
                if (run.Outcome.Status > status) status = run.Outcome.Status;
            });
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested && table.Points.Count > 0)
        {
            status = ExitStatus.Interrupted;
        }

        var curves = Curve.Of(table.Points);
        if (picture is not null) SweepPlot.Write(picture, family.Name(parsed), table.Measure, curves);
        if (numbers is not null) Csv.Write(numbers.Stream, SweepSummary.Rows(table.Measure, curves));
        if (isSummarised || parsed.Has(seeds)) SweepSummary.Remarks(table, curves).ToList().ForEach(terminal.Note);
        files.Finish(status == ExitStatus.Interrupted, terminal.Note);
        return status;
    }

    static int Size(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var nodes) && nodes is >= 2 and <= FamilyOptions.MostNodes
            ? nodes
            : throw new AppException($"--nodes needs sizes from 2 to {FamilyOptions.MostNodes}, not \"{text}\".");
}
