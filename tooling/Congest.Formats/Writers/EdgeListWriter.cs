namespace Congest.Graphs;

/// <summary>
/// Writes an edge a line, under the comments of a SNAP file, which let a reader see that it is whole.
/// </summary>
static class EdgeListWriter
{
    const string Format = "An edge list";

    public static void Write(Graph graph, Stream stream)
    {
        var labels = WrittenLabels.Of(graph, Format, label => label.Length > 0 && !label.Any(char.IsControl));
        for (var node = 0; node < labels.Length; node++)
        {
            if (graph.Neighbours(node).IsEmpty)
                throw WrittenLabels.Refusal(Format, $"it cannot hold {Excerpt.Of(labels[node])}, a node with no edges");
            if (!labels[node].All(next => char.IsLetterOrDigit(next) || next is '_' or '-' or '.'))
                labels[node] = $"\"{labels[node].Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
        }

        var weighted = graph.Edges.Any(edge => edge.Weight != 1);
        using var writer = new StreamWriter(stream, bufferSize: 1 << 16, leaveOpen: true);
        writer.Write($"# Nodes: {graph.NodeCount} Edges: {graph.EdgeCount}\n");
        writer.Write(weighted ? "# source target weight\n" : "# source target\n");
        foreach (var (from, to, weight) in graph.Edges)
            writer.Write(weighted ? $"{labels[from]} {labels[to]} {weight}\n" : $"{labels[from]} {labels[to]}\n");
    }
}
