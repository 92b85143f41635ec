using System.CommandLine;

namespace Congest.Hosting;

/// <summary><c>run NAME FILE</c>.</summary>
sealed class RunCommand : ToolCommand
{
    readonly CongestApp app;
    readonly Argument<string> name;
    readonly SingleRun run;

    public RunCommand(CongestApp app)
        : base("run", app.Problem is null ? "Run an algorithm on a graph." : "Run one building block by itself.")
    {
        this.app = app;
        name = this.Needs(app.Problem is null ? "NAME" : "PROTOCOL", "One of those below.");
        run = new SingleRun(this, app, app.Algorithms) { NamesProtocol = true };
    }

    public override string Epilogue => Listing(app.Algorithms) + "\n" + InputOptions.Help +
        Example(app, $"run {app.Algorithms[0].Name} roads.csv --report roads.html");

    public override ExitStatus Run(ParseResult parsed, Terminal terminal) => run.Run(
        parsed, terminal, run.Algorithms.Named(parsed.Text(name), app.Problem is null ? "algorithm" : "protocol"));
}
