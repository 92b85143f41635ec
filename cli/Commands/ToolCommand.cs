using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Congest.Cli;

abstract class ToolCommand(string name, string description) : Command(name, description)
{
    /// <summary>What the help says below the options.</summary>
    public abstract string Epilogue { get; }

    public abstract ExitStatus Run(ParseResult parsed, Terminal terminal);

    protected static string Listing(string title, IEnumerable<(string Name, string Summary)> entries) =>
        $"{title}:\n{string.Concat(entries.Select(entry => $"  {entry.Name,-22}{entry.Summary}\n"))}";
}

sealed class HelpWithEpilogue : SynchronousCommandLineAction
{
    const string Overview = """
        Examples:
          congest mincut roads.csv
          congest generate planted --nodes 200 | congest mincut - --json
          congest compare roads.csv

        "congest COMMAND --help" describes a command.

        """;

    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        new HelpAction().Invoke(parseResult);
        var epilogue = parseResult.CommandResult.Command is ToolCommand command ? command.Epilogue : Overview;
        parseResult.InvocationConfiguration.Output.Write(epilogue);
        return 0;
    }
}
