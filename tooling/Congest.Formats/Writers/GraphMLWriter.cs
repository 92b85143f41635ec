using System.Text;
using System.Xml;

namespace Congest.Graphs;

static class GraphMLWriter
{
    const string Namespace = "http://graphml.graphdrawing.org/xmlns";

    public static void Write(Graph graph, Stream stream)
    {
        var labels = WrittenLabels.Of(graph, "GraphML",
            label => label.All(next => XmlConvert.IsXmlChar(next) || char.IsSurrogate(next)));
        var weighted = graph.Edges.Any(edge => edge.Weight != 1);
        using var xml = XmlWriter.Create(stream,
            new XmlWriterSettings { Indent = true, NewLineChars = "\n", Encoding = new UTF8Encoding(false) });
        xml.WriteStartElement("graphml", Namespace);
        if (weighted)
        {
            Start(xml, "key", ("id", "weight"), ("for", "edge"), ("attr.name", "weight"), ("attr.type", "long"));
            xml.WriteEndElement();
        }

        Start(xml, "graph", ("edgedefault", "undirected"));
        foreach (var label in labels)
        {
            Start(xml, "node", ("id", label));
            xml.WriteEndElement();
        }

        foreach (var (from, to, weight) in graph.Edges)
        {
            Start(xml, "edge", ("source", labels[from]), ("target", labels[to]));
            if (weighted)
            {
                Start(xml, "data", ("key", "weight"));
                xml.WriteValue(weight);
                xml.WriteEndElement();
            }

            xml.WriteEndElement();
        }

        xml.WriteEndElement();
        xml.WriteEndElement();
        xml.WriteWhitespace("\n");
    }

    static void Start(XmlWriter xml, string element, params ReadOnlySpan<(string, string)> attributes)
    {
        xml.WriteStartElement(element, Namespace);
        foreach (var (name, value) in attributes) xml.WriteAttributeString(name, value);
    }
}
