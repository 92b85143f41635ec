using System.Text.Json;
using Congest.Protocols;

namespace Congest.Cli;

static class CutJson
{
    public static void Write(Stream output, Input input, CutOutcome outcome) => JsonFields.WriteObject(output, json =>
    {
        json.WriteString("algorithm", outcome.Algorithm.Name);
        json.WriteSize(input.Graph);
        WriteFigures(json, input, outcome);
        if (outcome.Minimum is { } minimum) json.WriteWeight("minimum", input, minimum);
        if (outcome.Side is { } side) json.WriteSide(input, side);
        if (outcome.Cost is { } cost) json.WriteSteps(cost);
        json.WriteNotesAndSeconds(input, outcome.RunTime);
    });

    public static void WriteFigures(Utf8JsonWriter json, Input input, CutOutcome outcome)
    {
        json.WriteWeight("value", input, outcome.Value);
        json.WriteWeight("lowerBound", input, outcome.LowerBound);
        json.WriteBoolean("exact", outcome.IsExact);
        json.WriteString("guarantee", outcome.IsCertain ? "certain" : "high-probability");
        json.WriteString("stop", outcome.Stop switch
        {
            CutStop.MaxTrees => "max-trees",
            CutStop.Cancelled => "interrupted",
            _ => "done",
        });
        json.WriteNumber("trees", outcome.Trees);
        json.WriteNumber("levels", outcome.Levels);
        json.WriteNumber("sampleProbability", outcome.SampleProbability);
        if (outcome.Cost is not { } cost) return;
        json.WriteNumber("bfsHeight", outcome.BfsHeight);
        json.WriteCost(cost);
    }
}
