using System.CommandLine;
using Congest.Protocols;
using Congest.Sequential;

namespace Congest.Cli;

sealed class CompareCommand : ToolCommand
{
    readonly Option algorithms, epsilon, maxTrees;
    readonly SessionOptions common;

    public CompareCommand() : base("compare", "Run every algorithm on one graph: value, bound, rounds, messages.")
    {
        algorithms = this.Takes("--algorithm", "NAME,NAME", "Only these of the algorithms below.");
        epsilon = this.Takes("--epsilon", "E", "For the algorithms that take it.");
        maxTrees = this.Takes("--max-trees", "N", "For the algorithms that pack trees: stop each after N.");
        common = new SessionOptions(this, writesFiles: false);
    }

    public override string Epilogue =>
        Listing("Algorithms", Algorithm.All.Select(algorithm => (algorithm.Name, algorithm.Summary))) + "\n" +
        InputOptions.Help + "\nEach result is checked against the true minimum. Ctrl-C prints the rows so far.\n" +
        "\nExample:\n  congest compare roads.csv --epsilon 0.5\n";

    public override ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        var chosen = parsed.Text(algorithms)?.Split(',').Select(name => Algorithm.Named(name.Trim())) ?? Algorithm.All;
        var asked = new CutOptions { Epsilon = parsed.Positive(epsilon), MaxTrees = parsed.Whole(maxTrees, least: 1) };
        var runs = chosen.Select(algorithm => (Algorithm: algorithm, Options: algorithm.Applicable(asked))).ToList();
        runs.ForEach(run => run.Algorithm.Check(run.Options));

        using var session = common.Open(parsed, terminal);
        var minimum = NagamochiIbaraki.MinimumCut(session.Input.Graph, session.Cancellation).Value;
        session.Cancellation.ThrowIfCancellationRequested();
        List<CutOutcome> outcomes = [];
        foreach (var (algorithm, options) in runs.TakeWhile(_ => !session.Cancellation.IsCancellationRequested))
            outcomes.Add(CutSolver.Solve(session, algorithm, options) with { Minimum = minimum });

        session.Finish(wasInterrupted: false);
        if (common.WantsJson(parsed)) Comparison.WriteJson(terminal.Output, session.Input, minimum, outcomes);
        else Comparison.WriteTable(terminal, session.Input, minimum, outcomes);
        outcomes.ForEach(outcome => Verifier.Check(session.Input, outcome, minimum));
        return session.Cancellation.IsCancellationRequested
            ? ExitStatus.Interrupted
            : outcomes.Max(outcome => outcome.Status);
    }
}
