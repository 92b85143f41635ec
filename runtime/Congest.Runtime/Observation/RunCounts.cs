namespace Congest;

/// <summary>What a network has spent so far.</summary>
/// <param name="Rounds">The rounds, with what was charged for termination.</param>
/// <param name="Messages">The messages that were carried, lost ones too.</param>
/// <param name="Bits">Their bits, tags included.</param>
/// <param name="MaxEdgeBits">The most that one edge carried one way in a round.</param>
/// <param name="TerminationCharged">
/// False if some protocol ran by itself, and its nodes never learned that it had ended.
/// </param>
/// <param name="Steps">The same counts by step, in the order of first use. They add up to the totals.</param>
public sealed record RunCounts(
    long Rounds, long Messages, long Bits, int MaxEdgeBits, bool TerminationCharged, IReadOnlyList<StepCounts> Steps)
{
    /// <summary>The messages that never arrived: they were dropped, or their receivers had crashed.</summary>
    public long Lost { get; init; }

    /// <summary>
    /// The names of what the nodes had for nothing, beyond n and the word: members of <see cref="Network.Given"/>, and
    /// "SharedHash". They are in alphabetical order.
    /// </summary>
    public IReadOnlyList<string> Given { get; init; } = [];

    /// <summary>The network's model, and so the strongest that any of its protocols had.</summary>
    public Model Model { get; init; }

    /// <summary>False if the network is KT0.</summary>
    public bool KnowsNeighbours { get; init; } = true;

    /// <summary>The model as papers write it, such as "CONGEST" or "LOCAL, KT0".</summary>
    public string ModelName => Model switch
    {
        Model.BroadcastCongest => "Broadcast CONGEST",
        Model.CongestedClique => "Congested Clique",
        Model.Local => "LOCAL",
        _ => "CONGEST",
    } + (KnowsNeighbours ? "" : ", KT0");
}

/// <summary>What one protocol has spent under one name.</summary>
/// <param name="Name">
/// The steps around the protocol, outermost first, and then the protocol, with slashes between.
/// </param>
/// <param name="Runs">How often it ran.</param>
/// <param name="Rounds">Its rounds.</param>
/// <param name="Messages">Its messages.</param>
/// <param name="Bits">Their bits.</param>
public sealed record StepCounts(string Name, long Runs, long Rounds, long Messages, long Bits)
{
    /// <summary>What stands between the parts of a name.</summary>
    public const char Separator = '/';

    /// <summary>Null if every node's program returned in every run, or the protocol has no program.</summary>
    public UnfinishedPrograms? Unfinished { get; init; }
}
