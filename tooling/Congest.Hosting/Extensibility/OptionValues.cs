namespace Congest.Hosting.Extensibility;

/// <summary>What the command line says of one algorithm's options.</summary>
public sealed class OptionValues
{
    readonly Dictionary<string, string> given;

    internal OptionValues(Dictionary<string, string> given) => this.given = given;

    /// <summary>An option's value: its default, if it was not given or the algorithm does not take it.</summary>
    public T Get<T>(Option<T> option) => option.Read(TextOf(option));

    internal string? TextOf(Option option) => given.TryGetValue(option.Name, out var text) ? text : null;
}
