using System.Text;

namespace Congest.Graphs;

/// <summary>
/// DIMACS: a line <c>p problem n m</c>, then a line <c>e u v [w]</c> or <c>a u v [w]</c> for each edge. The PACE
/// challenges leave out the letter.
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
        return IsSupported(problem) || problem is "min" or "asn" or "cnf" ||
            (problem.All(char.IsAsciiLetter) && words.NextCount(out _) && words.NextCount(out _) &&
                lines.NextContent("c%#"u8, out line) && char.IsAsciiDigit((char)line[0]));
    }

    public static void Read(Reading file)
    {
        var lines = new Lines(file.Text);
        lines.NextContent("c%#"u8, out var line);
        var headerLine = lines.Number;
        var (problem, promised) = ReadHeader(file, line, headerLine);
        if (MentionsNodeZero(lines)) file.FirstNumber = 0;
        if (file.FirstNumber == 0) file.Note("The nodes are numbered from 0, not from 1.");
        List<string> terminals = [];
        file.UseUnnamedWeights("the number after each edge's ends");
        file.Edges.Reserve(promised, file.Text.Count);
        while (lines.NextContent("c%#"u8, out line))
        {
            var words = new Words(line);
            var kind = words.Next();
            if (kind is [(byte)'n']) DescribeNode(file, words, terminals);
            // Sources, sinks, node weights, coordinates and the generator's parameters have no bearing on a cut.
            if (kind is [(byte)'n' or (byte)'v' or (byte)'d' or (byte)'x']) continue;
            if (IsPace(problem) && Words.TryCount(kind, out _)) words = new Words(line);
            else if (kind is not [(byte)'e' or (byte)'a']) throw NotAnEdge(file, line, lines.Number);
            var from = file.NumberedNode(words.Next(), lines.Number);
            var to = file.NumberedNode(words.Next(), lines.Number);
            file.AddEdge(from, to, file.Weight(words.Next(), lines.Number), lines.Number, kind is [(byte)'a']);
            if (!words.Next().IsEmpty) throw NotAnEdge(file, line, lines.Number);
        }

        if (file.Edges.Count < promised) throw file.WrongCount(headerLine, promised, file.Edges.Count, "edges");
        if (file.Edges.Count > promised)
            file.Note($"The header counts {promised} edges, but the file lists {file.Edges.Count}. All were read.");
        if (problem == "max")
        {
            var named = terminals.Count > 0 ? ", with " + string.Join(" and ", terminals) : "";
            file.Note($"This is a flow problem{named}. " +
                "A minimum cut here is the global one, not the one between the source and the sink.");
        }
    }

    // Few files have a word "0" at all, and a search for one is much faster than a second reading.
    static bool MentionsNodeZero(Lines lines)
    {
        if (lines.Rest.IndexOf(" 0"u8) < 0 && lines.Rest.IndexOf("\t0"u8) < 0 && lines.Rest.IndexOf("\n0"u8) < 0 &&
            lines.Rest is not [(byte)'0', ..])
        {
            return false;
        }

        while (lines.NextContent("c%#nvdx"u8, out var line))
        {
            var words = new Words(line.TrimStart("ea"u8));
            if (words.Next() is [(byte)'0'] || words.Next() is [(byte)'0']) return true;
        }

        return false;
    }

    static void DescribeNode(Reading file, Words words, List<string> terminals)
    {
        if (!words.NextCount(out var number) || number - file.FirstNumber >= file.NumberedNodes) return;
        var value = words.Next();
        if (value is [(byte)'s' or (byte)'t'] && terminals.Count < 2)
            terminals.Add($"the {(value[0] == 's' ? "source" : "sink")} {number}");
        file.Nodes.Offer("value"u8, value);
        file.Nodes.Commit((int)number - file.FirstNumber);
    }

    static (string Problem, long Edges) ReadHeader(Reading file, ReadOnlySpan<byte> text, int line)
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
            throw file.Error(line, $"the DIMACS problem {Excerpt.Of(problem)} is not edge, col, sp, max, cut or tw",
                "Convert the file to one of those, or to a list of edges");
        }

        file.NumberNodes(nodes, line);
        return (problem, edges);
    }

    static string Problem(ReadOnlySpan<byte> word) => Encoding.UTF8.GetString(word).ToLowerInvariant();

    static bool IsSupported(string problem) =>
        problem is "edge" or "edges" or "col" or "sp" or "max" or "cut" || IsPace(problem);

    static bool IsPace(string problem) => problem is "tw" or "td" or "tdp" or "cep" or "tww" or "ds";

    static GraphFileException NotAnEdge(Reading file, ReadOnlySpan<byte> text, int line) =>
        file.Error(line, $"{Excerpt.Of(text)} is not a DIMACS edge, \"e from to [weight]\" or \"a from to [weight]\"",
            "Correct the line, or make it a comment by starting it with c");
}
