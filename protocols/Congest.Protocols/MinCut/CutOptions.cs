namespace Congest.Protocols;

/// <summary>When a tree packing stops.</summary>
public enum Schedule
{
    /// <summary>
    /// As soon as the trees prove that the best cut is good enough, and at the paper's count otherwise.
    /// </summary>
    Certified,

    /// <summary>At the paper's count, with its literal constants.</summary>
    Paper,
}

/// <summary>What to ask of a minimum cut algorithm. One that cannot use an option refuses it.</summary>
public sealed record CutOptions
{
    /// <summary>ε, above 0. Without it, an algorithm that can be exact is, and the others take 0.5.</summary>
    public double? Epsilon { get; init; }

    /// <summary>When to stop.</summary>
    public Schedule Schedule { get; init; }

    /// <summary>With <see cref="Epsilon"/>: use Karger's sampling from the start.</summary>
    public bool Sample { get; init; }

    /// <summary>Stop after this many trees, with the best cut so far.</summary>
    public long? MaxTrees { get; init; }

    /// <summary>
    /// Told whenever a tree has been packed or a bound has moved. All that it is told is common knowledge.
    /// </summary>
    public Action<CutProgress>? Progress { get; init; }

    internal static CutOptions Accept(
        CutOptions? options, bool takesEpsilon = false, bool takesSchedule = false, bool packsTrees = false)
    {
        var fault = options switch
        {
            { Epsilon: not null } when !takesEpsilon => "Epsilon does not apply to this algorithm.",
            { Schedule: not Schedule.Certified } when !takesSchedule => "Schedule does not apply to this algorithm.",
            { Sample: true } when !packsTrees => "Sample does not apply to this algorithm.",
            { MaxTrees: not null } when !packsTrees => "MaxTrees does not apply to this algorithm.",
            _ => Tolerance.FaultIn(options?.Epsilon, options?.Sample == true, options?.MaxTrees),
        };
        if (fault is not null) throw new ArgumentException(fault, nameof(options));
        return options ?? new CutOptions();
    }
}

/// <summary>How far a run has come.</summary>
/// <param name="Trees">The trees packed so far.</param>
/// <param name="LowerBound">λ is at least this.</param>
/// <param name="UpperBound">λ is at most this.</param>
/// <param name="PlannedTrees">
/// Under the paper schedule, the trees that this level will pack, once that is known.
/// </param>
public readonly record struct CutProgress(long Trees, Weight LowerBound, Weight UpperBound, double? PlannedTrees)
{
    /// <summary>About how many rounds it would take, once there is a leader, to send it the whole graph.</summary>
    public long GatheringRounds { get; init; }
}
