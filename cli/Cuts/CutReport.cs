using Congest.Protocols;
using Congest.Reports;

namespace Congest.Cli;

static class CutReport
{
    public static void Draw(Report report, CutOutcome outcome)
    {
        var units = outcome.Units;
        report.AddFact(outcome.Title, units.Format(outcome.FileValue));
        if (outcome.Every?.Cactus.CutCount is { } count) report.AddFact("Minimum cuts", Show.Number(count));
        if (!outcome.IsExact) report.AddFact("Lower bound", units.Format(outcome.FileBound));
        if (!outcome.IsCertain) report.AddFact("Guarantee", "high probability");
        if (outcome.Stop != CutStop.Done)
            report.AddFact("Stopped", outcome.Stop == CutStop.Cancelled ? "interrupted" : "at the limit on trees");
        report.AddFact("Algorithm", outcome.Algorithm.Name);
        if (outcome.Trees > 0) report.AddFact("Trees", Show.Number(outcome.Trees));
        report.AddBounds(outcome.Trees, outcome.LowerBound, outcome.Value);
        if (outcome.Every is { } every) every.Draw(report);
        else if (outcome.Side is { } side) report.ShowCut(side.Nodes);
    }
}
