using System.Buffers;
using System.Collections;
using System.Globalization;
using System.Text.Json;
using Congest.Graphs;

namespace Congest;

/// <summary>Writes every message of a network as JSON Lines. Make one with <see cref="Observer.Trace"/>.</summary>
sealed class TraceWriter : IMessageListener, IDisposable
{
    const int Version = 1;
    const int FlushBytes = 1 << 16;

    readonly ArrayBufferWriter<byte> buffer = new();
    readonly Utf8JsonWriter json;
    readonly Stream output;
    readonly Graph graph;

    public TraceWriter(Stream output, Network network)
    {
        this.output = output;
        graph = network.Topology.Graph;
        json = new Utf8JsonWriter(buffer);
        json.WriteStartObject();
        json.WriteString("format", "congest-trace");
        json.WriteNumber("version", Version);
        json.WriteNumber("nodes", graph.NodeCount);
        json.WriteNumber("edges", graph.EdgeCount);
        json.WriteNumber("seed", network.Simulation.Options.Seed);
        json.WriteNumber("wordBits", network.WordBits);
        if (network.Simulation.Options.Model == Model.Local) json.WriteNull("bandwidthBits");
        else json.WriteNumber("bandwidthBits", network.BandwidthBits);
        json.WriteString("model", network.Simulation.Options.Model.ToString());
        json.WriteBoolean("knowsNeighbours", network.Simulation.Options.KnowsNeighbours);
        EndLine();
    }

    public bool IsListening { get; private set; } = true;

    public void OnMessage(SentMessage message)
    {
        if (!IsListening) return;
        json.WriteStartObject();
        json.WriteNumber("round", message.Round);
        json.WriteString("from", graph.Label(message.From));
        json.WriteString("to", graph.Label(message.To));
        json.WriteString("step", message.Step);
        json.WriteString("message", message.Name);
        json.WriteNumber("bits", message.Bits);
        if (message.IsLost) json.WriteBoolean("lost", true);
        json.WritePropertyName("fields");
        WriteValue(message.Content);
        EndLine();
    }

    public void Dispose()
    {
        if (!IsListening) return;
        IsListening = false;
        json.Dispose();
        output.Write(buffer.WrittenSpan);
        output.Flush();
    }

    void WriteValue(object? value)
    {
        switch (value)
        {
            case null: json.WriteNullValue(); break;
            case bool flag: json.WriteBooleanValue(flag); break;
            case NodeId id: json.WriteNumberValue(id.Value); break;
            case Count count: json.WriteNumberValue(count.Value); break;
            case Weight weight: json.WriteNumberValue(weight.Value); break;
            case Real real: json.WriteNumberValue(real.Value); break;
            case BigCount count: WriteValue(count.Value); break;
            case Enum or char or string: json.WriteStringValue(value.ToString()); break;
            case IFormattable number when value is Int128 || value.GetType().IsPrimitive:
                json.WriteRawValue(number.ToString(null, CultureInfo.InvariantCulture));
                break;
            case IEnumerable items when Sharing.IsImmutableCollection(value.GetType()): WriteItems(items); break;
            default: WriteFields(value); break;
        }
    }

    void WriteItems(IEnumerable items)
    {
        json.WriteStartArray();
        foreach (var item in items) WriteValue(item);
        json.WriteEndArray();
    }

    void WriteFields(object value)
    {
        json.WriteStartObject();
        foreach (var (name, field) in MessageShape.Of(value.GetType()).Fields)
        {
            json.WritePropertyName(name);
            WriteValue(field.GetValue(value));
        }

        json.WriteEndObject();
    }

    void EndLine()
    {
        json.WriteEndObject();
        json.Flush();
        json.Reset();
        buffer.Write("\n"u8);
        if (buffer.WrittenCount < FlushBytes) return;
        output.Write(buffer.WrittenSpan);
        buffer.ResetWrittenCount();
    }
}
