using Congest.Protocols;
using static Congest.Hosting.Extensibility.Show;

namespace Congest.Cli;

static class CutSummary
{
    public static List<(string, string)> Facts(CutOutcome outcome)
    {
        var input = outcome.Input;
        var (value, lower) = (outcome.Units.Format(outcome.FileValue), outcome.Units.Format(outcome.FileBound));
        var proof = outcome.IsCertain ? "for certain" : "with high probability";
        List<(string, string)> facts =
        [
            (outcome.Title, value + (outcome.IsExact ? " (exact)" : Gap(outcome))),
            ("Proven", $"{lower} <= minimum cut <= {value}, {proof}"),
        ];
        if (outcome.Stop != CutStop.Done)
            facts.Add(("Stopped", outcome.Stop == CutStop.Cancelled ? "interrupted" : "at the limit on trees"));
        var sameCuts = outcome.Every is null ? "" : ", with the same classes and cuts";
        if (outcome.Minimum is { } minimum)
            facts.Add(("Verified", $"on one machine the minimum cut is {outcome.Units.Format(minimum)}{sameCuts}"));
        if (outcome.Every is { } every) facts.AddRange(every.Facts(outcome.Side!));
        else if (outcome.Side is { } side) facts.AddRange(Describe(input, side));
        facts.Add(("Algorithm", Work(outcome)));
        return facts;
    }

    public static (string, string)[] Describe(GraphInput input, CutSide side) =>
    [
        ("Smaller side", $"{Count(side.Nodes.Count, "node")}: {Listing.Nodes(input.Graph, side.Nodes)}"),
        ("Cut edges", Listing.Edges(input, side.Edges)),
    ];

    // Rounded up, so that it stays a bound.
    static string Gap(CutOutcome outcome)
    {
        if (outcome.Value == outcome.LowerBound) return " (the minimum, but for rounding of the weights)";
        if (outcome.FileBound == 0) return "";
        var thousandths = (1000 * outcome.FileValue + outcome.FileBound - 1) / outcome.FileBound;
        return $" (at most {(double)thousandths / 1000:0.000} times the minimum)";
    }

    static string Work(CutOutcome outcome) => outcome.Algorithm.Name +
        (outcome.Trees > 0 ? $", {Count(outcome.Trees, "tree")} packed" : "") +
        (outcome.Levels > 1 ? $" on {outcome.Levels} levels" : "") +
        (outcome.SampleProbability < 1 ? $", sampled with p = {outcome.SampleProbability:G3}" : "") +
        (outcome.BfsHeight > 0 ? $", BFS tree of height {Number(outcome.BfsHeight)}" : "");
}
