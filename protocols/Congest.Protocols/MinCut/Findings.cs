namespace Congest.Protocols;

/// <summary>What a search has found so far. All of it is common knowledge, but for the sides of the cut.</summary>
sealed class Findings(Cut first)
{
    public Cut Best { get; set; } = first;

    /// <summary>λ is at most this, though no such cut may be known.</summary>
    public long Estimate { get; set; } = long.MaxValue;

    /// <summary>No cut that is lighter than the best weighs less than this.</summary>
    public long Proven { get; set; }
}
