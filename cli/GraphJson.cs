using System.Numerics;
using System.Text.Json;
using Congest.Graphs;

namespace Congest.Cli;

/// <summary>Writes nodes, edges and weights as the file spells them.</summary>
static class GraphJson
{
    /// <summary>In the file's units, digit for digit.</summary>
    public static void WriteWeight(this Utf8JsonWriter json, string name, FileUnits units, BigInteger weight)
    {
        json.WritePropertyName(name);
        json.WriteRawValue(units.Format(weight), skipInputValidation: true);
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

    public static void WriteEdges(this Utf8JsonWriter json, string name, GraphInput input, List<Edge> edges)
    {
        var units = new FileUnits(input);
        json.WriteStartArray(name);
        foreach (var edge in edges)
        {
            json.WriteStartObject();
            json.WriteString("from", input.Graph.Label(edge.From));
            json.WriteString("to", input.Graph.Label(edge.To));
            json.WriteWeight("weight", units, units.Of(edge));
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void WriteSide(this Utf8JsonWriter json, GraphInput input, CutSide side, bool namesAll = false)
    {
        json.WriteLabels("side", input.Graph, side.Nodes);
        json.WriteEdges("cutEdges", input, side.Edges);
        var graph = input.Graph;
        if (!Enumerable.Range(0, graph.NodeCount).Any(node => graph.Name(node) is not null)) return;
        json.WriteStartObject("names");
        var named = side.Nodes.Union(side.Edges.Select(edge => edge.To));
        foreach (var node in namesAll ? Enumerable.Range(0, graph.NodeCount) : named)
        {
            if (graph.Name(node) is { } name) json.WriteString(graph.Label(node), name);
        }

        json.WriteEndObject();
    }
}
