using System.Text.Json;

namespace Congest.Graphs;

/// <summary>
/// The properties of one node or edge, with those that Cytoscape and graphology wrap in an object of their own.
/// </summary>
sealed class JsonItem
{
    readonly List<(Range Name, Range Value, JsonTokenType Kind, int Line)> properties = [];
    byte[] text = new byte[256];
    int length;

    public int Count => properties.Count;

    public int Line { get; private set; }

    public bool IsWrapped { get; private set; }

    public ReadOnlySpan<byte> Name(int property) => text.AsSpan(properties[property].Name);

    public ReadOnlySpan<byte> Value(int property) => text.AsSpan(properties[property].Value);

    public JsonTokenType Kind(int property) => properties[property].Kind;

    public int LineOf(int property) => properties[property].Line;

    /// <summary>The first property of a name, in that letter case if there is one and else in any, or -1.</summary>
    public int Find(ReadOnlySpan<byte> name)
    {
        var found = -1;
        for (var property = 0; property < Count; property++)
        {
            if (Name(property).SequenceEqual(name)) return property;
            if (found < 0 && Words.Same(Name(property), name)) found = property;
        }

        return found;
    }

    /// <summary>Takes in the object that the walker is on.</summary>
    public void Load(ref JsonWalker json)
    {
        Reset(json.Line);
        Add(ref json, isOuter: true);
    }

    /// <summary>Takes in an array of two ends, and a weight or an object of attributes.</summary>
    public bool TryLoadTuple(ref JsonWalker json)
    {
        Reset(json.Line);
        for (var place = 0; json.Next() is not JsonTokenType.EndArray and var kind; place++)
        {
            if (place > 2) return false;
            var name = place == 0 ? "source"u8 : place == 1 ? "target"u8 : "weight"u8;
            if (place == 2 && kind == JsonTokenType.StartObject) Add(ref json, isOuter: false);
            else properties.Add((Keep(name), Keep(json.Value()), kind, json.Line));
        }

        return Count >= 2;
    }

    void Reset(int line)
    {
        properties.Clear();
        length = 0;
        Line = line;
        IsWrapped = false;
    }

    void Add(ref JsonWalker json, bool isOuter)
    {
        var outer = 0;
        IsWrapped |= !isOuter;
        while (json.NextProperty(out var name))
        {
            var (kind, line) = (json.Kind, json.Line);
            if (isOuter && kind == JsonTokenType.StartObject && IsWrapper(name)) Add(ref json, isOuter: false);
            // Outer properties stand first, so that an attribute named "source" is never taken for the end.
            else properties.Insert(isOuter ? outer++ : Count, (Keep(name), Keep(json.Value()), kind, line));
        }
    }

    static bool IsWrapper(ReadOnlySpan<byte> name) =>
        name.SequenceEqual("data"u8) || name.SequenceEqual("attributes"u8) || name.SequenceEqual("metadata"u8);

    Range Keep(ReadOnlySpan<byte> bytes)
    {
        if (length + bytes.Length > text.Length) Array.Resize(ref text, length + bytes.Length + text.Length);
        bytes.CopyTo(text.AsSpan(length));
        return length..(length += bytes.Length);
    }
}
