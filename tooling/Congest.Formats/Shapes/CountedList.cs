namespace Congest.Graphs;

/// <summary>A list of edges below a line "nodes edges" or "nodes nodes edges", as contests and matrices have.</summary>
static class CountedList
{
    const string Name = "a list of edges below their counts", Choice = "use --format counted";

    public static Candidate? Propose(Table table, Reading? asEdges)
    {
        var lone = table.Head.Header is null ? LoneCounts(table) : null;
        return (lone is null ? null : ProposeLone(table, lone, asEdges)) ?? ProposeOneRow(table);
    }

    static Candidate? ProposeOneRow(Table table)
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

    static Candidate? ProposeLone(Table table, Promise promise, Reading? asEdges)
    {
        if (asEdges is not null && !CountsMoreNodes(promise, asEdges)) return null;
        var mayBeLists = asEdges is null && table.Sample.IsDistinct(0);
        if (mayBeLists && promise.Edges is null) return null;
        var whole = Candidate.Try(table.File, Fit.Doubtful, Name, Choice, trial => Read(trial, table));
        if (whole.Result is not { } result)
        {
            return asEdges is null ? null : new(Fit.Doubtful,
                $"a list below a count of {promise.Nodes} nodes, of which it names {asEdges.NodeCount}",
                "check that it is whole, and remove the count", null);
        }

        // Two counts that match are no chance. Nor is one, if the edges name every node that it counts.
        var matches = promise.Edges is not null || result.Edges.Ends.Contains(result.NodeCount - 1);
        return matches && !mayBeLists ? whole with { Fit = Fit.Proven } : whole;
    }

    // A title may be a number too, but seldom one that is a little more than the nodes which the edges name.
    static bool CountsMoreNodes(Promise promise, Reading asEdges)
    {
        var countsEdges = promise.Edges is null && promise.Nodes == asEdges.Edges.Count;
        return !countsEdges && promise.Nodes > asEdges.NodeCount && promise.Nodes <= 4L * asEdges.NodeCount;
    }

    public static void Read(Reading file, Table table)
    {
        var (nodes, edges, line) = LoneCounts(table) ?? CountsInOneRow(table) ??
            throw file.Error(table.Head.Body.FirstOrDefault()?.Line ?? 0, "the first row is not \"nodes edges\"",
                "Add it, or use --format edgelist");
        TableReader.Read(file, table, lastLineOfCounts: line);
        if (edges is { } promised && file.Edges.Count != promised)
            throw file.WrongCount(line, promised, file.Edges.Count, "edges");
        var lowest = file.Labels.Contains("0"u8) ? 0 : 1;
        for (var node = 0; file.NodeCount < nodes && node < file.CheckedNodeCount(nodes, line); node++)
        {
            if (node == 0 && new EdgePattern(file).IsDense is null) break;
            file.NamedNode(System.Text.Encoding.UTF8.GetBytes($"{lowest + node}"), line);
        }

        if (file.NodeCount != nodes) throw file.WrongCount(line, nodes, file.NodeCount, "nodes");
        file.Note($"The edges were read from below the counts, which end in {file.Place(line)} and match them.");
        file.Format = GraphFormat.CountedEdgeList;
    }

    /// <summary>The count of nodes on a line of its own, with or without that of the edges on the next.</summary>
    static Promise? LoneCounts(Table table) => table.Sample switch
    {
        [{ LoneCount: { } nodes }, { LoneCount: { } edges } last, { Fields.Length: > 1 }, ..] =>
            new(nodes, edges, last.Line),
        [{ LoneCount: { } nodes } only, { Fields.Length: > 1 }, ..] => new(nodes, null, only.Line),
        _ => null,
    };

    static Promise? CountsInOneRow(Table table) =>
        table.Head.Body is [var first, ..] && Counts(first) is { } counts
            ? new(counts.Nodes, counts.Edges, first.Line)
            : null;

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

    sealed record Promise(long Nodes, long? Edges, int LastLine);
}
