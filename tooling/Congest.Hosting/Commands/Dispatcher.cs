using System.CommandLine;
using System.CommandLine.Help;
using Congest.Graphs;

namespace Congest.Hosting;

/// <summary>Parses the command line, runs a command, and turns every failure into one line and a status.</summary>
sealed class Dispatcher(CongestApp app)
{
    Problem Compared => app.Problem ?? new AddedAlgorithms(app.Algorithms);

    public ExitStatus Run(string[] arguments, Terminal terminal)
    {
        try
        {
            return arguments.Contains(MpiJob.Switch)
                ? MpiJob.Run(app.Name, terminal, ofRank => Dispatch(arguments, ofRank))
                : Dispatch(arguments is [] ? ["--help"] : arguments, terminal);
        }
        catch (Exception fault)
        {
            return Report(fault, terminal, app.Name);
        }
    }

    public static ExitStatus Report(Exception fault, Terminal terminal, string speaker)
    {
        var (status, message) = Explain(fault);
        terminal.Error.WriteLine($"{speaker}: {Show.Text(message.ReplaceLineEndings(" "))}");
        return status;
    }

    ExitStatus Dispatch(string[] arguments, Terminal terminal)
    {
        var root = new Command(app.Name, app.Description);

        // Only the help and a misspelling need every command, and each takes time to set up.
        var commands = Commands();
        var isNamed = commands.ContainsKey(arguments[0]) || arguments is ["--version"];
        foreach (var (name, make) in commands)
        {
            if (!isNamed || name == arguments[0]) root.Add(make());
        }

        root.Add(new HelpOption { Action = new HelpWithEpilogue(Overview) });
        root.Add(new VersionOption());

        // A file's name may begin with @.
        var parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        var command = parsed.CommandResult.Command;
        if (parsed.Errors.Count > 0) throw Misuse(parsed, command == root ? app.Name : $"{app.Name} {command.Name}");
        if (parsed.Action is null && command is ToolCommand chosen) return chosen.Run(parsed, terminal);
        parsed.Invoke(new InvocationConfiguration { Output = terminal.Text, EnableDefaultExceptionHandler = false });
        return ExitStatus.Done;
    }

    OrderedDictionary<string, Func<ToolCommand>> Commands()
    {
        if (app.Algorithms.Count == 0 && app.Problem is null)
            throw new AppException("The application has no algorithm. Call Add before Run.", ExitStatus.Broken);
        OrderedDictionary<string, Func<ToolCommand>> commands = [];
        if (app.Problem is { } problem) commands.Add(problem.Name, () => new SolveCommand(app, problem));
        if (app.Algorithms.Count > 0) commands.Add("run", () => new RunCommand(app));
        commands.Add("inspect", () => new InspectCommand(app));
        commands.Add("generate", () => new GenerateCommand(app));
        commands.Add("compare", () => new CompareCommand(app, Compared));
        commands.Add("sweep", () => new SweepCommand(app, Compared));
        commands.Add("explain", () => new ExplainCommand(app));
        return commands;
    }

    string Overview()
    {
        var solve = app.Problem?.Name ?? $"run {app.Algorithms[0].Name}";
        return $"""
            Examples:
              {app.Name} {solve} roads.csv
              {app.Name} generate planted --nodes 200 | {app.Name} {solve} - --json
              {app.Name} compare roads.csv

            "{app.Name} COMMAND --help" describes a command.

            """;
    }

    static AppException Misuse(ParseResult parsed, string command)
    {
        // The parser takes an unknown option for the file, and then blames the file.
        var stray = parsed.CommandResult.Tokens.Select(token => token.Value).Concat(parsed.UnmatchedTokens)
            .FirstOrDefault(word => word is ['-', _, ..]);
        var cause = stray is not null ? $"There is no option {stray}."
            : parsed.UnmatchedTokens is [var extra, ..] ? $"\"{extra}\" was not expected."
            : parsed.Errors[0].Message;
        return new AppException($"{cause} See \"{command} --help\".");
    }

    static (ExitStatus, string) Explain(Exception fault) => fault switch
    {
        AppException known => (known.Status, known.Message),
        GraphFileException => (ExitStatus.BadInput, fault.Message),
        OperationCanceledException => (ExitStatus.Interrupted, "Interrupted before there was a result."),
        IOException or UnauthorizedAccessException => (ExitStatus.BadInput, "Writing failed: " + fault.Message),
        OutOfMemoryException => (ExitStatus.BadInput, "There is not enough memory for this graph."),
        ProtocolException or AuthorsException =>
            (ExitStatus.Broken, fault.Message + AuthorsException.PlaceOf(fault.InnerException)),
        _ => (ExitStatus.Broken, $"This is a fault in the program itself. {fault.GetType().Name}: {fault.Message}"),
    };
}
