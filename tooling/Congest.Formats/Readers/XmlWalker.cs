using System.Text;
using System.Xml;

namespace Congest.Graphs;

/// <summary>Walks through the elements of an XML file. Neither a DTD nor an entity is ever resolved.</summary>
sealed class XmlWalker(Reading file, XmlReader xml, int linesSkipped)
{
    byte[] scratch = new byte[256];
    string rootNamespace = "";

    public int Line => ((IXmlLineInfo)xml).LineNumber + linesSkipped;

    public string Name => xml.LocalName;

    public int Depth => xml.Depth;

    public string? this[string attribute] => xml.GetAttribute(attribute);

    /// <summary>Calls a reader with the walker on the root element, which must have the format's name.</summary>
    public static void Read(Reading file, string format, Action<XmlWalker> readRoot)
    {
        var blank = file.Text.AsSpan().IndexOfAnyExcept(" \t\n"u8);
        var linesSkipped = file.Text.AsSpan(0, blank).Count((byte)'\n');
        try
        {
            using var xml = Open(file);
            var walker = new XmlWalker(file, xml, linesSkipped);
            walker.MoveToRoot(format);
            readRoot(walker);
            while (xml.Read())
            {
                // The parser objects to anything that follows the root, such as a second document.
            }
        }
        catch (XmlException fault)
        {
            var cause = fault.Message.Split(" Line ")[0].TrimEnd('.');
            throw file.Error(fault.LineNumber + linesSkipped, $"the XML is malformed: {Excerpt.Shorten(cause, 200)}",
                "Correct it, or export the file again if it was cut short");
        }
    }

    /// <summary>The name of the root element, or null if the file is malformed before it.</summary>
    public static string? RootName(Reading file)
    {
        try
        {
            using var xml = Open(file);
            xml.MoveToContent();
            return xml.LocalName;
        }
        catch (XmlException)
        {
            return null;
        }
    }

    /// <summary>The depth of the current element, or null if it is empty.</summary>
    public int? Enter() => xml.IsEmptyElement ? null : xml.Depth;

    /// <summary>Moves to the next child of the element that was entered, passing over other namespaces.</summary>
    public bool NextChild(int? depth)
    {
        while (NextWithin(depth))
        {
            if (xml.NodeType == XmlNodeType.Element && xml.Depth == depth + 1 &&
                (xml.NamespaceURI == rootNamespace || xml.Prefix.Length == 0))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The text within the current element, or within the first element of some name in it.</summary>
    public string ReadText(string? within = null)
    {
        var (text, isWanted) = ("", within is null);
        for (var depth = Enter(); NextWithin(depth);)
        {
            if (xml.NodeType == XmlNodeType.Element && within is not null)
                isWanted = xml.LocalName == within && text.Length == 0;
            if (isWanted && xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA && text.Length < Limits.LabelBytes)
                text += xml.Value;
        }

        return text;
    }

    public string Required(string attribute) => xml.GetAttribute(attribute) ??
        throw file.Error(Line, $"this <{xml.LocalName}> has no {attribute}", "Give it one");

    /// <summary>Valid until the next call.</summary>
    public ReadOnlySpan<byte> Utf8(string? text)
    {
        if (text is null) return [];
        if (scratch.Length < 3L * text.Length) scratch = new byte[Encoding.UTF8.GetByteCount(text) + 256];
        return scratch.AsSpan(0, Encoding.UTF8.GetBytes(text, scratch));
    }

    public GraphFileException SecondGraph() =>
        file.Error(Line, "a second graph begins here", "Save each in a file of its own");

    // Given a TextReader, the parser ignores the declared encoding, which the text no longer has.
    static XmlReader Open(Reading file)
    {
        var text = file.Text[file.Text.AsSpan().IndexOfAnyExcept(" \t\n"u8)..];
        return XmlReader.Create(new StreamReader(new MemoryStream(text.Array!, text.Offset, text.Count)),
            new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, CloseInput = true });
    }

    void MoveToRoot(string format)
    {
        xml.MoveToContent();
        rootNamespace = xml.NamespaceURI;
        if (xml.LocalName.Equals(format, StringComparison.OrdinalIgnoreCase)) return;
        var found = xml.LocalName switch
        {
            "graph" => "XGMML",
            "gxl" => "GXL",
            "network" when rootNamespace.Contains("sndlib", StringComparison.Ordinal) => "SNDlib's XML",
            "osm" => "an OpenStreetMap extract",
            "html" => "a web page",
            "svg" or "mxfile" => "a drawing",
            var other => Excerpt.Of(other),
        };
        throw file.Error(Line, $"this is {found}, not {format}", "Export the graph as GraphML or GEXF");
    }

    bool NextWithin(int? depth)
    {
        if (depth is null || !xml.Read()) return false;
        if (xml.Depth > Limits.Nesting) throw file.OverLimit(Line, "the depth of nesting", Limits.Nesting);
        return xml.Depth > depth;
    }
}
