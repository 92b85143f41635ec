using Congest.Graphs;

namespace Congest.Testing;

/// <summary>All that decides how a trial goes.</summary>
sealed record Setup(Graph Graph, NetworkOptions Options)
{
    public Failure? Run(Action<Trial> check) => Run(check, new Trial(Graph, Options));

    public Failure? Run(Action<Trial> check, Trial trial)
    {
        try
        {
            check(trial);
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
    /// <summary>What shrinking must keep, or it could slip from the fault that was found to some other.</summary>
    public (Type, Type?, string?) Kind =>
        (Cause.GetType(), Cause.InnerException?.GetType(), (Cause as ExpectationException)?.Subject);
}

sealed class ExpectationException(string subject, FormattableString message)
    : Exception(FormattableString.Invariant(message))
{
    public string Subject => subject;
}
