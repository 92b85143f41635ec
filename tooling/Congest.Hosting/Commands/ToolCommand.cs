using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Congest.Hosting;

abstract class ToolCommand(string name, string description) : Command(name, description)
{
    /// <summary>What the help says below the options.</summary>
    public abstract string Epilogue { get; }

    public abstract ExitStatus Run(ParseResult parsed, Terminal terminal);

    protected static string Listing(string title, IEnumerable<(string Name, string Summary)> entries) =>
        $"{title}:\n" + string.Concat(entries.Select(entry => $"  {entry.Name,-21} {entry.Summary}".TrimEnd() + "\n"));

    protected static string Listing(IEnumerable<Algorithm> algorithms) =>
        Listing("Algorithms", algorithms.Select(algorithm => (algorithm.Name, algorithm.Summary)));

    protected static string Example(CongestApp app, string line) => $"\nExample:\n  {app.Name} {line}\n";
}

sealed class HelpWithEpilogue(Func<string> overview) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        new HelpAction().Invoke(parseResult);
        var epilogue = parseResult.CommandResult.Command is ToolCommand command ? command.Epilogue : overview();
        parseResult.InvocationConfiguration.Output.Write(epilogue);
        return 0;
    }
}
