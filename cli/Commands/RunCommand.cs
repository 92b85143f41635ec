using System.CommandLine;
using System.Diagnostics;

namespace Congest.Cli;

sealed class RunCommand : ToolCommand
{
    readonly Argument<string> protocol;
    readonly Option atLeast;
    readonly SessionOptions common;

    public RunCommand() : base("run", "Run one building block of the algorithms.")
    {
        protocol = this.Needs("PROTOCOL", "One of those below.");
        atLeast = this.Takes("--at-least", "W", "For components: count only the edges of weight W or more.");
        common = new SessionOptions(this, writesFiles: true);
    }

    public override string Epilogue =>
        Listing("Protocols", BuildingBlock.All.Select(block => (block.Name, block.Summary))) +
        "\n" + InputOptions.Help + "\nExample:\n  congest run mst roads.csv --trace mst.jsonl\n";

    public override ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        var block = BuildingBlock.Named(parsed.Text(protocol));
        var threshold = parsed.Positive(atLeast);
        if (threshold is not null && block.Name != "components")
            throw new ToolException($"--at-least does not apply to {block.Name}.");

        using var session = common.Open(parsed, terminal);
        if (session.IsFollower) return session.Follow(network => block.Run(new BlockRun(network, session, threshold)));
        var started = Stopwatch.GetTimestamp();
        var network = session.NewNetwork();
        var findings = block.Run(new BlockRun(network, session, threshold))();
        var (cost, elapsed) = (Cost.Of(network), Stopwatch.GetElapsedTime(started));
        session.Report?.Write(block, findings);
        session.Finish(wasInterrupted: false);
        if (common.WantsJson(parsed))
            BlockOutput.WriteJson(terminal.Output, session.Input, block, findings, cost, elapsed);
        else BlockOutput.WriteSummary(terminal, session.Input, block, findings, cost);
        return ExitStatus.Done;
    }
}
