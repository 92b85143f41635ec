using Congest.Protocols;

namespace Congest.Cli;

/// <summary>Several algorithms' results on one graph.</summary>
static class Comparison
{
    public static void WriteTable(Terminal terminal, Input input, long minimum, List<CutOutcome> outcomes)
    {
        var screen = new Screen(terminal);
        screen.Facts(("Graph", Show.Size(input)), ("Minimum cut", input.Scale.Format(minimum)));
        screen.Table(["Algorithm", "Value", "Ratio", "Lower bound", "Trees", "Rounds", "Messages"],
            outcomes.Select(string[] (outcome) =>
            [
                outcome.Algorithm.Name + (outcome.Stop == CutStop.Done ? "" : " (stopped)"),
                input.Scale.Format(outcome.Value),
                outcome.Value == minimum ? "1.00" : minimum == 0 ? "-" : $"{(double)outcome.Value / minimum:F2}",
                input.Scale.Format(outcome.LowerBound) + (outcome.IsCertain ? "" : " w.h.p."),
                Show.Number(outcome.Trees),
                outcome.Cost is null ? "-" : Show.Number(outcome.Cost.Counts.Rounds),
                outcome.Cost is null ? "-" : Show.Number(outcome.Cost.Counts.Messages),
            ]));
    }

    public static void WriteJson(Stream output, Input input, long minimum, List<CutOutcome> outcomes) =>
        JsonFields.WriteObject(output, json =>
        {
            json.WriteSize(input.Graph);
            json.WriteWeight("minimum", input, minimum);
            json.WriteStartArray("results");
            foreach (var outcome in outcomes)
            {
                json.WriteStartObject();
                json.WriteString("algorithm", outcome.Algorithm.Name);
                CutJson.WriteFigures(json, input, outcome);
                json.WriteEndObject();
            }

            json.WriteEndArray();
            json.WriteNotesAndSeconds(input, TimeSpan.FromTicks(outcomes.Sum(outcome => outcome.RunTime.Ticks)));
        });
}
