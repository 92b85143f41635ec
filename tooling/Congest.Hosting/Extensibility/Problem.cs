using System.Text.Json;

namespace Congest.Hosting.Extensibility;

/// <summary>
/// Algorithms for one problem. They get the command <c>NAME FILE --algorithm ...</c>, and choose what the tables of
/// <c>compare</c> and <c>sweep</c> show.
/// </summary>
/// <param name="name">The command's name.</param>
/// <param name="summary">Its line in the help.</param>
/// <param name="algorithms">The first is the default.</param>
public abstract class Problem(string name, string summary, IReadOnlyList<Algorithm> algorithms)
{
    /// <summary>What ends the command's help.</summary>
    public virtual string Help => "";

    internal string Name => name;

    internal string Summary => summary;

    internal IReadOnlyList<Algorithm> Algorithms => algorithms;

    /// <summary>The columns of <c>compare</c> between the algorithm's name and its rounds.</summary>
    public abstract IEnumerable<Column> CompareColumns(IReadOnlyList<Algorithm> chosen);

    /// <summary>The columns of <c>sweep</c> between the diameter and the seed. All are numbers or truths.</summary>
    public abstract IEnumerable<Column> SweepColumns(IReadOnlyList<Algorithm> chosen);

    /// <summary>The algorithm that the problem's command runs, where an option calls for another.</summary>
    /// <param name="named">That of <c>--algorithm</c>, or else the default.</param>
    /// <param name="given">The options on the command line, whichever algorithms take them.</param>
    public virtual Algorithm Choose(Algorithm named, OptionValues given) => named;

    /// <summary>What <c>compare</c> says of a graph before any row, such as the true answer.</summary>
    public virtual Baseline? BaselineOf(GraphInput input, CancellationToken cancellation) => null;
}

/// <summary>A line above the table of <c>compare</c>, and the same for its JSON.</summary>
public sealed class Baseline(string name, string text, Action<Utf8JsonWriter> writeFields)
{
    internal (string, string) Fact => (name, text);

    internal void WriteFields(Utf8JsonWriter json) => writeFields(json);
}

/// <summary>A column of a table with a row for each run.</summary>
public sealed class Column(string heading, Func<Measurement, string> cell)
{
    internal string Heading => heading;

    internal string Cell(Measurement row) => cell(row);
}
