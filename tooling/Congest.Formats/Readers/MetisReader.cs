using System.Text;

namespace Congest.Graphs;

/// <summary>METIS: a header, then a line for each node with its neighbours. A blank line is a node with none.</summary>
sealed class MetisReader(Reading file, MetisHeader header, int nodeCount)
{
    const string OrAnEdgeList = "If this is a list of edges, use --format edgelist";

    // Both ends list an edge. The first adds a hash of it to the second's balance, which the second's line must clear.
    readonly ulong[] balance = new ulong[nodeCount];
    int loops;

    public static void Read(Reading file)
    {
        var lines = new Lines(file.Text);
        if (!lines.NextContent("%"u8, out var first) || !MetisHeader.TryParse(first, out var header))
        {
            throw file.Error(lines.Number, $"{Excerpt.Of(first)} is not a METIS header, \"nodes edges [fmt [ncon]]\"",
                "Correct it: fmt is up to three digits of 0 or 1, and ncon needs a middle digit of 1");
        }

        var headerLine = lines.Number;
        var reader = new MetisReader(file, header, file.NumberNodes(header.Nodes, headerLine));
        file.UseUnnamedWeights("the number after each neighbour");
        (file.Format, file.IsDirected) = (GraphFormat.Metis, false);
        file.Edges.Reserve(header.Edges, file.Text.Count);
        var node = 0;
        while (lines.Next(out var line))
        {
            if (line is [(byte)'%', ..]) continue;
            if (node < header.Nodes) reader.ReadNode(node++, line, lines.Number);
            else if (!line.IsEmpty) throw TooManyLines(file, header, lines.Number);
        }

        if (node < header.Nodes) throw file.WrongCount(headerLine, header.Nodes, node, "nodes, a line each");
        if (header.Edges != file.Edges.Count && header.Edges != file.Edges.Count - reader.loops)
            throw file.WrongCount(headerLine, header.Edges, file.Edges.Count, "edges");
    }

    static GraphFileException TooManyLines(Reading file, MetisHeader header, int line) =>
        file.Error(line, $"the METIS header promises {header.Nodes} nodes, and this line would be one more",
            "Correct the header, or remove blank lines: each is a node. " + OrAnEdgeList);

    static ulong Hash(int node, DecimalWeight weight) =>
        SplitMix.Mix(SplitMix.Mix((ulong)node << 16 | (ushort)weight.Exponent) + weight.Digits);

    void ReadNode(int node, ReadOnlySpan<byte> text, int line)
    {
        var words = SkipNodeFields(text, line);
        if (file.Kept is not null) DescribeNode(node, new Words(text));
        while (NextNeighbour(ref words, line, out var neighbour, out var weight))
        {
            if (neighbour < node)
            {
                balance[node] -= Hash(neighbour, weight ?? DecimalWeight.One);
                continue;
            }

            if (neighbour == node) loops++;
            else balance[neighbour] += Hash(node, weight ?? DecimalWeight.One);
            file.AddEdge(node, neighbour, weight, line);
        }

        if (balance[node] != 0) throw Disagreement(node, text, line);
    }

    void DescribeNode(int node, Words words)
    {
        if (header.HasNodeSizes) file.Nodes.Offer("size"u8, words.Next());
        for (var weight = 1; weight <= header.NodeFields - (header.HasNodeSizes ? 1 : 0); weight++)
            file.Nodes.Offer(Encoding.UTF8.GetBytes(weight == 1 ? "weight" : $"weight{weight}"), words.Next());
        file.Nodes.Commit(node);
    }

    Words SkipNodeFields(ReadOnlySpan<byte> text, int line)
    {
        var words = new Words(text);
        for (var field = 0; field < header.NodeFields; field++)
        {
            if (DecimalWeight.IsNumber(words.Next())) continue;
            throw file.Error(line, $"the header's fmt puts {header.NodeFields} numbers before a node's neighbours, " +
                "and this line lacks them", "Correct the line or the header");
        }

        return words;
    }

    bool NextNeighbour(ref Words words, int line, out int neighbour, out DecimalWeight? weight)
    {
        (neighbour, weight) = (0, null);
        var word = words.Next();
        if (word.IsEmpty) return false;
        neighbour = file.NumberedNode(word, line);
        if (!header.HasEdgeWeights) return true;
        word = words.Next();
        if (word.IsEmpty)
            throw file.Error(line, $"neighbour {neighbour + 1} has no weight", Reading.CutShort + ", or correct fmt");
        weight = file.Weight(word, line);
        return true;
    }

    GraphFileException Disagreement(int node, ReadOnlySpan<byte> text, int line)
    {
        var difference = new SortedDictionary<int, ulong>();
        var ends = file.Edges.Ends;
        for (var edge = 0; edge < file.Edges.Count; edge++)
        {
            var from = ends[2 * edge];
            if (ends[2 * edge + 1] == node && from < node)
                difference[from] = difference.GetValueOrDefault(from) + Hash(from, file.Edges.Weight(edge));
        }

        var words = SkipNodeFields(text, line);
        while (NextNeighbour(ref words, line, out var to, out var weight))
        {
            if (to < node) difference[to] = difference.GetValueOrDefault(to) - Hash(to, weight ?? DecimalWeight.One);
        }

        var other = difference.First(entry => entry.Value != 0).Key;
        return file.Error(line, $"nodes {other + 1} and {node + 1} disagree about the edge between them",
            "In METIS both ends list an edge, with one weight, and a blank line is a node. " + OrAnEdgeList);
    }
}
