namespace Congest.Graphs;

/// <summary>The rules for loops, and for pairs of nodes that are listed more than once.</summary>
static class Repeats
{
    /// <summary>Returns whether a pair counts once. If so, all its entries but one are left with no weight.</summary>
    public static bool Merge(Reading file, PairIndex pairs)
    {
        DropLoops(file, file.Edges.Count - pairs.EntryCount);
        if (pairs.PairCount == pairs.EntryCount) return false;
        var counts = $"{pairs.EntryCount} listed edges became {pairs.PairCount}";
        var rule = file.Options.Duplicates;
        // In an undirected multigraph each listing is a link of its own, whichever way round it is written.
        var listsLinks = file.IsMultigraph && file.IsDirected != true;
        if (rule == Duplicates.Detect && !listsLinks && IsSymmetric(file.Edges, pairs))
        {
            file.Note($"Every edge is listed once in each direction, so each pair is one edge: {counts}.");
        }
        else if (rule == Duplicates.Once)
        {
            file.Note($"A repeated pair is one edge, with the largest weight listed: {counts}.");
        }
        else
        {
            file.Note($"Direction is ignored and repeated pairs add up: {counts}." +
                (rule == Duplicates.Detect ? " Use --duplicates once to count each pair once." : ""));
            return false;
        }

        if (file.Edges.HasWeights) KeepHeaviest(file.Edges, pairs);
        return true;
    }

    static void DropLoops(Reading file, int loops)
    {
        if (loops == 0) return;
        file.Note($"Self-loops dropped: {loops}.");
        var ends = file.Edges.Ends;
        for (var edge = 0; file.Edges.HasWeights && edge < file.Edges.Count; edge++)
        {
            if (ends[2 * edge] == ends[2 * edge + 1]) file.Edges.SetWeight(edge, default);
        }
    }

    static bool IsSymmetric(EdgeListing edges, PairIndex pairs)
    {
        foreach (var pair in pairs)
        {
            if (pair.Entries is not [var there, var back] ||
                PairIndex.IsReversed(there) == PairIndex.IsReversed(back) ||
                edges.Weight(PairIndex.EdgeOf(there)) != edges.Weight(PairIndex.EdgeOf(back)))
            {
                return false;
            }
        }

        return true;
    }

    static void KeepHeaviest(EdgeListing edges, PairIndex pairs)
    {
        foreach (var pair in pairs)
        {
            var kept = PairIndex.EdgeOf(pair.Entries[0]);
            foreach (var entry in pair.Entries[1..])
            {
                var other = PairIndex.EdgeOf(entry);
                if (edges.IsHeavier(other, kept)) (kept, other) = (other, kept);
                edges.SetWeight(other, default);
            }
        }
    }
}
