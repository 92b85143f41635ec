using System.CommandLine;

namespace Congest.Hosting;

/// <summary>A problem's own command, such as <c>mincut FILE --algorithm NAME</c>.</summary>
sealed class SolveCommand : ToolCommand
{
    readonly Problem problem;
    readonly Flag name;
    readonly SingleRun run;

    public SolveCommand(CongestApp app, Problem problem) : base(problem.Name, problem.Summary)
    {
        this.problem = problem;
        name = this.Takes("--algorithm", "NAME", $"One of those below. Default: {problem.Algorithms[0].Name}.");
        run = new SingleRun(this, app, problem.Algorithms);
    }

    public override string Epilogue => $"{Listing(problem.Algorithms)}\n{InputOptions.Help}\n{problem.Help}";

    public override ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        var named = parsed.Text(name) is { } text ? run.Algorithms.Named(text) : problem.Algorithms[0];
        return run.Run(parsed, terminal, problem.Choose(named, run.Algorithms.Given(parsed)));
    }
}
