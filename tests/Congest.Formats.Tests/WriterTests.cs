using System.Globalization;

namespace Congest.Formats.Tests;

public class WriterTests
{
    static readonly string[] AwkwardLabels =
    [
        "source", "target", "weight", "u", "v", "#tag", "%", "a b", "a,b", "a;b", "x|y", " padded ", "\"",
        "\"q\"", "(", "{", "<b>&amp;", "Köln", "😀", "007", "7", "graph", "e", "p", "*Vertices", "1.5", "//",
    ];

    [Theory]
    [InlineData(GraphFormat.EdgeList)]
    [InlineData(GraphFormat.Metis)]
    [InlineData(GraphFormat.GraphML)]
    public void What_is_written_reads_back_as_the_same_graph(GraphFormat format)
    {
        var random = new Random(2);
        for (var trial = 0; trial < 1500; trial++)
        {
            var (count, heaviest) = (random.Next(2, 9), new[] { 0, 3, 1L << 55 }[trial % 3]);
            long Weight() => heaviest == 0 ? 1 : random.NextInt64(heaviest);
            var edges = Enumerable.Range(0, random.Next(12))
                .Select(_ => (From: random.Next(count), To: random.Next(count)));
            if (format == GraphFormat.EdgeList)
                edges = edges.Concat(Enumerable.Range(1, count - 1).Select(to => (to - 1, to)));
            random.Shuffle(AwkwardLabels);
            var graph = Graph.FromEdges(count, edges.Select(edge => new Edge(edge.From, edge.To, Weight())))
                .WithLabels(format == GraphFormat.Metis || trial % 2 == 0
                    ? Enumerable.Range(1, count).Select(node => node.ToString(CultureInfo.InvariantCulture))
                    : AwkwardLabels.Take(count));

            using var stream = new MemoryStream();
            GraphFile.Write(graph, stream, format);
            Assert.Equal(graph.Spelled(), Files.Read(stream.ToArray()).Spelled());
        }
    }

    [Theory]
    [InlineData(GraphFormat.EdgeList, "b", "alone", "no edges")]
    [InlineData(GraphFormat.EdgeList, "b\nc", "d", "the label")]
    [InlineData(GraphFormat.GraphML, "b\0", "d", "the label")]
    [InlineData(GraphFormat.GraphML, "a", "d", "two nodes")]
    public void What_would_not_is_refused_before_a_byte_is_written(GraphFormat format, string b, string c, string cause)
    {
        using var stream = new MemoryStream();
        var graph = Graph.FromEdges(3, [new Edge(0, 1)]).WithLabels(["a", b, c]);
        Assert.Throws<GraphFileException>(() => GraphFile.Write(graph, stream, format)).Says(null, cause);
        Assert.Equal(0, stream.Length);
    }
}
