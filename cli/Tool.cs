using System.CommandLine;
using System.CommandLine.Help;
using Congest.Graphs;

namespace Congest.Cli;

/// <summary>Parses the command line, runs a command, and turns every failure into one line and a status.</summary>
static class Tool
{
    public static ExitStatus Run(string[] arguments, Terminal terminal)
    {
        try
        {
            return arguments.Contains(MpiJob.Flag)
                ? MpiJob.Run(terminal, ofRank => Dispatch(arguments, ofRank))
                : Dispatch(arguments is [] ? ["--help"] : arguments, terminal);
        }
        catch (Exception fault)
        {
            return Report(fault, terminal, "congest");
        }
    }

    public static ExitStatus Report(Exception fault, Terminal terminal, string speaker)
    {
        var (status, message) = Explain(fault);
        terminal.Error.WriteLine($"{speaker}: {Show.Text(message.ReplaceLineEndings(" "))}");
        return status;
    }

    static ExitStatus Dispatch(string[] arguments, Terminal terminal)
    {
        var root = new Command("congest", "Minimum cuts of graph files, found message by message in the CONGEST model.")
        {
            new MinCutCommand(), new RunCommand(), new GenerateCommand(), new CompareCommand(), new SweepCommand(),
            new HelpOption { Action = new HelpWithEpilogue() }, new VersionOption(),
        };
        // A file's name may begin with @.
        var parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        var command = parsed.CommandResult.Command;
        if (parsed.Errors.Count > 0) throw Misuse(parsed, command == root ? "congest" : "congest " + command.Name);
        if (parsed.Action is null && command is ToolCommand chosen) return chosen.Run(parsed, terminal);
        parsed.Invoke(new InvocationConfiguration { Output = terminal.Text, EnableDefaultExceptionHandler = false });
        return ExitStatus.Done;
    }

    static ToolException Misuse(ParseResult parsed, string command)
    {
        // The parser takes an unknown option for the file, and then blames the file.
        var stray = parsed.CommandResult.Tokens.Select(token => token.Value).Concat(parsed.UnmatchedTokens)
            .FirstOrDefault(word => word is ['-', _, ..]);
        var cause = stray is not null ? $"There is no option {stray}."
            : parsed.UnmatchedTokens is [var extra, ..] ? $"\"{extra}\" was not expected."
            : parsed.Errors[0].Message;
        return new ToolException($"{cause} See \"{command} --help\".");
    }

    static (ExitStatus, string) Explain(Exception fault) => fault switch
    {
        ToolException known => (known.Status, known.Message),
        GraphFileException => (ExitStatus.BadInput, fault.Message),
        OperationCanceledException => (ExitStatus.Interrupted, "Interrupted before there was a result."),
        IOException or UnauthorizedAccessException => (ExitStatus.BadInput, "Writing failed: " + fault.Message),
        OutOfMemoryException => (ExitStatus.BadInput, "There is not enough memory for this graph."),
        ProtocolException => (ExitStatus.Broken, fault.Message),
        _ => (ExitStatus.Broken, $"This is a fault in congest itself. {fault.GetType().Name}: {fault.Message}"),
    };
}
