using System.Globalization;
using System.Text;
using Congest.Graphs;

namespace Congest.Cli;

/// <summary>Spells things for people.</summary>
static class Show
{
    const int MostNodes = 12, MostEdges = 12, LongestLabel = 60;

    /// <summary>Text from a file, with anything that could drive or reorder a terminal spelled out.</summary>
    public static string Text(string text)
    {
        var shown = new StringBuilder(text.Length);
        foreach (var next in text)
        {
            if (char.IsControl(next) || next is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069'))
                shown.Append("\\u").Append(((int)next).ToString("x4", CultureInfo.InvariantCulture));
            else
                shown.Append(next);
        }

        return shown.ToString();
    }

    public static string Number(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string thing) => $"{Number(count)} {thing}{(count == 1 ? "" : "s")}";

    public static string Size(Input input) =>
        $"{Text(input.Name)}: {Count(input.Graph.NodeCount, "node")}, {Count(input.Graph.EdgeCount, "edge")}";

    public static string Nodes(Graph graph, IReadOnlyList<int> nodes) =>
        string.Join(", ", nodes.Take(MostNodes).Select(node => Label(graph, node))) +
            Rest(", ", nodes.Count - MostNodes);

    /// <summary>An edge a line.</summary>
    public static string Edges(Input input, List<Edge> edges) => edges.Count == 0 ? "none" :
        string.Join('\n', edges.Take(MostEdges).Select(edge =>
            $"{Label(input.Graph, edge.From)} -- {Label(input.Graph, edge.To)}  ({input.Scale.Format(edge.Weight)})")) +
        Rest("\n", edges.Count - MostEdges);

    static string Rest(string separator, int count) =>
        count > 0 ? $"{separator}and {Number(count)} more (--json lists all)" : "";

    static string Label(Graph graph, int node)
    {
        var label = graph.Label(node);
        if (label.Length > LongestLabel) label = label[..LongestLabel] + "...";
        return Text(label.Contains(',') ? $"\"{label}\"" : label);
    }
}
