using System.Text;

namespace Congest.Graphs;

/// <summary>GraphML, with the labels and groups of yEd. Nested graphs are flattened.</summary>
sealed class GraphMLReader(Reading file, XmlWalker xml)
{
    readonly DeclaredNodes nodes = new(file);
    readonly EdgeAttributes attributes = new(file);
    readonly Dictionary<string, Key> keys = [];
    readonly List<(byte[] Name, string Value, int Line)> edgeDefaults = [], nodeDefaults = [];
    int graphs;

    public static void Read(Reading file) =>
        XmlWalker.Read(file, "GraphML", xml => new GraphMLReader(file, xml).ReadRoot());

    void ReadRoot()
    {
        file.EndNames = ("source", "target");
        ReadChildren(isDirected: null);
        nodes.Finish();
        attributes.Finish();
    }

    void ReadChildren(bool? isDirected)
    {
        if (xml["edgedefault"] is { } stated) isDirected = stated == "directed";
        for (var depth = xml.Enter(); xml.NextChild(depth);) ReadElement(isDirected);
    }

    void ReadElement(bool? isDirected)
    {
        switch (xml.Name)
        {
            case "key":
                ReadKey();
                break;
            case "graph" when xml.Depth == 1 && graphs++ > 0:
                throw xml.SecondGraph();
            case "graph":
                ReadChildren(isDirected);
                break;
            case "node":
                ReadNode(isDirected);
                break;
            case "edge":
                ReadEdge(xml["directed"] is { } stated ? stated is "true" or "1" : isDirected);
                break;
            case "hyperedge" or "locator":
                throw file.Error(xml.Line, $"a <{xml.Name}> cannot be read", "Replace it by plain nodes and edges");
        }
    }

    void ReadKey()
    {
        var id = xml.Required("id");
        var drawnLabel = xml["yfiles.type"] switch
        {
            "nodegraphics" => "NodeLabel",
            "edgegraphics" => "EdgeLabel",
            _ => null,
        };
        var name = Encoding.UTF8.GetBytes(xml["attr.name"] ?? (drawnLabel is null ? id : "label"));
        keys[id] = new Key(name, drawnLabel);
        var domain = xml["for"] ?? "all";
        for (var depth = xml.Enter(); xml.NextChild(depth);)
        {
            if (xml.Name != "default") continue;
            var fallback = (name, xml.ReadText(), xml.Line);
            if (domain is "edge" or "all") edgeDefaults.Add(fallback);
            if (domain is "node" or "all" && !NodeAttributes.IsName(name)) nodeDefaults.Add(fallback);
        }
    }

    void ReadNode(bool? isDirected)
    {
        var node = nodes.Declare(xml.Utf8(xml.Required("id")), xml.Line);
        if (xml["yfiles.foldertype"] is not null) file.Nodes.Boxes.Add(node);
        foreach (var (name, value, _) in nodeDefaults) file.Nodes.Offer(name, xml.Utf8(value));
        for (var depth = xml.Enter(); xml.NextChild(depth);)
        {
            if (xml.Name != "data")
            {
                file.Nodes.Commit(node);
                if (xml.Name == "graph") file.Nodes.Boxes.Add(node);
                ReadElement(isDirected);
            }
            else if (xml["key"] is { } id && keys.TryGetValue(id, out var key) &&
                (file.Kept is not null || NodeAttributes.IsName(key.Name)))
            {
                file.Nodes.Offer(key.Name, xml.Utf8(xml.ReadText(key.DrawnLabel)));
            }
        }

        file.Nodes.Commit(node);
    }

    void ReadEdge(bool? isDirected)
    {
        var line = xml.Line;
        var from = nodes.Use(xml.Utf8(xml.Required("source")), line);
        var to = nodes.Use(xml.Utf8(xml.Required("target")), line);
        foreach (var (name, value, at) in edgeDefaults) attributes.Offer(name, xml.Utf8(value), at);
        // Not in the specification, but people write it.
        if (xml["weight"] is { } inline) attributes.Offer("weight"u8, xml.Utf8(inline), line);
        for (var depth = xml.Enter(); xml.NextChild(depth);)
        {
            if (xml.Name == "graph") throw file.Error(xml.Line, "a graph inside an edge cannot be read", "Move it out");
            if (xml.Name != "data") continue;
            var id = xml.Required("key");
            var key = keys.GetValueOrDefault(id) ?? throw file.Error(xml.Line,
                $"no <key> before this line has the id {Excerpt.Of(id)}", "Declare it before the graph");
            attributes.Offer(key.Name, xml.Utf8(xml.ReadText(key.DrawnLabel)), xml.Line);
        }

        file.AddEdge(from, to, attributes.Take(), line, isDirected);
    }

    /// <summary>In yEd's keys the value is a drawing, whose text stands in an element named DrawnLabel.</summary>
    sealed record Key(byte[] Name, string? DrawnLabel);
}
