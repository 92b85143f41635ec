using static System.FormattableString;

namespace Congest;

/// <summary>The programs that had not returned when a step ended. Those of crashed nodes are not among them.</summary>
/// <param name="Count">How many, over all the runs of the step.</param>
/// <param name="First">The first such node, in the first run that had any.</param>
/// <param name="Deadline">
/// The round at which that run was cut short. Null if it fell quiet, with the program waiting for a message.
/// </param>
public sealed record UnfinishedPrograms(long Count, WaitingNode First, long? Deadline)
{
    /// <summary>Such as "4 programs had not returned by the deadline, round 5; one was waiting in ...".</summary>
    public override string ToString()
    {
        var programs = Count == 1 ? "1 program" : Invariant($"{Count:N0} programs");
        var ending = Deadline is null ? "when the network fell quiet" : Invariant($"by the deadline, round {Deadline}");
        var which = Count == 1 ? "it" : "one";
        var place = Invariant($"{First.Method}, line {First.Line}");
        return $"{programs} had not returned {ending}; {which} was waiting in {place}";
    }
}
