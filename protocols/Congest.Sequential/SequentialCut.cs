namespace Congest.Sequential;

/// <summary>A cut found on one machine, and what is known about how far it is from the minimum.</summary>
/// <param name="Value">The weight of the cut in the graph that was given.</param>
/// <param name="LowerBound">No cut is lighter than this.</param>
/// <param name="Side">The indices of the nodes on the smaller side, in ascending order.</param>
public sealed record SequentialCut(long Value, long LowerBound, IReadOnlyList<int> Side)
{
    /// <summary>Whether the bounds meet, so that the cut is a minimum cut.</summary>
    public bool IsExact => Value == LowerBound;

    /// <summary>False if <see cref="LowerBound"/> rests on a sample, and so holds with high probability.</summary>
    public bool IsCertain { get; init; } = true;

    /// <summary>Why the search ended.</summary>
    public SequentialStop Stop { get; init; }

    /// <summary>The number of trees packed.</summary>
    public long Trees { get; init; }

    /// <summary>The number of levels of Algorithm 1 that were entered.</summary>
    public int Levels { get; init; }

    /// <summary>Karger's p, or 1 if nothing was sampled.</summary>
    public double SampleProbability { get; init; } = 1;
}

/// <summary>Why a search for a cut ended.</summary>
public enum SequentialStop
{
    /// <summary>The bounds came as close as was asked.</summary>
    Certified,

    /// <summary>Algorithm 1 ran to its end, so the paper's theorem gives the guarantee.</summary>
    ScheduleCompleted,

    /// <summary>The limit on trees came before the guarantee. The cut is the best so far.</summary>
    TreeLimit,

    /// <summary>Cancellation came before the guarantee. The cut is the best so far.</summary>
    Cancelled,
}
