using System.Globalization;
using System.Text;
using System.Text.Json;

namespace Congest.Graphs;

/// <summary>
/// Node-link JSON: an object with "nodes", and "links" or "edges" that each have a source and a target.
/// </summary>
sealed class NodeLinkReader(Reading file)
{
    const string Shape = "Write {\"nodes\": [{\"id\": ...}], \"links\": [{\"source\": ..., \"target\": ...}]}";

    readonly DeclaredNodes nodes = new(file);
    readonly EdgeAttributes attributes = new(file);
    int countedTo, line = 1;
    bool hasNodes, anyNumericId;

    // D3 and early NetworkX name an end by its place among the nodes.
    bool? endsArePlaces;

    public static void Read(Reading file)
    {
        PythonJson.QuoteNonFiniteNumbers(file.Text);
        try
        {
            var reader = new NodeLinkReader(file);
            reader.hasNodes = reader.ReadArray(isLinks: false);
            if (!reader.ReadArray(isLinks: true)) throw file.Error(0, "the JSON has no \"links\" or \"edges\"", Shape);
            if (reader.hasNodes) reader.nodes.Finish();
            reader.attributes.Finish();
        }
        catch (JsonException fault)
        {
            var cause = fault.Message.Split(" LineNumber")[0].TrimEnd('.');
            throw file.Error((int)(fault.LineNumber ?? -1) + 1, $"the JSON is malformed: {Excerpt.Shorten(cause, 200)}",
                "Correct it, or export the file again if it was cut short");
        }
    }

    bool ReadArray(bool isLinks)
    {
        var json = new Utf8JsonReader(file.Text, new JsonReaderOptions
        {
            MaxDepth = Limits.Nesting,
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
        });
        (countedTo, line) = (0, 1);
        if (Next(ref json) != JsonTokenType.StartObject) throw file.Error(line, "the JSON is not an object", Shape);
        var found = false;
        while (Next(ref json) == JsonTokenType.PropertyName)
        {
            var name = Value(ref json);
            var wanted = isLinks
                ? Words.Same(name, "links"u8) || Words.Same(name, "edges"u8)
                : Words.Same(name, "nodes"u8);
            Next(ref json);
            if (!wanted)
            {
                json.Skip();
                continue;
            }

            if (found) throw file.Error(line, $"{Excerpt.Of(name)} is a second list of its kind", "Keep one");
            if (json.TokenType != JsonTokenType.StartArray)
                throw file.Error(line, $"{Excerpt.Of(name)} is no array", Shape);
            found = true;
            while (Next(ref json) != JsonTokenType.EndArray)
            {
                if (isLinks) ReadLink(ref json);
                else ReadNode(ref json);
            }
        }

        json.Read(); // Objects to anything after the object.
        return found;
    }

    void ReadNode(ref Utf8JsonReader json)
    {
        if (json.TokenType != JsonTokenType.StartObject)
        {
            anyNumericId |= json.TokenType == JsonTokenType.Number;
            nodes.Declare(Value(ref json), line);
            return;
        }

        ReadOnlySpan<byte> id = Encoding.UTF8.GetBytes(file.Labels.Count.ToString(CultureInfo.InvariantCulture));
        bool hasId = false, isNumeric = false;
        while (Next(ref json) == JsonTokenType.PropertyName)
        {
            var name = Value(ref json);
            var kind = Next(ref json);
            var value = Value(ref json);
            if (hasId || !(name.SequenceEqual("id"u8) || name.SequenceEqual("name"u8))) continue;
            id = value;
            (hasId, isNumeric) = (name.SequenceEqual("id"u8), kind == JsonTokenType.Number);
        }

        anyNumericId |= isNumeric;
        nodes.Declare(id, line);
    }

    void ReadLink(ref Utf8JsonReader json)
    {
        if (json.TokenType != JsonTokenType.StartObject) throw file.Error(line, "this link is not an object", Shape);
        int? from = null, to = null;
        var start = line;
        while (Next(ref json) == JsonTokenType.PropertyName)
        {
            var name = Value(ref json);
            Next(ref json);
            if (name.SequenceEqual("source"u8)) from = End(ref json, from);
            else if (name.SequenceEqual("target"u8)) to = End(ref json, to);
            else attributes.Offer(name, Value(ref json), line);
        }

        if (from is null || to is null) throw file.Error(start, "this link lacks its source or target", Shape);
        file.AddEdge(from.Value, to.Value, attributes.Take(), start);
    }

    int End(ref Utf8JsonReader json, int? earlier)
    {
        if (earlier is not null || json.TokenType == JsonTokenType.Null)
            throw file.Error(line, "this link needs one source and one target", Shape);
        var isNumber = json.TokenType == JsonTokenType.Number;
        var id = Value(ref json);
        endsArePlaces ??= isNumber && hasNodes && !anyNumericId && !IsEveryIdANumber();
        if (!isNumber || endsArePlaces == false) return nodes.Use(id, line);
        return Words.TryCount(id, out var place) && place < file.Labels.Count
            ? (int)place
            : throw file.Error(line, $"{Excerpt.Of(id)} is no node's id or place from 0", "Correct the link");
    }

    bool IsEveryIdANumber() =>
        Enumerable.Range(0, file.Labels.Count).All(node => DecimalWeight.IsNumber(file.Labels[node]));

    JsonTokenType Next(ref Utf8JsonReader json)
    {
        json.Read();
        var at = (int)json.TokenStartIndex;
        line += file.Text.AsSpan(countedTo, at - countedTo).Count((byte)'\n');
        countedTo = at;
        return json.TokenType;
    }

    /// <summary>
    /// The current value as text. Null is empty, and an array, which was a tuple in Python, has no blanks.
    /// </summary>
    ReadOnlySpan<byte> Value(scoped ref Utf8JsonReader json)
    {
        var start = (int)json.TokenStartIndex;
        switch (json.TokenType)
        {
            case JsonTokenType.Null:
                return [];
            case JsonTokenType.StartArray or JsonTokenType.StartObject:
                json.Skip();
                return PythonJson.WithoutBlanks(file.Text.AsSpan(start, (int)json.BytesConsumed - start));
            case JsonTokenType.String or JsonTokenType.PropertyName when json.ValueIsEscaped:
                return Unescaped(ref json);
            default:
                return json.ValueSpan;
        }
    }

    byte[] Unescaped(ref Utf8JsonReader json)
    {
        try
        {
            return Encoding.UTF8.GetBytes(json.GetString()!);
        }
        catch (InvalidOperationException)
        {
            throw file.Error(line, $"{Excerpt.Of(json.ValueSpan)} holds half of a surrogate pair",
                "Correct the escape");
        }
    }
}
