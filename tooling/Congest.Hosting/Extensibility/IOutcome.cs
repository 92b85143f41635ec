using System.Text.Json;
using Congest.Reports;

namespace Congest.Hosting.Extensibility;

/// <summary>What an algorithm found. The host adds the graph's size, the counts, the steps and the notes.</summary>
public interface IOutcome
{
    /// <summary>The lines of the summary. Text from a file must have passed <see cref="Show.Text"/>.</summary>
    IEnumerable<(string Name, string Text)> Facts { get; }

    /// <summary>Whether the run came to its end.</summary>
    ExitStatus Status => ExitStatus.Done;

    /// <summary>The table of <c>--output</c>, headings first. The host keeps text from being a formula.</summary>
    IEnumerable<IReadOnlyList<Cell>> Rows => [];

    /// <summary>What a plot draws beside the rounds.</summary>
    (string Name, double Rounds)? Bound => null;

    /// <summary>How often it repeated its main step, so that a plot can show the rounds of one as well.</summary>
    (string Step, long Count)? Repeats => null;

    /// <summary>Writes the few JSON fields that a row of <c>compare</c> has too.</summary>
    void WriteFigures(Utf8JsonWriter json);

    /// <summary>Writes the other JSON fields.</summary>
    void WriteDetails(Utf8JsonWriter json) { }

    /// <summary>Puts itself on the page of <c>--report</c>.</summary>
    void Draw(Report report);

    /// <summary>Holds itself against a reference, and returns itself as verified.</summary>
    /// <exception cref="AppException">It is wrong.</exception>
    IOutcome Verify() => this;
}

/// <summary>A cell of CSV: text, which a spreadsheet must never evaluate, or a number.</summary>
public readonly struct Cell
{
    Cell(string content, bool isNumber) => (Content, IsNumber) = (content, isNumber);

    internal string? Content { get; }

    internal bool IsNumber { get; }

    /// <summary>Text.</summary>
    public static implicit operator Cell(string text) => new(text, isNumber: false);

    /// <summary>A number, as it is to be spelled.</summary>
    public static Cell Number(string digits) => new(digits, isNumber: true);
}
