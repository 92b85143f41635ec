using Congest.Engine;

namespace Congest;

/// <summary>
/// How the nodes know that a protocol has ended. The default is that they do not: it runs until nothing more happens,
/// nothing is charged for that, and only the <see cref="Observer"/> can use its outputs.
/// </summary>
public readonly record struct Until
{
    /// <summary>
    /// It ends in the round that every node gives to <c>EndAt</c>. Use this before there is a BFS tree.
    /// </summary>
    public static Until Announced => new() { IsAnnounced = true };

    internal long? Deadline { get; private init; }

    internal (RunScope Scope, long Height)? Detector { get; init; }

    internal bool IsAnnounced { get; private init; }

    internal bool IsCharged => Deadline is not null || Detector is not null || IsAnnounced;

    /// <summary>
    /// It ends in this round, and is charged in full. To send a message that would arrive later is an error.
    /// </summary>
    public static Until Round(long deadline) => default(Until).OrRound(deadline);

    /// <summary>It ends as this says or at a deadline, whichever comes first.</summary>
    public Until OrRound(long deadline)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(deadline);
        return this with { Deadline = Math.Min(deadline, Deadline ?? deadline) };
    }
}
