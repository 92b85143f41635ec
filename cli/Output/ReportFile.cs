using Congest.Protocols;
using Congest.Reports;

namespace Congest.Cli;

/// <summary>The page of --report: it follows a run, and is written once there is a result.</summary>
sealed class ReportFile(OutputFile file, Input input)
{
    Report? report;

    string Title => Path.GetFileName(input.Name);

    Report Report => report ??= new Report(input.Graph, Title) { Scale = input.Scale };

    public void Watch(Network network) => report = new Report(network, Title) { Scale = input.Scale };

    // A bound from an unlucky sample can pass the best cut.
    public void Follow(CutProgress now) =>
        Report.AddBounds(now.Trees, Math.Min(now.LowerBound, now.UpperBound), now.UpperBound);

    public void Write(CutOutcome outcome)
    {
        var title = outcome.IsExact ? "Minimum cut" : outcome.Side is null ? "Estimate" : "Best cut";
        Report.AddFact(title, input.Scale.Format(outcome.Value));
        if (!outcome.IsExact) Report.AddFact("Lower bound", input.Scale.Format(outcome.LowerBound));
        if (!outcome.IsCertain) Report.AddFact("Guarantee", "high probability");
        if (outcome.Stop != CutStop.Done)
            Report.AddFact("Stopped", outcome.Stop == CutStop.Cancelled ? "interrupted" : "at the limit on trees");
        Report.AddFact("Algorithm", outcome.Algorithm.Name);
        if (outcome.Trees > 0) Report.AddFact("Trees", Show.Number(outcome.Trees));
        Report.AddBounds(outcome.Trees, outcome.LowerBound, outcome.Value);
        if (outcome.Side is { } side) Report.ShowCut(side.Nodes);
        Write();
    }

    public void Write(BuildingBlock block, Findings findings)
    {
        var (name, text) = findings.Facts[0];
        findings.Draw(Report.AddFact(name, text).AddFact("Protocol", block.Name));
        Write();
    }

    void Write()
    {
        foreach (var note in input.Notes) Report.AddNote(note);
        Report.Write(file.Stream);
    }
}
