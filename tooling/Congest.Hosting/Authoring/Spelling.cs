using System.Collections;
using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Congest.Hosting;

/// <summary>
/// Spells any output in the file's terms: a node or a port as a label, and a weight in the file's units. People
/// are told a node's name as well.
/// </summary>
sealed class Spelling(GraphInput input, bool usesNames = false)
{
    const int Deepest = 24;

    static readonly JsonSerializerOptions Readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    readonly Dictionary<Type, (OutputKind Kind, Member[] Members)> shapes = [];

    public JsonNode? Json(object? value, int depth = 0) => value switch
    {
        null => null,
        bool truth => truth,
        string text => text,
        NodeId id => Label(id),
        Port port => port.Index < 0 ? null : Label(port.Neighbour),
        _ when depth > Deepest => throw new AppException(
            $"An output of type {value.GetType().Name} leads back to itself. Map it to the parts to show.",
            ExitStatus.Broken),
        _ => ShapeOf(value.GetType()) switch
        {
            (OutputKind.Number, _) => Digits(value) is var digits && char.IsAsciiDigit(digits[^1])
                ? JsonNode.Parse(digits)
                : digits,
            (OutputKind.Ports or OutputKind.Collection, _) => Collection(value, depth + 1),
            (OutputKind.Record, var members) =>
                Object(members.Select(member => (member.Name, member.Read(value))), depth + 1),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        },
    };

    public Cell Cell(object? value) => Json(value) switch
    {
        null => "",
        var json when json.GetValueKind() == JsonValueKind.Number => Extensibility.Cell.Number(json.ToJsonString()),
        var json => Text(json),
    };

    public string ForPeople(object? value) => Json(value) switch
    {
        null or JsonArray { Count: 0 } => "none",
        JsonArray items => string.Join(", ", items.Select(Text)),
        var json => Text(json),
    };

    /// <summary>A number, in the file's units if it is a weight. Null for none, an infinity or NaN.</summary>
    public double? Number(object? value) =>
        value is not null && double.Parse(Digits(value), CultureInfo.InvariantCulture) is var number
            && double.IsFinite(number) ? number : null;

    public JsonObject Object(IEnumerable<(string Name, object? Value)> members, int depth = 0)
    {
        JsonObject json = [];
        foreach (var (name, value) in members) json[name] = Json(value, depth);
        return json;
    }

    static string Text(JsonNode? json) => json is null ? "none"
        : json.GetValueKind() == JsonValueKind.String ? json.GetValue<string>() : json.ToJsonString(Readable);

    string Digits(object number) => number is not Weight { Value: var weight and not long.MinValue }
        ? Convert.ToString(number, CultureInfo.InvariantCulture)!
        : (weight < 0 ? "-" : "") + input.Scale.Format(Math.Abs(weight));

    // An ID that is no node's, such as -1 for none, stays a number, so that it cannot pass for a label.
    JsonValue Label(NodeId id) => (ulong)id.Value < (ulong)input.Graph.NodeCount
        ? JsonValue.Create(usesNames ? input.Graph.Caption((int)id.Value) : input.Graph.Label((int)id.Value))
        : JsonValue.Create(id.Value);

    JsonNode Collection(object value, int depth)
    {
        var type = value.GetType();
        if (OutputTypes.Is(type, typeof(PortMap<>)))
        {
            var (ports, item) = ((PortList)type.GetProperty("Ports")!.GetValue(value)!, type.GetProperty("Item")!);
            return Object(ports.Select(port => (ForPeople(port), item.GetValue(value, [port]))), depth);
        }

        var items = ((IEnumerable)value).Cast<object?>();
        if (value is not IDictionary table) return new JsonArray([.. items.Select(item => Json(item, depth))]);
        return Object(table.Keys.Cast<object>().Select(key => (Text(Json(key, depth)), table[key])), depth);
    }

    (OutputKind, Member[]) ShapeOf(Type type) => shapes.TryGetValue(type, out var known)
        ? known
        : shapes[type] = (OutputTypes.KindOf(type), [.. OutputTypes.MembersOf(type)]);
}
