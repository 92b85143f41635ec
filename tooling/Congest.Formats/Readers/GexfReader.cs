using System.Text;

namespace Congest.Graphs;

/// <summary>GEXF, as Gephi and NetworkX write it. Hierarchies are flattened, and time is ignored.</summary>
sealed class GexfReader(Reading file, XmlWalker xml)
{
    readonly DeclaredNodes nodes = new(file);
    readonly EdgeAttributes attributes = new(file);
    readonly Dictionary<string, Key> nodeKeys = [], edgeKeys = [];

    // The values of the edge that is being read. Any attribute may have several, for different times.
    readonly Dictionary<string, string> values = [];
    int graphs;

    public static void Read(Reading file) => XmlWalker.Read(file, "GEXF", xml => new GexfReader(file, xml).ReadRoot());

    void ReadRoot()
    {
        file.EndNames = ("source", "target");
        ReadChildren();
        nodes.Finish();
        attributes.Finish();
    }

    void ReadChildren()
    {
        for (var depth = xml.Enter(); xml.NextChild(depth);)
        {
            if (xml.Name == "graph") ReadGraph();
            else if (xml.Name is "nodes" or "edges") ReadChildren();
            else if (xml.Name == "attributes") ReadKeys(xml["class"] == "edge" ? edgeKeys : nodeKeys);
            else if (xml.Name == "node") ReadNode();
            else if (xml.Name == "edge") ReadEdge();
        }
    }

    void ReadGraph()
    {
        graphs++;
        if (graphs > 1) throw xml.SecondGraph();
        file.IsDirected = xml["defaultedgetype"] == "directed";
        if (xml["mode"] == "dynamic") file.Note("Time is ignored: the graph has every edge that exists at any time.");
        ReadChildren();
    }

    void ReadKeys(Dictionary<string, Key> keys)
    {
        for (var depth = xml.Enter(); xml.NextChild(depth);)
        {
            var id = xml.Required("id");
            var key = keys[id] = new Key(Encoding.UTF8.GetBytes(xml["title"] ?? id), null);
            for (var inner = xml.Enter(); xml.NextChild(inner);)
            {
                if (xml.Name == "default") keys[id] = key with { Default = xml.ReadText() };
            }
        }
    }

    void ReadNode()
    {
        var node = nodes.Declare(xml.Utf8(xml.Required("id")), xml.Line);
        if (xml["pid"] is { } parent) file.Nodes.Boxes.Add(nodes.Use(xml.Utf8(parent), xml.Line));
        foreach (var key in nodeKeys.Values) file.Nodes.Offer(key.Name, xml.Utf8(key.Default));
        file.Nodes.Offer("label"u8, xml.Utf8(xml["label"]));
        for (var depth = xml.Enter(); xml.NextChild(depth);)
        {
            if (xml.Name == "attvalues")
            {
                for (var inner = xml.Enter(); xml.NextChild(inner);)
                    file.Nodes.Offer(KeyName(nodeKeys), xml.Utf8(xml["value"]));
            }
            else if (xml.Name is "nodes" or "edges")
            {
                file.Nodes.Commit(node);
                file.Nodes.Boxes.Add(node);
                ReadChildren();
            }
        }

        file.Nodes.Commit(node);
    }

    void ReadEdge()
    {
        var line = xml.Line;
        var from = nodes.Use(xml.Utf8(xml.Required("source")), line);
        var to = nodes.Use(xml.Utf8(xml.Required("target")), line);
        bool? isDirected = xml["type"] is { } type ? type == "directed" : null;
        foreach (var key in edgeKeys.Values) attributes.Offer(key.Name, xml.Utf8(key.Default), line);
        if (xml["label"] is { } label) attributes.Offer("label"u8, xml.Utf8(label), line);
        if (xml["weight"] is { } weight) attributes.Offer("weight"u8, xml.Utf8(weight), line);
        values.Clear();
        for (var depth = xml.Enter(); xml.NextChild(depth);)
        {
            if (xml.Name == "attvalues") ReadEdgeValues();
        }

        file.AddEdge(from, to, attributes.Take(), line, isDirected);
    }

    void ReadEdgeValues()
    {
        for (var depth = xml.Enter(); xml.NextChild(depth);)
        {
            var name = KeyName(edgeKeys);
            var value = xml["value"] ?? "";
            attributes.Offer(name, xml.Utf8(value), xml.Line);
            if (!attributes.IsWeight(name) || !Changes(Encoding.UTF8.GetString(name), value)) continue;
            attributes.Reject(file.Error(xml.Line, "this edge has other weights at other times",
                "Export one moment of the graph, or use --unweighted"));
        }
    }

    bool Changes(string name, string value) => !values.TryAdd(name, value) && values[name] != value;

    // Version 1.0 says "id" where later ones say "for".
    byte[] KeyName(Dictionary<string, Key> keys)
    {
        var id = xml["id"] ?? xml.Required("for");
        return keys.GetValueOrDefault(id)?.Name ?? Encoding.UTF8.GetBytes(id);
    }

    sealed record Key(byte[] Name, string? Default);
}
