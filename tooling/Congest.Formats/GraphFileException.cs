namespace Congest.Graphs;

/// <summary>
/// A graph file cannot be read or written. The message names the file, the line, the cause and the remedy.
/// </summary>
public sealed class GraphFileException : Exception
{
    internal GraphFileException(string file, int line, string cause, string remedy, string lineWord = "line")
        : base(Excerpt.Printable($"{file}{(line > 0 ? $", {lineWord} {line}" : "")}: {cause}. {remedy}."))
    {
        Line = line > 0 ? line : null;
    }

    GraphFileException(string message, int? line) : base(message) => Line = line;

    /// <summary>The line at fault, from 1, or null where the fault is not on one line.</summary>
    public int? Line { get; }

    /// <summary>A closer look that costs a pass over the file, so it waits until this fault is the one shown.</summary>
    internal Func<GraphFileException>? Pinpoint { get; set; }

    internal GraphFileException With(string remedy) => new($"{Message} {Excerpt.Printable(remedy)}.", Line);
}
