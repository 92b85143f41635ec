using System.Text;

namespace Congest.Graphs;

/// <summary>
/// DIMACS: a line <c>p problem n m</c>, then a line <c>e u v [w]</c> or <c>a u v [w]</c> for each edge.
/// </summary>
static class DimacsReader
{
    public static bool Matches(ReadOnlySpan<byte> text)
    {
        var lines = new Lines(text);
        if (!lines.NextContent("c%#"u8, out var line)) return false;
        var words = new Words(line);
        if (!words.Next().SequenceEqual("p"u8)) return false;
        var problem = Problem(words.Next());
        return IsSupported(problem) || problem is "min" or "asn" or "cnf";
    }

    public static void Read(Reading file)
    {
        var lines = new Lines(file.Text);
        lines.NextContent("c%#"u8, out var line);
        var headerLine = lines.Number;
        var promised = ReadHeader(file, line, headerLine);
        file.UseUnnamedWeights("the number after each edge's ends");
        file.Edges.Reserve(promised, file.Text.Count);
        while (lines.NextContent("c%#"u8, out line))
        {
            var words = new Words(line);
            var kind = words.Next();
            // Sources, sinks, node weights, coordinates and the generator's parameters have no bearing on a cut.
            if (kind is [(byte)'n' or (byte)'v' or (byte)'d' or (byte)'x']) continue;
            if (kind is not [(byte)'e' or (byte)'a']) throw NotAnEdge(file, line, lines.Number);
            var from = file.NumberedNode(words.Next(), lines.Number);
            var to = file.NumberedNode(words.Next(), lines.Number);
            file.AddEdge(from, to, file.Weight(words.Next(), lines.Number), lines.Number);
            if (!words.Next().IsEmpty) throw NotAnEdge(file, line, lines.Number);
        }

        if (file.Edges.Count < promised) throw file.WrongCount(headerLine, promised, file.Edges.Count, "edges");
        if (file.Edges.Count > promised)
            file.Note($"The header counts {promised} edges, but the file lists {file.Edges.Count}. All were read.");
    }

    static long ReadHeader(Reading file, ReadOnlySpan<byte> text, int line)
    {
        var words = new Words(text);
        var isHeader = words.Next().SequenceEqual("p"u8);
        var problem = Problem(words.Next());
        if (!isHeader || !words.NextCount(out var nodes) || !words.NextCount(out var edges))
        {
            throw file.Error(line, $"{Excerpt.Of(text)} is not a DIMACS header, \"p edge nodes edges\"",
                "Put one before the edges, or name the format with --format");
        }

        if (!IsSupported(problem))
        {
            throw file.Error(line, $"the DIMACS problem {Excerpt.Of(problem)} is not edge, col, sp, max or cut",
                "Convert the file to one of those, or to a list of edges");
        }

        file.NumberNodes(nodes, line);
        return edges;
    }

    static string Problem(ReadOnlySpan<byte> word) => Encoding.UTF8.GetString(word).ToLowerInvariant();

    static bool IsSupported(string problem) => problem is "edge" or "edges" or "col" or "sp" or "max" or "cut";

    static GraphFileException NotAnEdge(Reading file, ReadOnlySpan<byte> text, int line) =>
        file.Error(line, $"{Excerpt.Of(text)} is not a DIMACS edge, \"e from to [weight]\" or \"a from to [weight]\"",
            "Correct the line, or make it a comment by starting it with c");
}
