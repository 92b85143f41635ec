namespace Congest.Graphs;

/// <summary>What a file's graph was made from, so that a result can say which question it answers.</summary>
public sealed class GraphReading
{
    readonly string weights;

    internal GraphReading(Reading file)
    {
        Source = file.EndNames?.Source;
        Target = file.EndNames?.Target;
        Guesses = file.Guesses;
        var used = file.Edges.HasWeights && !file.Options.Unweighted ? file.WeightSource : null;
        Weight = used?.Name;
        weights = used is null ? "every edge weighs 1" : $"weights from {used.Description}";
    }

    /// <summary>
    /// The column, by name or number, or the attribute that holds an edge's first end. Null in a format that has
    /// neither, such as METIS.
    /// </summary>
    public string? Source { get; }

    /// <summary>The same for the second end.</summary>
    public string? Target { get; }

    /// <summary>
    /// The column or attribute that holds the weight, or "weight" in a format that has one place for it. Null if every
    /// listed edge weighs 1.
    /// </summary>
    public string? Weight { get; }

    /// <summary>
    /// Each choice that neither the format, a name nor an option settled, with the way to settle it.
    /// <see cref="ReadOptions.Strict"/> refuses a file that needs one.
    /// </summary>
    public IReadOnlyList<string> Guesses { get; }

    /// <summary>The ends and the weights in one phrase.</summary>
    public override string ToString() => Excerpt.Printable(Source is null || Target is null
        ? weights
        : $"ends in {Excerpt.OfColumn(Source)} and {Excerpt.OfColumn(Target)}, {weights}");
}
