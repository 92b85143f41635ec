namespace Congest.Graphs;

/// <summary>How well a reading accounts for a file.</summary>
enum Fit
{
    /// <summary>Only as it does for many an ordinary list of edges. It is named beside the answer.</summary>
    Faint,

    /// <summary>Well enough to put another reading in doubt, but not to be taken unasked.</summary>
    Doubtful,

    /// <summary>The file looks like this, and every token has its place.</summary>
    Plain,

    /// <summary>The file repeats itself as only this shape does: counts match, or a matrix is symmetric.</summary>
    Proven,
}

/// <summary>One way to read a file that has no signature.</summary>
/// <param name="Fit">How well it accounts for the file.</param>
/// <param name="Name">Such as "adjacency lists".</param>
/// <param name="Choice">What the user does to choose it, such as "use --format adjlist".</param>
/// <param name="Result">What it read, or null if it is at fault or was not read to the end.</param>
sealed record Candidate(Fit Fit, string Name, string Choice, Reading? Result)
{
    /// <summary>What is wrong with the file, if it has this shape.</summary>
    public GraphFileException? Fault { get; init; }

    /// <summary>Reads the file in some way, and holds any fault back.</summary>
    public static Candidate Try(Reading file, Fit fit, string name, string choice, Action<Reading> read)
    {
        var trial = file.Fork();
        try
        {
            read(trial);
            return new(fit, name, choice, trial);
        }
        catch (GraphFileException fault)
        {
            return new(fit, name, choice, null) { Fault = fault };
        }
    }

    public override string ToString() => Result is null
        ? Name
        : $"{Name} ({Result.NodeCount} nodes, {Result.Edges.Count} listed edges)";
}
