using Congest.Protocols;
using static Congest.Cli.Show;

namespace Congest.Cli;

static class CutSummary
{
    public static void Write(Terminal terminal, Input input, CutOutcome outcome)
    {
        var screen = new Screen(terminal);
        var (value, lower) = (input.Scale.Format(outcome.Value), input.Scale.Format(outcome.LowerBound));
        var title = outcome.IsExact ? "Minimum cut" : outcome.Side is null ? "Estimate" : "Best cut";
        var proof = outcome.IsCertain ? "for certain" : "with high probability";
        screen.Facts(
            ("Graph", Size(input)),
            (title, value + (outcome.IsExact ? " (exact)" : Gap(outcome))),
            ("Proven", $"{lower} <= minimum cut <= {value}, {proof}"));
        if (outcome.Stop != CutStop.Done)
            screen.Facts(("Stopped", outcome.Stop == CutStop.Cancelled ? "interrupted" : "at the limit on trees"));
        if (outcome.Minimum is { } minimum)
            screen.Facts(("Verified", $"on one machine the minimum cut is {input.Scale.Format(minimum)}"));
        if (outcome.Side is { } side) screen.Facts(Describe(input, side));
        screen.Facts(("Algorithm", Work(outcome)));
        if (outcome.Cost is { } cost) CostSummary.Write(screen, cost);
    }

    public static (string, string)[] Describe(Input input, CutSide side) =>
    [
        ("Smaller side", $"{Count(side.Nodes.Count, "node")}: {Nodes(input.Graph, side.Nodes)}"),
        ("Cut edges", Edges(input, side.Edges)),
    ];

    // Rounded up, so that it stays a bound.
    static string Gap(CutOutcome outcome) => outcome.LowerBound == 0 ? "" :
        $" (at most {Math.Ceiling(1000.0 * outcome.Value / outcome.LowerBound) / 1000:0.000} times the minimum)";

    static string Work(CutOutcome outcome) => outcome.Algorithm.Name +
        (outcome.Trees > 0 ? $", {Count(outcome.Trees, "tree")} packed" : "") +
        (outcome.Levels > 1 ? $" on {outcome.Levels} levels" : "") +
        (outcome.SampleProbability < 1 ? $", sampled with p = {outcome.SampleProbability:G3}" : "") +
        (outcome.BfsHeight > 0 ? $", BFS tree of height {Number(outcome.BfsHeight)}" : "");
}
