using System.Text.Encodings.Web;
using System.Text.Json;
using Congest.Graphs;

namespace Congest.Cli;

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

    /// <summary>In the file's units, digit for digit.</summary>
    public static void WriteWeight(this Utf8JsonWriter json, string name, Input input, long weight)
    {
        json.WritePropertyName(name);
        json.WriteRawValue(input.Scale.Format(weight), skipInputValidation: true);
    }

    public static void WriteLabels(this Utf8JsonWriter json, string name, Graph graph, IEnumerable<int> nodes)
    {
        json.WriteStartArray(name);
        foreach (var node in nodes) json.WriteStringValue(graph.Label(node));
        json.WriteEndArray();
    }

    public static void WritePerNode(this Utf8JsonWriter json, string name, Graph graph, Action<int> writeValue)
    {
        json.WriteStartObject(name);
        for (var node = 0; node < graph.NodeCount; node++)
        {
            json.WritePropertyName(graph.Label(node));
            writeValue(node);
        }

        json.WriteEndObject();
    }

    public static void WriteEdges(this Utf8JsonWriter json, string name, Input input, List<Edge> edges)
    {
        json.WriteStartArray(name);
        foreach (var edge in edges)
        {
            json.WriteStartObject();
            json.WriteString("from", input.Graph.Label(edge.From));
            json.WriteString("to", input.Graph.Label(edge.To));
            json.WriteWeight("weight", input, edge.Weight);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void WriteSide(this Utf8JsonWriter json, Input input, CutSide side)
    {
        json.WriteLabels("side", input.Graph, side.Nodes);
        json.WriteEdges("cutEdges", input, side.Edges);
    }

    public static void WriteCost(this Utf8JsonWriter json, Cost cost)
    {
        json.WriteCounts(cost.Counts.Rounds, cost.Counts.Messages, cost.Counts.Bits);
        json.WriteNumber("wordBits", cost.WordBits);
        json.WriteNumber("bandwidthBits", cost.BandwidthBits);
        json.WriteNumber("maxEdgeBits", cost.Counts.MaxEdgeBits);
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
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void WriteNotesAndSeconds(this Utf8JsonWriter json, Input input, TimeSpan runTime)
    {
        json.WriteStartArray("notes");
        foreach (var note in input.Notes) json.WriteStringValue(note);
        json.WriteEndArray();
        json.WriteStartObject("seconds");
        json.WriteNumber("read", Math.Round(input.ReadTime.TotalSeconds, 4));
        json.WriteNumber("run", Math.Round(runTime.TotalSeconds, 4));
        json.WriteEndObject();
    }

    static void WriteCounts(this Utf8JsonWriter json, long rounds, long messages, long bits)
    {
        json.WriteNumber("rounds", rounds);
        json.WriteNumber("messages", messages);
        json.WriteNumber("bits", bits);
    }
}
