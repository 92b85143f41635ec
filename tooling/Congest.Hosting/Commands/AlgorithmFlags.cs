using System.CommandLine;

namespace Congest.Hosting;

/// <summary>An algorithm, with what the command line says of its options.</summary>
sealed record Choice(Algorithm Algorithm, OptionValues Values);

/// <summary>The options of some algorithms on one command. Algorithms may share a name for an option.</summary>
sealed class AlgorithmFlags
{
    readonly IReadOnlyList<Algorithm> algorithms;
    readonly List<Option> options = [];
    readonly List<Flag> flags = [];

    /// <summary>Call it last, so that it can tell which names the command has taken.</summary>
    public AlgorithmFlags(Command command, IReadOnlyList<Algorithm> algorithms, int placeInHelp)
    {
        this.algorithms = algorithms;
        foreach (var algorithm in algorithms)
        {
            foreach (var option in algorithm.Options) Declare(command, algorithm, option);
        }

        foreach (var flag in flags)
        {
            command.Options.Remove(flag);
            command.Options.Insert(placeInHelp++, flag);
        }
    }

    public Algorithm Named(string name, string kind = "algorithm") =>
        algorithms[Values.Pick(kind, name, [.. algorithms.Select(algorithm => algorithm.Name)])];

    /// <summary>Names with commas between them.</summary>
    public List<Algorithm> Listed(string names) => [.. names.Split(',').Select(name => Named(name.Trim())).Distinct()];

    /// <summary>All the options that the command line has.</summary>
    public OptionValues Given(ParseResult parsed) =>
        new(flags.Where(flag => parsed.Has(flag)).ToDictionary(flag => flag.Name, flag => parsed.Text(flag) ?? ""));

    /// <summary>Gives each algorithm the options that it takes.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="chosen">The algorithms.</param>
    /// <param name="refusesStray">Whether an option that none of them takes is an error.</param>
    public List<Choice> Choose(ParseResult parsed, IReadOnlyList<Algorithm> chosen, bool refusesStray = true)
    {
        List<Dictionary<string, string>> given = [.. chosen.Select(_ => new Dictionary<string, string>())];
        for (var at = 0; at < flags.Count; at++)
        {
            if (!parsed.Has(flags[at])) continue;
            var name = flags[at].Name;
            var text = parsed.Text(flags[at]) ?? "";
            var isTaken = false;
            for (var each = 0; each < chosen.Count; each++)
            {
                if (chosen[each].Options.FirstOrDefault(option => option.Name == name) is not { } own) continue;
                _ = own.Departs(text);
                (given[each][name], isTaken) = (text, true);
            }

            if (!isTaken && options[at].Departs(text) && refusesStray)
                throw new AppException($"{name} does not apply to {chosen[0].Name}.");
        }

        List<Choice> choices = [.. chosen.Zip(given, (algorithm, values) => new Choice(algorithm, new(values)))];
        choices.ForEach(choice => choice.Algorithm.Check(choice.Values));
        return choices;
    }

    void Declare(Command command, Algorithm algorithm, Option option)
    {
        var twin = options.Find(other => other.Name == option.Name);
        if (twin is not null && twin.Placeholder is null == option.Placeholder is null) return;
        if (option.Name is "--help" or "--version" || command.Options.Any(flag => flag.Name == option.Name))
        {
            throw new AppException($"{algorithm.Name} cannot have an option {option.Name}, since \"{command.Name}\" " +
                "has another of that name. Rename it.", ExitStatus.Broken);
        }

        options.Add(option);
        flags.Add(option.Placeholder is { } placeholder
            ? command.Takes(option.Name, placeholder, option.Description)
            : command.Switch(option.Name, option.Description));
    }
}
