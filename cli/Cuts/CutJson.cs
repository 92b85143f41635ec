using System.Text.Json;
using Congest.Protocols;

namespace Congest.Cli;

static class CutJson
{
    public static void WriteDetails(Utf8JsonWriter json, CutOutcome outcome)
    {
        if (outcome.Minimum is { } minimum) json.WriteWeight("minimum", outcome.Units, minimum);
        if (outcome.Side is { } side) json.WriteSide(outcome.Input, side, namesAll: outcome.Every is not null);
        outcome.Every?.WriteDetails(json);
    }

    public static void WriteFigures(Utf8JsonWriter json, CutOutcome outcome)
    {
        json.WriteWeight("value", outcome.Units, outcome.FileValue);
        json.WriteWeight("lowerBound", outcome.Units, outcome.FileBound);
        json.WriteBoolean("exact", outcome.IsExact);
        json.WriteString("guarantee", outcome.IsCertain ? "certain" : "high-probability");
        json.WriteString("stop", outcome.Stop switch
        {
            CutStop.MaxTrees => "max-trees",
            CutStop.Cancelled => "interrupted",
            _ => "done",
        });
        if (outcome.Every?.Cactus.CutCount is { } count) json.WriteNumber("cutCount", count);
        json.WriteNumber("trees", outcome.Trees);
        json.WriteNumber("levels", outcome.Levels);
        json.WriteNumber("sampleProbability", outcome.SampleProbability);
        if (outcome.Algorithm.UsesNetwork) json.WriteNumber("bfsHeight", outcome.BfsHeight);
    }
}
