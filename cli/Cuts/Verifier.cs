using System.Numerics;
using System.Runtime.CompilerServices;
using Congest.Protocols;
using Congest.Sequential;

namespace Congest.Cli;

/// <summary>Holds a result against the true minimum cut, which is that of the file's own weights.</summary>
static class Verifier
{
    // A ratio such as 1.1 is not exact in binary.
    const double Slack = 1 + 1e-12;

    // A comparison or a sweep holds many results against one graph.
    static readonly ConditionalWeakTable<GraphInput, StrongBox<BigInteger?>> References = [];

    /// <summary>λ in <see cref="FileUnits"/>, or null if the search for it was interrupted.</summary>
    public static BigInteger? Minimum(GraphInput input, CancellationToken cancellation) =>
        References.GetValue(input, _ => new(Solve(input, cancellation))).Value;

    public static CutOutcome Verify(CutOutcome outcome)
    {
        if (Minimum(outcome.Input, outcome.Session.Cancellation) is not { } minimum)
            return outcome with { Stop = CutStop.Cancelled };
        if (outcome.Every is { } every && !every.TryVerify()) return outcome with { Stop = CutStop.Cancelled };
        if (Holds(outcome, outcome.Session.Options.Get(CutFlags.Epsilon), minimum))
            return outcome with { Minimum = minimum };
        var units = outcome.Units;
        throw new AppException(
            $"{outcome.Algorithm.Name} broke its guarantee: it gave {units.Format(outcome.FileValue)} " +
            $"and a lower bound of {units.Format(outcome.FileBound)}, but the minimum is {units.Format(minimum)}.",
            ExitStatus.Broken);
    }

    public static bool Holds(CutOutcome outcome, double? epsilon, BigInteger minimum)
    {
        var units = outcome.Units;
        var ratio = outcome.Algorithm.Ratio(epsilon, units.AreRounded ? outcome.Value : (long)minimum);
        // Rounding may cost as much as it can hide in one cut, and no more.
        var value = outcome.FileValue - (units.AtMost(outcome.Value) - units.AtLeast(outcome.Value));
        var isWithinRatio = value <= minimum || (ratio > 1 && FileUnits.Ratio(value, minimum) <= ratio * Slack);
        var isBracketed = outcome.FileBound <= minimum && minimum <= outcome.FileValue;
        return isBracketed && (isWithinRatio || outcome.Stop != CutStop.Done);
    }

    static BigInteger? Solve(GraphInput input, CancellationToken cancellation)
    {
        if (new FileUnits(input) is { AreRounded: true } units)
            return UnroundedMinimum.Of(input.Graph, units, cancellation);
        var cut = NagamochiIbaraki.MinimumCut(input.Graph, cancellation);
        return cut.Stop == SequentialStop.Cancelled ? null : cut.Value;
    }
}
