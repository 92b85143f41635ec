namespace Congest.Graphs;

/// <summary>What a file may ask of us. Memory follows a file's size, never what its header claims.</summary>
static class Limits
{
    public const int TextBytes = 2_000_000_000;
    public const int Nodes = 100_000_000;
    public const int Edges = 250_000_000;
    public const int LabelBytes = 65_536;
    public const int RowBytes = 1_000_000;
    public const int WeightBytes = 1_000;
    public const int WorkbookBytes = 1_000_000_000;
    public const int SheetCells = 100_000_000;
    public const int SheetRows = 1 << 20;
    public const int Nesting = 200;

    /// <summary>A header may declare this many more nodes than its file has bytes.</summary>
    public const int UnlistedNodes = 1_000_000;

    /// <summary>DOT's <c>{a b} -- {c d}</c> may make this many more edges than its file has bytes.</summary>
    public const int UnlistedEdges = 10_000_000;
}
