using System.Text;

namespace Congest.Graphs;

/// <summary>Pajek: <c>*Vertices n</c>, then sections of edges, arcs, lists of either, or matrices.</summary>
sealed class PajekReader(Reading file)
{
    readonly bool hasVertices = Matches(file.Text);
    Section section = Section.Other;
    bool isDirected;
    int sectionLine;
    int verticesLine, verticesListed;

    // A two-mode network's matrix has a row for each node of the first mode and a column for each of the second.
    int firstMode;
    long cells;

    enum Section { Other, Vertices, Pairs, Lists, Matrix, NodeData }

    int Columns => file.NumberedNodes!.Value - firstMode;

    long CellsPromised => (long)Columns * (firstMode > 0 ? firstMode : Columns);

    /// <summary>Whether the network begins on one of the first lines, below a title or none.</summary>
    public static bool Matches(ReadOnlySpan<byte> text)
    {
        var lines = new Lines(text);
        for (var above = 0; above < TableHead.MostTitleRows && lines.NextContent("%#"u8, out var line); above++)
        {
            if (Words.StartsWith(line, "*vertices"u8) || (above == 0 && Words.StartsWith(line, "*network"u8)))
                return true;
        }

        return false;
    }

    public static void Read(Reading file)
    {
        var reader = new PajekReader(file);
        var lines = new Lines(file.Text);
        file.IsDirected = true; // For a matrix: the other sections say for themselves.
        file.UseUnnamedWeights("the number after each edge's ends");
        while (lines.NextContent("%#"u8, out var line))
        {
            if (line[0] == '*') reader.BeginSection(line, lines.Number);
            else reader.ReadLine(line, lines.Number);
        }

        reader.EndSection();
        if (file.Edges.Count == 0 && reader.section == Section.Vertices && reader.verticesListed > 0)
            throw file.Error(reader.verticesLine, "no *Edges or *Arcs follow the vertices", Reading.CutShort);
    }

    void BeginSection(ReadOnlySpan<byte> text, int line)
    {
        EndSection();
        var words = new Words(text);
        var name = Encoding.UTF8.GetString(words.Next()).ToLowerInvariant();
        // In a project file, a partition or a vector has a *Vertices line of its own.
        if (name == "*vertices" && section == Section.NodeData) return;
        sectionLine = line;
        cells = 0;
        isDirected = name is "*arcs" or "*arcslist";
        section = name switch
        {
            "*network" or "*description" => Section.Other,
            "*vertices" => Section.Vertices,
            "*edges" or "*arcs" => Section.Pairs,
            "*edgeslist" or "*arcslist" => Section.Lists,
            "*matrix" => Section.Matrix,
            "*partition" or "*vector" or "*permutation" or "*cluster" => Section.NodeData,
            _ => throw file.Error(line, $"{Excerpt.Of(name)} is not a Pajek section", "Correct or remove it"),
        };
        if (section == Section.Vertices) ReadVertexCount(words, line);
        else if (section is not (Section.Other or Section.NodeData) && verticesLine == 0) throw NoVertices(line);
    }

    void ReadVertexCount(Words words, int line)
    {
        if (verticesLine > 0) throw file.Error(line, "a second network begins here", "Save each in a file of its own");
        if (!words.NextCount(out var count)) throw NoVertices(line);
        verticesLine = line;
        file.NumberNodes(count, line);
        if (words.NextCount(out var first) && first < count) firstMode = (int)first;
    }

    void EndSection()
    {
        if (section == Section.Matrix && cells != CellsPromised)
            throw file.WrongCount(sectionLine, CellsPromised, cells, "entries of a matrix");
    }

    void ReadLine(ReadOnlySpan<byte> text, int line)
    {
        var words = new Words(text);
        switch (section)
        {
            case Section.Other when verticesLine == 0 && hasVertices:
                file.Note($"Line {line}, {Excerpt.Of(text)}, was taken as a title.");
                break;
            case Section.Other:
                throw NoVertices(line);
            case Section.Vertices:
                DescribeVertex(file.NumberedNode(words.Next(), line), words);
                if (++verticesListed > file.NumberedNodes)
                    throw file.Error(line, "there are more vertices than *Vertices counts",
                        "Put *Edges before the edges");
                break;
            case Section.Pairs:
                ReadPair(words, line);
                break;
            case Section.Lists:
                var from = file.NumberedNode(words.Next(), line);
                while (words.Next() is { IsEmpty: false } to)
                    file.AddEdge(from, file.NumberedNode(to, line), null, line, isDirected);
                break;
            case Section.Matrix:
                while (words.Next() is { IsEmpty: false } cell) ReadCell(cell, line);
                break;
        }
    }

    void ReadPair(Words words, int line)
    {
        var first = words.Next();
        if (first is [.., (byte)':']) first = words.Next(); // The number of a relation.
        int from = file.NumberedNode(first, line), to = file.NumberedNode(words.Next(), line);
        var rest = words;
        var third = rest.Next();
        // A drawing parameter such as "c Blue", or a time interval, may stand where the weight would.
        var isParameter = third is [(byte)'[', ..] || (IsKey(third) && !Words.Trim(rest.Rest).IsEmpty);
        if (file.Kept is { } kept) OfferParameters(isParameter ? words : rest, kept.Attributes);
        file.AddEdge(from, to, isParameter ? null : file.Weight(third, line), line, isDirected);
    }

    static bool IsKey(ReadOnlySpan<byte> word) => !word.IsEmpty && char.IsAsciiLetter((char)word[0]) &&
        !Words.Same(word, "nan"u8) && !Words.StartsWith(word, "inf"u8) && !Words.Same(word, "na"u8);

    static void OfferParameters(Words words, AttributeTable attributes)
    {
        while (words.Next() is { IsEmpty: false } key)
        {
            if (Encoding.UTF8.GetString(key) is "ellipse" or "box" or "diamond" or "triangle" or "cross" or "empty")
                attributes.Offer("shape"u8, key);
            else if (IsKey(key)) attributes.Offer(key, words.NextQuoted());
        }
    }

    void DescribeVertex(int node, Words words)
    {
        file.Nodes.Offer("label"u8, words.NextQuoted());
        for (var axis = 0; file.Nodes.Kept is not null && axis < 3; axis++)
        {
            var rest = words;
            var coordinate = rest.Next();
            if (!DecimalWeight.IsNumber(coordinate)) break;
            file.Nodes.Offer("xyz"u8.Slice(axis, 1), coordinate);
            words = rest;
        }

        if (file.Nodes.Kept is { } kept) OfferParameters(words, kept);
        file.Nodes.Commit(node);
    }

    void ReadCell(ReadOnlySpan<byte> cell, int line)
    {
        var at = cells++;
        if (at >= CellsPromised || DecimalWeight.IsZero(cell)) return;
        file.AddMatrixEntry((int)(at / Columns), firstMode + (int)(at % Columns), cell, line);
    }

    GraphFileException NoVertices(int line) => file.Error(line, "a Pajek network begins with \"*Vertices n\"",
        "Add that line, or name the format with --format");
}
