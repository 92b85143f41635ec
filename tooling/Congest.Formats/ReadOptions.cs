namespace Congest.Graphs;

/// <summary>What a pair of nodes means when a file lists it more than once.</summary>
public enum Duplicates
{
    /// <summary>
    /// <see cref="Once"/> if every edge is listed once each way with one weight, else <see cref="Sum"/>.
    /// </summary>
    Detect,

    /// <summary>The weights add up.</summary>
    Sum,

    /// <summary>The pair is one edge, with the largest weight listed.</summary>
    Once,
}

/// <summary>How to read a graph file. The defaults suit any file that is not ambiguous.</summary>
public sealed record ReadOptions
{
    /// <summary>The format, where neither the content nor the extension settles it.</summary>
    public GraphFormat? Format { get; init; }

    /// <summary>The name of the column or attribute that holds the weight, or a column's number from 1.</summary>
    public string? Weight { get; init; }

    /// <summary>The column, by name or number from 1, or the JSON key that holds an edge's first end.</summary>
    public string? Source { get; init; }

    /// <summary>The same for the second end. Give both or neither.</summary>
    public string? Target { get; init; }

    /// <summary>Ignore the weights: every listed edge weighs 1.</summary>
    public bool Unweighted { get; init; }

    /// <summary>What a repeated pair of nodes means.</summary>
    public Duplicates Duplicates { get; init; }

    /// <summary>Refuse a file whose reading needs one of the <see cref="GraphReading.Guesses"/>.</summary>
    public bool Strict { get; init; }

    /// <summary>The encoding of a file without a byte-order mark, such as <c>shift_jis</c>.</summary>
    public string? Encoding { get; init; }

    /// <summary>What opens Excel workbooks. The package Congest.Spreadsheets has one.</summary>
    public IWorkbookReader? Workbooks { get; init; }

    /// <summary>A workbook's sheet, by name or number from 1.</summary>
    public string? Sheet { get; init; }

    /// <summary>Keep only the k-core for this k. It is taken before <see cref="LargestComponent"/>.</summary>
    public int KCore { get; init; }

    /// <summary>Keep only the connected component with the most nodes.</summary>
    public bool LargestComponent { get; init; }

    /// <summary>Fill in <see cref="GraphFile.Attributes"/>, which takes time and memory.</summary>
    public bool KeepAttributes { get; init; }

    /// <summary>
    /// Where the weights do not fit in 62 bits, first cap those that are in no minimum cut, and round down. That keeps
    /// the digits which decide the cut, but changes heavier cuts, paths and trees.
    /// </summary>
    public bool ForMinimumCut { get; init; }
}
