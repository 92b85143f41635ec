using System.CommandLine;
using Congest.Protocols;

namespace Congest.Cli;

sealed class MinCutCommand : ToolCommand
{
    readonly Option algorithmName, epsilon, schedule, sample, maxTrees, verify;
    readonly SessionOptions common;

    public MinCutCommand() : base("mincut", "Find the minimum cut of a graph, and what finding it costs the network.")
    {
        algorithmName = this.Takes("--algorithm", "NAME", $"One of those below. Default: {Algorithm.All[0].Name}.");
        epsilon =
            this.Takes("--epsilon", "E", "Accept an approximation. Without it, an algorithm that can be exact is.");
        schedule = this.Takes("--schedule", "certified|paper",
            "Stop once the cut is proven (default), or pack as many trees as the paper's constants say.");
        sample = this.Switch("--sample", "With --epsilon: use Karger's sampling from the start.");
        maxTrees = this.Takes("--max-trees", "N", "Stop after N trees, with the best cut so far and its interval.");
        verify = this.Switch("--verify", "Also solve on one machine, and fail if the guarantee is broken.");
        common = new SessionOptions(this, writesFiles: true);
    }

    public override string Epilogue =>
        Listing("Algorithms", Algorithm.All.Select(algorithm => (algorithm.Name, algorithm.Summary))) + "\n" +
        InputOptions.Help + """

        Exit status:
          0 done; 1 a broken guarantee or a violation of the model; 2 bad input or usage; 3 stopped by --max-trees;
          130 interrupted. With 3 and 130 the best cut so far is still printed.

        Examples:
          congest mincut roads.csv
          congest mincut roads.csv --weight lanes --k-core 3 --largest-component --epsilon 0.1 --json

        """;

    public override ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        var algorithm = parsed.Text(algorithmName) is { } name ? Algorithm.Named(name) : Algorithm.All[0];
        var options = new CutOptions
        {
            Epsilon = parsed.Positive(epsilon),
            Schedule = (Schedule)Values.Pick("schedule", parsed.Text(schedule) ?? "certified", "certified", "paper"),
            Sample = parsed.Has(sample),
            MaxTrees = parsed.Whole(maxTrees, least: 1),
        };
        algorithm.Check(options);
        if (common.WantsTrace(parsed) && algorithm.OnNetwork is null)
            throw new ToolException($"--trace does not apply to {algorithm.Name}, which sends no messages.");
        if (common.WantsMpi(parsed) && algorithm.OnNetwork is null)
            throw new ToolException($"--mpi does not apply to {algorithm.Name}, which runs on one machine.");

        using var session = common.Open(parsed, terminal);
        if (session.IsFollower) return session.Follow(network => CutSolver.Run(network, algorithm, options));
        var outcome = CutSolver.Solve(session, algorithm, options);
        if (parsed.Has(verify) && outcome.Stop != CutStop.Cancelled) outcome = Verifier.Verify(session, outcome);
        session.Report?.Write(outcome);
        session.Finish(wasInterrupted: outcome.Stop == CutStop.Cancelled);
        if (common.WantsJson(parsed)) CutJson.Write(terminal.Output, session.Input, outcome);
        else CutSummary.Write(terminal, session.Input, outcome);
        return outcome.Status;
    }
}
