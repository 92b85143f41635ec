using System.Collections.Concurrent;

namespace Congest.Testing;

/// <summary>
/// Says on standard error that a check passed although a deadline cut programs short. That is no failure, since a
/// program may be written to loop until its deadline.
/// </summary>
static class DeadlineWarning
{
    // A test has hundreds of trials, so each wait is told of once.
    static readonly ConcurrentDictionary<(string Step, string Method, int Line), bool> Told = new();

    public static void Write(Network network)
    {
        foreach (var step in Observer.Counts(network).Steps)
        {
            if (step.Unfinished is not { Deadline: not null, First: var first } unfinished) continue;
            if (!Told.TryAdd((step.Name, first.Method, first.Line), true)) continue;
            Console.Error.WriteLine(
                $"warning: In {step.Name}, {unfinished}. To make that fail the check, call trial.ExpectAllReturned().");
        }
    }
}
