namespace Congest.Graphs;

static class MetisWriter
{
    public static void Write(Graph graph, Stream stream)
    {
        var weighted = graph.Edges.Any(edge => edge.Weight != 1);
        using var writer = new StreamWriter(stream, bufferSize: 1 << 16, leaveOpen: true);
        writer.Write($"{graph.NodeCount} {graph.EdgeCount}{(weighted ? " 1" : "")}\n");
        for (var node = 0; node < graph.NodeCount; node++)
        {
            var neighbours = graph.Neighbours(node);
            for (var at = 0; at < neighbours.Length; at++)
            {
                if (at > 0) writer.Write(' ');
                writer.Write(neighbours[at] + 1);
                if (weighted) writer.Write($" {graph.Weights(node)[at]}");
            }

            writer.Write('\n');
        }
    }
}
