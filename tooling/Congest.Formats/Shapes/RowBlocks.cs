using System.Text;

namespace Congest.Graphs;

/// <summary>Files of several tables, one above the other, whose rows would all pass for edges.</summary>
static class RowBlocks
{
    const int FewestRows = 3, MostBlocks = 12, ManyNodes = 12, MostNodes = 200_000;
    const string Remedy = "Keep only the rows of edges. " + TableDoubts.OrInsist;

    /// <summary>The refusal of a table whose rows fall into a few runs of different shapes, or else null.</summary>
    public static GraphFileException? OfDifferentShapes(Table table)
    {
        List<Block> blocks = [];
        using var rows = table.Open();
        var shape = new StringBuilder();
        while (Next(rows))
        {
            if (rows.Line <= table.Head.LastLine) continue;
            Outline(rows, shape);
            if (blocks.Count == 0 || !shape.Equals(blocks[^1].Shape)) blocks.Add(new(shape.ToString(), rows.Line));
            if (blocks.Count > MostBlocks) return null;
            blocks[^1].Rows++;
        }

        var large = blocks.FindAll(block => block.Rows >= FewestRows);
        if (large.Find(block => block.Shape != large[0].Shape) is not { } other) return null;
        if (blocks.Count(block => block.Shape == large[0].Shape || block.Shape == other.Shape) > 3) return null;
        var file = table.File;
        return file.Error(other.Line, $"the rows fall into blocks of different shapes: {large[0].Describe(file)}, " +
            $"and {other.Describe(file)}", Remedy);
    }

    /// <summary>The refusal of a table of nodes, as with their coordinates, above the edges between them.</summary>
    public static GraphFileException? OfNodesAboveEdges(Table table)
    {
        if (table.Head.NamesEnds || table.Sample.Count <= FewestRows) return null;
        var top = table.Head.Body.FirstOrDefault(table.Sample[0]);
        var line = FirstEdgeBelowNodes(table, top.Line - 1, null) ?? FirstEdgeBelowNodes(table, top.Line, top);
        return line is null ? null : table.File.Error(line.Value,
            "the rows fall into blocks: those above this one seem to be nodes, and the rest edges", Remedy);
    }

    /// <summary>Refuses a reading whose last rows are one for each node, with two numbers that are no nodes.</summary>
    public static void RefuseNodesBelowEdges(Reading file)
    {
        var ends = file.Edges.Ends;
        HashSet<int> nodes = [];
        var first = file.Edges.Count;
        while (first > 0 && nodes.Count < MostNodes && nodes.Add(ends[2 * first - 2])) first--;
        if (nodes.Count < ManyNodes / 2 || first < nodes.Count - 1 || file.Columns.Count < 3) return;

        // Nodes are numbered as they appear, so those of the edges come first.
        if (nodes.Max() >= nodes.Count || ends[..(2 * first)].ContainsAnyExceptInRange(0, nodes.Count - 1)) return;
        var known = 0;
        for (var edge = first; edge < file.Edges.Count; edge++) known += ends[2 * edge + 1] < nodes.Count ? 1 : 0;
        if (8 * known > nodes.Count || !HasScatteredNumbers(file, nodes.Count)) return;
        throw file.Error(0, $"the rows fall into blocks: the last {nodes.Count} seem to be nodes, and the rest edges",
            Remedy);
    }

    // A leaf at every node gives the same rows, but its labels are words, or numbers with no gaps.
    static bool HasScatteredNumbers(Reading file, int firstNode) =>
        file.NodeCount - firstNode >= FewestRows && new EdgePattern(file).IsDense != true &&
        Enumerable.Range(firstNode, file.NodeCount - firstNode).All(node => DecimalWeight.IsNumber(file.Labels[node]));

    // The nodes' rows each begin with a new label, and every later row begins with two of those.
    static int? FirstEdgeBelowNodes(Table table, int lastLineAbove, SampleRow? counts)
    {
        HashSet<string> nodes = [];
        List<string> seconds = [];
        int firstEdge = 0, edges = 0;
        using var rows = table.Open();
        while (Next(rows))
        {
            if (rows.Line <= lastLineAbove) continue;
            var (first, second) = (Encoding.UTF8.GetString(rows[0]), Encoding.UTF8.GetString(rows[1]));
            if (firstEdge == 0 && nodes.Add(first))
            {
                seconds.Add(second);
                if (nodes.Count > MostNodes) return null;
                continue;
            }

            if (firstEdge == 0) firstEdge = rows.Line;
            if (edges == 0 && rows.Count == 1) continue; // The count of the edges.
            if (!nodes.Contains(first) || !nodes.Contains(second)) return null;
            edges++;
        }

        if (nodes.Count < FewestRows || edges < 2) return null;
        var areCounted = counts is { Fields.Length: 2 } && counts.CountAt(0) == nodes.Count &&
            counts.CountAt(1) == edges && table.Sample.Find(row => row.Line > counts.Line)!.Fields.Length > 2;
        var mayBeConnected = edges >= nodes.Count - (nodes.Count < ManyNodes ? 1 : 3);
        return areCounted || (mayBeConnected && JoinNothing(nodes, seconds)) ? firstEdge : null;
    }

    // As edges, the rows would lead to leaves that nothing else names. Those of a star lead to one hub.
    static bool JoinNothing(HashSet<string> nodes, List<string> seconds)
    {
        var different = seconds.Distinct().Count();
        var areVaried = different >= FewestRows && (4 * different > 3 * nodes.Count || nodes.Count >= ManyNodes);
        var areMissing = seconds.TrueForAll(cell => cell == "");
        if (nodes.Count < ManyNodes && AreLikeLabels(seconds, nodes)) return false;
        return 8 * seconds.Count(nodes.Contains) <= nodes.Count && (areVaried || areMissing);
    }

    // A few leaves may come first by chance. They are words as the other nodes are, or small numbers.
    static bool AreLikeLabels(List<string> cells, HashSet<string> nodes)
    {
        if (!nodes.Any(IsNumber)) return cells.TrueForAll(cell => cell != "" && !IsNumber(cell));
        return cells.TrueForAll(cell => uint.TryParse(cell, out var number) && number <= 4 * nodes.Count);

        static bool IsNumber(string cell) => DecimalWeight.IsNumber(Encoding.UTF8.GetBytes(cell));
    }

    // A faulty row ends the survey, and is reported when the table is read.
    static bool Next(Rows rows)
    {
        try
        {
            return rows.Next();
        }
        catch (GraphFileException)
        {
            return false;
        }
    }

    /// <summary>A letter for each field. An end may be a number or a word, so the first two are alike.</summary>
    static void Outline(Rows row, StringBuilder shape)
    {
        shape.Clear();
        for (var column = 0; column < row.Count; column++)
        {
            var isWord = column > 1 && !DecimalWeight.IsNumber(row[column]) &&
                WeightNames.IsWord(Encoding.UTF8.GetString(row[column]));
            shape.Append(isWord ? 'w' : 'n');
        }
    }

    sealed record Block(string Shape, int Line)
    {
        public int Rows { get; set; }

        public string Describe(Reading file) =>
            $"{Rows} rows from {file.Place(Line)} have {Shape.Length} {(file.Sheet is null ? "fields" : "cells")}" +
            (Shape.Contains('w') ? $", with a word in column {Shape.IndexOf('w') + 1}" : "");
    }
}
