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
        var countsOnce = file.Options.Duplicates switch
        {
            Duplicates.Detect => !ListsLinks(file) && IsSymmetric(file.Edges, pairs),
            var rule => rule == Duplicates.Once,
        };
        if (countsOnce) NoteOnce(file, counts);
        else NoteSum(file, counts);
        if (countsOnce && file.Edges.HasWeights) KeepHeaviest(file.Edges, pairs);
        return countsOnce;
    }

    /// <summary>Whether the file declares links that each count, whichever way round they are written.</summary>
    static bool ListsLinks(Reading file) => (file.IsMultigraph && file.IsDirected != true) ||
        (file.HasUndirectedEdge &&
            file.Format is GraphFormat.GraphML or GraphFormat.Gexf or GraphFormat.Dot or GraphFormat.Pajek);

    static bool SpellsEdgesBothWays(GraphFormat format) =>
        format is GraphFormat.Matrix or GraphFormat.MatrixMarket or GraphFormat.AdjacencyList or GraphFormat.Dimacs;

    static void NoteOnce(Reading file, string counts)
    {
        var halves = $"Every edge is listed once in each direction, so each pair is one edge: {counts}";
        if (file.Options.Duplicates == Duplicates.Once)
            file.Note($"A repeated pair is one edge, with the largest weight listed: {counts}.");
        else if (SpellsEdgesBothWays(file.Shape ?? file.Format))
            file.Note(halves + ".");
        else
            file.Guess(halves, "Confirm that with --duplicates once, or add the two up with --duplicates sum");
    }

    static void NoteSum(Reading file, string counts)
    {
        var sum = $"Direction is ignored and repeated pairs add up: {counts}";
        if (file.Options.Duplicates == Duplicates.Sum)
            file.Note(sum + ".");
        else if (ListsLinks(file) && !file.HasDirectedEdge)
            file.Note($"Parallel links add up: {counts}. Use --duplicates once to count each pair once.");
        else
            file.Guess(sum, "Confirm that with --duplicates sum, or count each pair once with --duplicates once");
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
