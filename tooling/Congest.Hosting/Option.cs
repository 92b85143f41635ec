using System.Globalization;

namespace Congest.Hosting;

/// <summary>An option of an algorithm on the command line, such as <c>--beta 0.2</c>.</summary>
public abstract class Option
{
    private protected Option(string name, string? placeholder, string description)
    {
        if (name is not ['-', '-', _, ..] || name.Any(letter => letter is <= ' ' or '=' or ':'))
            throw new ArgumentException($"An option is named like --beta, not \"{name}\".", nameof(name));
        Name = name;
        Placeholder = placeholder;
        Description = description;
    }

    /// <summary>Its name, with the two hyphens.</summary>
    public string Name { get; }

    /// <summary>Null for a switch.</summary>
    internal string? Placeholder { get; }

    internal string Description { get; }

    /// <summary>An option without a value: true where it is given.</summary>
    public static Option<bool> Switch(string name, string description = "") =>
        new(name, null, description, false, "", _ => true);

    /// <summary>A number in a closed range.</summary>
    public static Option<double> Number(
        string name, double byDefault, string description = "", double? least = null, double? most = null) =>
        new(name, "X", WithDefault(description, byDefault), byDefault, "a number" + Range(least, most), text =>
            double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture) is var value
            && double.IsFinite(value) && !(value < least || value > most) ? value : throw new FormatException());

    /// <summary>A whole number in a closed range.</summary>
    public static Option<long> Whole(
        string name, long byDefault, string description = "", long? least = null, long? most = null) =>
        new(name, "N", WithDefault(description, byDefault), byDefault, "a whole number" + Range(least, most), text =>
            long.Parse(text, CultureInfo.InvariantCulture) is var value && !(value < least || value > most)
                ? value
                : throw new FormatException());

    /// <summary>Any text, such as the name of an attribute.</summary>
    public static Option<string> Text(string name, string byDefault, string description = "") =>
        new(name, "TEXT", WithDefault(description, byDefault), byDefault, "", text => text);

    /// <summary>A member of an enum, in any letter case.</summary>
    public static Option<T> Choice<T>(string name, T byDefault, string description = "") where T : struct, Enum
    {
        var names = Array.ConvertAll(Enum.GetNames<T>(), member => member.ToLowerInvariant());
        return new(name, string.Join('|', names), WithDefault(description, byDefault.ToString().ToLowerInvariant()),
            byDefault, "one of: " + string.Join(", ", names),
            text => names.Contains(text.ToLowerInvariant()) ? Enum.Parse<T>(text, true) : throw new FormatException());
    }

    /// <summary>A node, by the label or the name that the file gives it. By default, the file's first.</summary>
    public static NodeOption Node(string name, string description = "") =>
        new(name, WithDefault(description, "the first node"));

    /// <summary>An option of any other type.</summary>
    /// <param name="name">Its name, with the two hyphens.</param>
    /// <param name="placeholder">What stands for the value in the help.</param>
    /// <param name="description">Its line in the help.</param>
    /// <param name="byDefault">The value where it is not given.</param>
    /// <param name="expected">What a refusal says that it needs, such as "an odd number".</param>
    /// <param name="parse">Reads the value, or throws a <see cref="FormatException"/>.</param>
    public static Option<T> Of<T>(
        string name, string placeholder, string description, T byDefault, string expected, Func<string, T> parse) =>
        new(name, placeholder, description, byDefault, expected, parse);

    /// <summary>Whether some text asks for anything but the default. Text that is no value is refused.</summary>
    internal abstract bool Departs(string text);

    static string WithDefault(string description, object value) =>
        string.Create(CultureInfo.InvariantCulture, $"{description} Default: {value}.").TrimStart();

    static string Range(object? least, object? most) => FormattableString.Invariant((least, most) switch
    {
        (null, null) => (FormattableString)$"",
        (_, null) => $" of {least} or more",
        (null, _) => $" of at most {most}",
        _ => $" from {least} to {most}",
    });
}

/// <summary>An option with a value of some type.</summary>
public sealed class Option<T> : Option
{
    readonly T byDefault;
    readonly string expected;
    readonly Func<string, T> parse;

    internal Option(
        string name, string? placeholder, string description, T byDefault, string expected, Func<string, T> parse)
        : base(name, placeholder, description)
    {
        this.byDefault = byDefault;
        this.expected = expected;
        this.parse = parse;
    }

    internal T Read(string? text)
    {
        try
        {
            return text is null ? byDefault : parse(text);
        }
        catch (Exception fault) when (fault is FormatException or OverflowException or ArgumentException)
        {
            throw new AppException($"{Name} needs {expected}, not \"{text}\".");
        }
    }

    internal override bool Departs(string text) => !EqualityComparer<T>.Default.Equals(Read(text), byDefault);
}

/// <summary>An option that names a node of the graph.</summary>
public sealed class NodeOption : Option
{
    internal NodeOption(string name, string description) : base(name, "NODE", description) { }

    internal override bool Departs(string text) => true;
}
