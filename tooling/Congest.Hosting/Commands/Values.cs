using System.CommandLine;
using System.Globalization;

namespace Congest.Hosting;

/// <summary>Declares options and reads their values, so that every bad value gets the same kind of message.</summary>
static class Values
{
    public static Flag Takes(this Command command, string name, string placeholder, string description)
    {
        var option = new System.CommandLine.Option<string>(name) { HelpName = placeholder, Description = description };
        command.Add(option);
        return option;
    }

    public static Flag Switch(this Command command, string name, string description)
    {
        var option =
            new System.CommandLine.Option<bool>(name) { Description = description, Arity = ArgumentArity.Zero };
        command.Add(option);
        return option;
    }

    public static Argument<string> Needs(this Command command, string name, string description)
    {
        var argument = new Argument<string>(name) { Description = description };
        command.Add(argument);
        return argument;
    }

    public static bool Has(this ParseResult parsed, Flag option) => parsed.GetResult(option) is { Implicit: false };

    public static string? Text(this ParseResult parsed, Flag option) =>
        parsed.GetResult(option) is { Tokens: [.., var token] } ? token.Value : null;

    public static string Text(this ParseResult parsed, Argument argument) =>
        parsed.GetResult(argument)!.Tokens[0].Value;

    public static long? Whole(
        this ParseResult parsed, Flag option, long least = long.MinValue, long most = long.MaxValue)
    {
        if (parsed.Text(option) is not { } text) return null;
        if (long.TryParse(text, CultureInfo.InvariantCulture, out var value) && value >= least && value <= most)
            return value;
        var range = least == long.MinValue ? ""
            : most == long.MaxValue ? $" of {least} or more" : $" from {least} to {most}";
        throw new AppException($"{option.Name} needs a whole number{range}, not \"{text}\".");
    }

    /// <summary>The place of a name among those allowed.</summary>
    public static int Pick(string what, string given, params string[] names)
    {
        var at = Array.FindIndex(names, name => name.Equals(given, StringComparison.OrdinalIgnoreCase));
        return at >= 0
            ? at
            : throw new AppException($"There is no {what} \"{given}\". Choose from: {string.Join(", ", names)}.");
    }
}
