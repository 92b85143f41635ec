using System.Text;
using System.Xml;

namespace Congest.Graphs;

/// <summary>GraphML. Nested graphs are flattened, and neither a DTD nor an entity is ever resolved.</summary>
sealed class GraphMLReader(Reading file, XmlReader xml, int linesSkipped)
{
    readonly DeclaredNodes nodes = new(file);
    readonly EdgeAttributes attributes = new(file);
    readonly Dictionary<string, byte[]> keyNames = [];
    readonly List<(byte[] Name, string Value, int Line)> edgeDefaults = [];
    byte[] scratch = new byte[256];
    string graphMLNamespace = "";
    int graphs;

    int Line => ((IXmlLineInfo)xml).LineNumber + linesSkipped;

    public static void Read(Reading file)
    {
        var blank = file.Text.AsSpan().IndexOfAnyExcept(" \t\n"u8);
        var linesSkipped = file.Text.AsSpan(0, blank).Count((byte)'\n');
        var text = file.Text[blank..];
        try
        {
            // Given a TextReader, the parser ignores the declared encoding, which the text no longer has.
            using var xml = XmlReader.Create(new StreamReader(new MemoryStream(text.Array!, text.Offset, text.Count)),
                new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, CloseInput = true });
            new GraphMLReader(file, xml, linesSkipped).ReadDocument();
        }
        catch (XmlException fault)
        {
            var cause = fault.Message.Split(" Line ")[0].TrimEnd('.');
            throw file.Error(fault.LineNumber + linesSkipped, $"the XML is malformed: {Excerpt.Shorten(cause, 200)}",
                "Correct it, or export the file again if it was cut short");
        }
    }

    void ReadDocument()
    {
        xml.MoveToContent();
        if (xml.LocalName != "graphml")
            throw file.Error(Line, $"this is {Excerpt.Of(xml.LocalName)}, not GraphML", "Export the graph as GraphML");
        graphMLNamespace = xml.NamespaceURI;
        ReadChildren();
        while (xml.Read())
        {
            // The parser objects to anything that follows the root, such as a second document.
        }

        nodes.Finish();
        attributes.Finish();
    }

    void ReadChildren()
    {
        for (var depth = Enter(); NextChild(depth);)
        {
            switch (xml.LocalName)
            {
                case "key":
                    ReadKey();
                    break;
                case "graph" when xml.Depth == 1 && graphs++ > 0:
                    throw file.Error(Line, "a second graph begins here", "Save each in a file of its own");
                case "graph":
                    ReadChildren();
                    break;
                case "node":
                    nodes.Declare(Utf8(Required("id")), Line);
                    ReadChildren();
                    break;
                case "edge":
                    ReadEdge();
                    break;
                case "hyperedge" or "locator":
                    throw file.Error(Line, $"a <{xml.LocalName}> cannot be read",
                        "Replace it by plain nodes and edges");
            }
        }
    }

    void ReadKey()
    {
        var id = Required("id");
        var name = keyNames[id] = Encoding.UTF8.GetBytes(xml.GetAttribute("attr.name") ?? id);
        var isForEdges = xml.GetAttribute("for") is null or "edge" or "all";
        for (var depth = Enter(); NextChild(depth);)
        {
            if (isForEdges && xml.LocalName == "default") edgeDefaults.Add((name, ReadText(), Line));
        }
    }

    void ReadEdge()
    {
        var line = Line;
        int from = nodes.Use(Utf8(Required("source")), line), to = nodes.Use(Utf8(Required("target")), line);
        foreach (var (name, value, at) in edgeDefaults) attributes.Offer(name, Utf8(value), at);
        // Not in the specification, but people write it.
        if (xml.GetAttribute("weight") is { } inline) attributes.Offer("weight"u8, Utf8(inline), line);
        for (var depth = Enter(); NextChild(depth);)
        {
            if (xml.LocalName == "graph")
                throw file.Error(Line, "a graph inside an edge cannot be read", "Move it out");
            if (xml.LocalName != "data") continue;
            var key = Required("key");
            var name = keyNames.GetValueOrDefault(key) ?? throw file.Error(Line,
                $"no <key> before this line has the id {Excerpt.Of(key)}", "Declare it before the graph");
            attributes.Offer(name, Utf8(ReadText()), Line);
        }

        file.AddEdge(from, to, attributes.Take(), line);
    }

    /// <summary>The depth of the current element, or null if it is empty.</summary>
    int? Enter() => xml.IsEmptyElement ? null : xml.Depth;

    bool NextChild(int? depth)
    {
        while (NextWithin(depth))
        {
            if (xml.NodeType == XmlNodeType.Element && xml.Depth == depth + 1 &&
                (xml.NamespaceURI == graphMLNamespace || xml.Prefix.Length == 0))
            {
                return true;
            }
        }

        return false;
    }

    bool NextWithin(int? depth)
    {
        if (depth is null || !xml.Read()) return false;
        if (xml.Depth > Limits.Nesting) throw file.OverLimit(Line, "the depth of nesting", Limits.Nesting);
        return xml.Depth > depth;
    }

    string ReadText()
    {
        var text = "";
        for (var depth = Enter(); NextWithin(depth);)
        {
            if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA && text.Length < Limits.LabelBytes)
                text += xml.Value;
        }

        return text;
    }

    string Required(string attribute) => xml.GetAttribute(attribute) ??
        throw file.Error(Line, $"this <{xml.LocalName}> has no {attribute}", "Give it one");

    /// <summary>Valid until the next call.</summary>
    ReadOnlySpan<byte> Utf8(string text)
    {
        if (scratch.Length < 3L * text.Length) scratch = new byte[Encoding.UTF8.GetByteCount(text) + 256];
        return scratch.AsSpan(0, Encoding.UTF8.GetBytes(text, scratch));
    }
}
