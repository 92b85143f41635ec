using Congest.Graphs;

namespace Congest.Testing;

/// <summary>All that decides how a trial goes.</summary>
sealed record Setup(Graph Graph, NetworkOptions Options)
{
    /// <summary>How long a node's code may run without returning or waiting.</summary>
    public TimeSpan StuckAfter { get; init; } = ProtocolTest.UsualStuckAfter;

    /// <summary>The options' limit on the whole run, or else the kit's.</summary>
    public long BusyRoundLimit => Options.BusyRoundLimit ?? 1_000_000 + 100L * (Graph.NodeCount + Graph.EdgeCount);

    public Trial NewTrial() => new(Graph, Options with { BusyRoundLimit = BusyRoundLimit });

    public Failure? Run(Action<Trial> check) => Run(check, NewTrial());

    public Failure? Run(Action<Trial> check, Trial trial)
    {
        try
        {
            new WatchedCheck(check, trial).Run(StuckAfter);
            DeadlineWarning.Write(trial.Network);
            return null;
        }
        catch (Exception cause) when (cause is not OperationCanceledException)
        {
            return new(this, cause);
        }
    }
}

sealed record Failure(Setup Setup, Exception Cause)
{
    /// <summary>Whether the check went on until the network's limit stopped it.</summary>
    public bool IsEndless =>
        Cause is ModelViolationException && Cause.Message.Contains(nameof(NetworkOptions.BusyRoundLimit));

    /// <summary>What shrinking must keep, or it could slip from the fault that was found to some other.</summary>
    public (Type, Type?, string?, bool) Kind =>
        (Cause.GetType(), Cause.InnerException?.GetType(), (Cause as ExpectationException)?.Subject, IsEndless);
}

sealed class ExpectationException(string subject, FormattableString message)
    : Exception(FormattableString.Invariant(message))
{
    public string Subject => subject;
}
