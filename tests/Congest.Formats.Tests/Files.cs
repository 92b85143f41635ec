using System.Text;

namespace Congest.Formats.Tests;

/// <summary>Reads text as a file, and spells the result so that a test can state it in one line.</summary>
static class Files
{
    public static int Trials(int usual) =>
        int.TryParse(Environment.GetEnvironmentVariable("CONGEST_FUZZ_TRIALS"), out var asked) ? asked : usual;

    public static GraphFile Read(string text, ReadOptions? options = null, string name = "input") =>
        Read(Encoding.UTF8.GetBytes(text), options, name);

    public static GraphFile Read(byte[] bytes, ReadOptions? options = null, string name = "input") =>
        GraphFile.Read(new MemoryStream(bytes), name, options);

    public static GraphFileException Refusal(string text, ReadOptions? options = null, string name = "input") =>
        Assert.Throws<GraphFileException>(() => Read(text, options, name));

    /// <summary>Such as "a-b:2 b-c:0.5 d": the edges in order of label, then the nodes that have none.</summary>
    public static string Spelled(this GraphFile file) => file.Graph.Spelled(file.Scale);

    public static string Spelled(this Graph graph, WeightScale scale = default)
    {
        var edges = graph.Edges.Select(edge =>
            string.Join('-', new[] { graph.Label(edge.From), graph.Label(edge.To) }.Order(StringComparer.Ordinal)) +
            ":" + scale.Format(edge.Weight));
        var alone = Enumerable.Range(0, graph.NodeCount).Where(node => graph.Neighbours(node).IsEmpty)
            .Select(graph.Label);
        return string.Join(' ', edges.Order(StringComparer.Ordinal).Concat(alone.Order(StringComparer.Ordinal)));
    }

    public static void HasNote(this GraphFile file, string part) =>
        Assert.Contains(file.Notes, note => note.Contains(part, StringComparison.Ordinal));

    public static void Says(this GraphFileException refusal, int? line, string part)
    {
        Assert.Contains(part, refusal.Message, StringComparison.Ordinal);
        Assert.Equal(line, refusal.Line);
    }
}
