using Congest.Protocols;
using Congest.Sequential;

namespace Congest.Cli;

/// <summary>Holds a result against the true minimum cut.</summary>
static class Verifier
{
    // A ratio such as 1.1 is not exact in binary.
    const double Slack = 1 + 1e-12;

    public static CutOutcome Verify(Session session, CutOutcome outcome)
    {
        var reference = NagamochiIbaraki.MinimumCut(session.Input.Graph, session.Cancellation);
        if (reference.Stop == SequentialStop.Cancelled) return outcome with { Stop = CutStop.Cancelled };
        Check(session.Input, outcome, reference.Value);
        return outcome with { Minimum = reference.Value };
    }

    public static void Check(Input input, CutOutcome outcome, long minimum)
    {
        var ratio = outcome.Algorithm.Ratio(outcome.Options.Epsilon, minimum);
        var isWithinRatio = outcome.Value == minimum || (ratio > 1 && outcome.Value <= ratio * minimum * Slack);
        var isBracketed = outcome.LowerBound <= minimum && minimum <= outcome.Value;
        if (isBracketed && (isWithinRatio || outcome.Stop != CutStop.Done)) return;
        var scale = input.Scale;
        throw new ToolException(
            $"{outcome.Algorithm.Name} broke its guarantee: it gave {scale.Format(outcome.Value)} " +
            $"and a lower bound of {scale.Format(outcome.LowerBound)}, but the minimum is {scale.Format(minimum)}.",
            ExitStatus.Broken);
    }
}
