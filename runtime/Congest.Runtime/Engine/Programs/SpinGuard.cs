using static System.FormattableString;

namespace Congest.Engine;

/// <summary>
/// Stops a program that loops round a wait which returns at once. Its round never ends, so no other limit is looked at.
/// </summary>
sealed class SpinGuard(Scheduler scheduler, RunSettings run)
{
    // A sound program may pass many rounds that are over already, so the usual limit is far above what one needs.
    const long UsualLimit = 10_000_000;
    const long LimitOnceCancelled = 10_000;

    (int Node, long Round) spinner = (-1, 0);
    long waits;

    /// <summary>Counts a wait that would return at once, and says whether it may. If not, the run has failed.</summary>
    public bool Allows(int node, long wantedRound, string method, int line)
    {
        if (spinner != (node, scheduler.Round)) waits = 0;
        spinner = (node, scheduler.Round);
        waits++;

        // One fault is enough, and the other nodes may be in the same loop.
        if (scheduler.Fault is not null) return false;
        var limit = run.Cancellation.IsCancellationRequested
            ? LimitOnceCancelled
            : Math.Max(UsualLimit, run.RoundLimit ?? 0);
        if (waits < limit) return true;

        scheduler.ViolationOfCurrentNode(
            Invariant($"Its program has passed {waits:N0} waits that returned at once, and never lets the round end. ")
            + Invariant($"The last, in {method}, line {line}, waits for round {wantedRound}, which has come. ")
            + "Leave the loop once that round is reached, or wait for a later one.");
        return false;
    }
}
