using System.Text.Encodings.Web;
using System.Text.Json;
using Congest.Graphs;

namespace Congest.Hosting;

/// <summary>The fields that the commands' JSON objects share.</summary>
static class JsonFields
{
    public static void WriteObject(Stream output, Action<Utf8JsonWriter> writeFields)
    {
        // Accents stay readable, and control characters are still escaped.
        var options = new JsonWriterOptions
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        using (var json = new Utf8JsonWriter(output, options))
        {
            json.WriteStartObject();
            writeFields(json);
            json.WriteEndObject();
        }

        output.Write("\n"u8);
    }

    public static void WriteSize(this Utf8JsonWriter json, Graph graph)
    {
        json.WriteNumber("nodes", graph.NodeCount);
        json.WriteNumber("edges", graph.EdgeCount);
    }

    public static void WriteCost(this Utf8JsonWriter json, Cost cost)
    {
        json.WriteCounts(cost.Counts.Rounds, cost.Counts.Messages, cost.Counts.Bits);
        json.WriteNumber("lost", cost.Counts.Lost);
        json.WriteNumber("crashed", cost.Crashed);
        json.WriteString("model", cost.Counts.Model.ToString());
        json.WriteBoolean("knowsNeighbours", cost.Counts.KnowsNeighbours);
        json.WriteStartArray("given");
        foreach (var fact in cost.Counts.Given) json.WriteStringValue(fact);
        json.WriteEndArray();
        json.WriteNumber("wordBits", cost.WordBits);
        if (cost.HasBandwidth) json.WriteNumber("bandwidthBits", cost.BandwidthBits);
        else json.WriteNull("bandwidthBits");
        json.WriteNumber("maxEdgeBits", cost.Counts.MaxEdgeBits);
        json.WriteBoolean("terminationCharged", cost.Counts.TerminationCharged);
    }

    public static void WriteSteps(this Utf8JsonWriter json, Cost cost)
    {
        json.WriteStartArray("steps");
        foreach (var step in cost.Counts.Steps)
        {
            json.WriteStartObject();
            json.WriteString("name", step.Name);
            json.WriteNumber("runs", step.Runs);
            json.WriteCounts(step.Rounds, step.Messages, step.Bits);
            if (step.Unfinished is { } unfinished) json.WriteUnfinished(unfinished);
            if (cost.Profile is not null) json.WriteUsage(cost.Profile.Steps.GetValueOrDefault(step.Name));
            json.WriteEndObject();
        }

        json.WriteEndArray();
        if (cost.Profile is null) return;
        json.WriteStartObject("betweenSteps");
        json.WriteUsage(cost.Profile.Between);
        json.WriteEndObject();
    }

    public static void WriteNotesAndSeconds(this Utf8JsonWriter json, GraphInput input, TimeSpan runTime)
    {
        json.WriteReading(input);
        json.WriteStartArray("notes");
        foreach (var note in input.Notes) json.WriteStringValue(note);
        json.WriteEndArray();
        json.WriteStartObject("seconds");
        json.WriteNumber("read", Math.Round(input.ReadTime.TotalSeconds, 4));
        json.WriteNumber("run", Math.Round(runTime.TotalSeconds, 4));
        json.WriteEndObject();
    }

    static void WriteUnfinished(this Utf8JsonWriter json, UnfinishedPrograms unfinished)
    {
        json.WriteStartObject("unfinished");
        json.WriteNumber("programs", unfinished.Count);
        json.WriteString("method", unfinished.First.Method);
        json.WriteNumber("line", unfinished.First.Line);
        if (unfinished.Deadline is { } deadline) json.WriteNumber("deadline", deadline);
        else json.WriteNull("deadline");
        json.WriteEndObject();
    }

    static void WriteCounts(this Utf8JsonWriter json, long rounds, long messages, long bits)
    {
        json.WriteNumber("rounds", rounds);
        json.WriteNumber("messages", messages);
        json.WriteNumber("bits", bits);
    }
}
