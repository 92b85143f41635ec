namespace Congest.Sequential;

/// <summary>What to ask of <see cref="SequentialMinCut"/>. The defaults ask for an exact cut.</summary>
public sealed record SequentialOptions
{
    /// <summary>Accept a cut of up to (1 + ε) times the minimum. Null asks for the minimum itself.</summary>
    public double? Epsilon { get; init; }

    /// <summary>Pack as many trees as the paper's constants say, even after the bounds have met.</summary>
    public bool PaperSchedule { get; init; }

    /// <summary>Sample from the start, wherever Karger's p is below 1. This needs <see cref="Epsilon"/>.</summary>
    public bool Sample { get; init; }

    /// <summary>Stop after this many trees, with the best cut so far.</summary>
    public long? MaxTrees { get; init; }

    /// <summary>The seed for sampling. Nothing else is random.</summary>
    public long Seed { get; init; }

    /// <summary>Called on the solving thread at the start of each level, and after each tree.</summary>
    public Action<SequentialProgress>? Progress { get; init; }

    internal void Validate()
    {
        if (Epsilon is { } epsilon && !(epsilon > 0 && double.IsFinite(epsilon)))
            throw new ArgumentException(FormattableString.Invariant($"Epsilon must be above 0, not {epsilon}."));
        if (Sample && Epsilon is null)
            throw new ArgumentException("Sampling gives an approximation, so it needs an epsilon.");
        if (MaxTrees < 1)
            throw new ArgumentException($"The limit on trees must be at least 1, not {MaxTrees}.");
    }
}

/// <summary>Where a search stands.</summary>
/// <param name="Trees">The trees packed so far, over all levels.</param>
/// <param name="Level">The level of Algorithm 1, counted from 1.</param>
/// <param name="PlannedTrees">The trees that the paper's constants ask for at this level.</param>
/// <param name="LowerBound">No cut is lighter than this.</param>
/// <param name="Value">The weight of the best cut so far.</param>
public readonly record struct SequentialProgress(long Trees, int Level, long PlannedTrees, long LowerBound, long Value);
