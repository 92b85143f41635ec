using System.Globalization;

namespace Congest.Graphs;

/// <summary>
/// Makes a graph of what a reader listed. The rules for loops, repeats and weights are the same for all.
/// </summary>
static class GraphAssembler
{
    public static (Graph, WeightScale) Assemble(Reading file)
    {
        var labels = file.NumberedNodes is { } count
            ? new LazyLabels(count, node => (node + 1).ToString(CultureInfo.InvariantCulture))
            : file.Labels.ToLabels();
        if (labels.Count < 2)
            throw file.Error(0, "the graph has fewer than two nodes, so it has no cut", "Give a graph with an edge");
        file.Text = default;
        NoteWeights(file);

        var pairs = new PairIndex(labels.Count, file.Edges.Ends);
        DropLoops(file, file.Edges.Count - pairs.EntryCount);
        var once = MergeRepeats(file, pairs);
        var scale = WeightScaler.Scale(file);
        return (new Graph(pairs.ToAdjacency(file.Edges.Digits, once), labels: labels), scale);
    }

    static void NoteWeights(Reading file)
    {
        if (file.Options.Unweighted)
        {
            file.Note("Weights are ignored: every listed edge weighs 1.");
        }
        else if (file.Edges.HasWeights)
        {
            var missing = file.Edges.UnweightedCount;
            file.Note($"The weights are from {file.WeightSource}." +
                (missing > 0 ? $" Edges with none weigh 1: {missing} of {file.Edges.Count}." : ""));
        }
        else
        {
            if (file.Options.Weight is not null) throw file.NoSuchWeight();
            file.Note("No weights were found, so every edge weighs 1." +
                (file.OtherFields.Count > 0 ? $" Use --weight NAME to choose some{file.OtherFieldsHint}." : ""));
        }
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

    /// <summary>Returns whether a pair counts once. If so, all its entries but one are left with no weight.</summary>
    static bool MergeRepeats(Reading file, PairIndex pairs)
    {
        if (pairs.PairCount == pairs.EntryCount) return false;
        var counts = $"{pairs.EntryCount} listed edges became {pairs.PairCount}";
        var rule = file.Options.Duplicates;
        if (rule == Duplicates.Detect && IsSymmetric(file.Edges, pairs))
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
                if (edges.Weight(other).Exceeds(edges.Weight(kept))) (kept, other) = (other, kept);
                edges.SetWeight(other, default);
            }
        }
    }
}
