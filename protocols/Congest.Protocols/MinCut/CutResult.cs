namespace Congest.Protocols;

/// <summary>Why a minimum cut algorithm stopped.</summary>
public enum CutStop
{
    /// <summary>It reached its guarantee.</summary>
    Done,

    /// <summary>It ran out of trees first: <see cref="CutOptions.MaxTrees"/>, or 1,048,574 in one packing.</summary>
    MaxTrees,

    /// <summary>The network was cancelled first.</summary>
    Cancelled,
}

/// <summary>What the nodes know when a minimum cut algorithm ends.</summary>
public sealed record CutResult
{
    internal CutResult() { }

    /// <summary>The weight of the cut. For the value algorithm, a bound on λ from above.</summary>
    public Weight Value { get; internal init; }

    /// <summary>λ is at least this.</summary>
    public Weight LowerBound { get; internal init; }

    /// <summary>
    /// Which side each node is on. Null for the value algorithm, and where there are <see cref="Pieces"/>.
    /// </summary>
    public PerNode<bool>? Side { get; internal init; }

    /// <summary>
    /// In a disconnected network, the leader of each node's piece. Any piece is a side of a cut of 0, but the pieces
    /// cannot talk to agree on one.
    /// </summary>
    public PerNode<NodeId>? Pieces { get; internal init; }

    /// <summary>
    /// From <see cref="MinimumCut.All"/> and <see cref="MinimumCut.AllByGathering"/>, unless they were cancelled.
    /// </summary>
    public AllCuts? All { get; internal init; }

    /// <summary>Whether the guarantee holds for certain, and not only with high probability.</summary>
    public bool IsCertain { get; internal init; } = true;

    /// <summary>Why it stopped.</summary>
    public CutStop Stop { get; internal init; }

    /// <summary>The trees packed.</summary>
    public long Trees { get; internal init; }

    /// <summary>How often the graph was contracted.</summary>
    public int Levels { get; internal init; }

    /// <summary>The height of the last BFS tree; 0 in a disconnected network, which has none.</summary>
    public Count BfsHeight { get; internal init; }

    /// <summary>Karger's p; 1 where the result does not rest on a sample.</summary>
    public double SampleProbability { get; internal init; } = 1;
}
