namespace Congest.Graphs;

/// <summary>A list of edges below a line "nodes edges" or "nodes nodes edges", as contests and matrices have.</summary>
static class CountedList
{
    const string Name = "a list of edges below their counts", Choice = "use --format counted";

    public static Candidate? Propose(Table table)
    {
        if (table.Head.Header is not null || table.Comments.CountsEdges || table.Head.Body is not [var first, _, ..] ||
            first.Fields.Length is < 2 or > 4 || first.CountAt(0) is not { } one || first.CountAt(1) is not { } two)
        {
            return null;
        }

        var counts = Counts(first);
        var (nodes, edges) = counts ?? (one, two);
        if (Survey(table, first.Line, Math.Max(nodes, edges)) is not { } below) return null;
        var (seen, found) = (below.Labels.Count, below.Rows);
        var isUnlikeAnEdge = edges > nodes + 1 || (below.Weighted == found) != (first.Fields.Length > 2);
        var fitsCounts = below.Labels.Max() <= nodes && seen <= nodes && found <= edges;
        if (counts is not null && fitsCounts && found == edges && seen == nodes && (isUnlikeAnEdge || edges >= nodes))
        {
            // Above five edges among the nodes 1 to 4, "4 5" may just as well be an edge to a fifth.
            var mayBeEdge = !isUnlikeAnEdge && edges == nodes + 1 && !below.Labels.Contains(0) && one != two;
            return Candidate.Try(table.File, mayBeEdge ? Fit.Plain : Fit.Proven, Name, Choice,
                trial => Read(trial, table));
        }

        // The counts the other way round, or with more numbers after them, as contests add a start or a budget.
        var isOtherHeader =
            (found == one && seen == two && one > two && below.Labels.Max() <= two && counts is not null) ||
            (counts is null && found == edges && seen == nodes && fitsCounts && isUnlikeAnEdge);
        // A few edges between large, scattered numbers are within the counts by chance.
        var isWithinCounts = counts is not null && fitsCounts && (seen >= nodes / 4 || found >= Rows.SampleSize) &&
            (found == edges || isUnlikeAnEdge || (edges == nodes && found >= 3));
        if (!isOtherHeader && !isWithinCounts) return null;
        var whole = Candidate.Try(table.File, Fit.Doubtful, Name, Choice, trial => Read(trial, table));
        return whole.Result is not null ? whole : new(Fit.Doubtful,
            $"a list below counts that promise {nodes} nodes and {edges} edges, of which it holds {seen} and {found}",
            $"check that it is whole, and remove line {first.Line}", null);
    }

    public static void Read(Reading file, Table table)
    {
        if (table.Head.Body is not [var first, ..] || Counts(first) is not var (nodes, edges))
        {
            throw file.Error(table.Head.Body.FirstOrDefault()?.Line ?? 0, "the first row is not \"nodes edges\"",
                "Add it, or use --format edgelist");
        }

        TableReader.Read(file, table, skipsFirstRow: true);
        if (file.Edges.Count != edges) throw file.WrongCount(first.Line, edges, file.Edges.Count, "edges");
        var lowest = file.Labels.Contains("0"u8) ? 0 : 1;
        for (var node = 0; file.NodeCount < nodes && node < file.CheckedNodeCount(nodes, first.Line); node++)
        {
            if (node == 0 && new EdgePattern(file).IsDense is null) break;
            file.NamedNode(System.Text.Encoding.UTF8.GetBytes($"{lowest + node}"), first.Line);
        }

        if (file.NodeCount != nodes) throw file.WrongCount(first.Line, nodes, file.NodeCount, "nodes");
        file.Note($"Line {first.Line} was taken as the counts of nodes and edges, which it matches.");
        file.Format = GraphFormat.CountedEdgeList;
    }

    static (long Nodes, long Edges)? Counts(SampleRow row) => (row.Fields.Length, row.CountAt(0), row.CountAt(1)) switch
    {
        (2, { } nodes, { } edges) => (nodes, edges),
        (3, { } rows, { } columns) when rows == columns && row.CountAt(2) is { } entries => (rows, entries),
        _ => null,
    };

    /// <summary>The rows below a line, if their ends are numbers and neither they nor those pass a limit.</summary>
    static (HashSet<long> Labels, int Rows, int Weighted)? Survey(Table table, int line, long limit)
    {
        using var rows = table.Open();
        HashSet<long> seen = [];
        int found = 0, weighted = 0;
        while (rows.Next())
        {
            if (rows.Line <= line) continue;
            if (!Words.TryCount(rows[0], out var from) || !Words.TryCount(rows[1], out var to)) return null;
            if (Math.Max(from, to) > limit || ++found > limit) return null;
            seen.Add(from);
            seen.Add(to);
            if (rows.Count > 2) weighted++;
        }

        return (seen, found, weighted);
    }
}
