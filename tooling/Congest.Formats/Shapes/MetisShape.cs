namespace Congest.Graphs;

/// <summary>METIS has no signature, and its header could be the first edge of a list. This tells them apart.</summary>
static class MetisShape
{
    public static Candidate? Propose(Reading file, GraphFormat? hint)
    {
        var lines = new Lines(file.Text);
        if (!lines.NextContent("%"u8, out var first) || !MetisHeader.TryParse(first, out var header)) return null;
        if (header.Nodes < 2) return null;
        var couldBeSimple = header.Edges <= (double)header.Nodes * (header.Nodes - 1) / 2;
        var (isClaimed, isUneven) = (couldBeSimple && hint == GraphFormat.Metis, HasUnevenLines(lines));
        if (!isClaimed && !(couldBeSimple && isUneven) && !HasLineCount(lines, header.Nodes)) return null;
        var candidate = Candidate.Try(file, Fit.Proven, "METIS", "use --format metis", MetisReader.Read);
        if (isClaimed) return candidate;
        if (candidate.Result is null && !IsValidWithoutWeights(file))
            return couldBeSimple && isUneven ? candidate with { Fit = Fit.Doubtful } : null;
        if (isUneven || hint == GraphFormat.Metis) return candidate;
        if (hint is GraphFormat.EdgeList or GraphFormat.Csv)
        {
            throw file.Error(lines.Number, "the file is named as an edge list, but it is also valid METIS",
                "Say which with --format edgelist or --format metis");
        }

        candidate.Result?.Guess("The file is valid METIS, and was read so",
            "Confirm that with --format metis. If it is a list of edges, use --format edgelist");
        return candidate;
    }

    /// <summary>Whether the lines are numbers alone, in counts that no table of edges would have.</summary>
    static bool HasUnevenLines(Lines lines)
    {
        int fewest = int.MaxValue, most = 0;
        for (var row = 0; row < Rows.SampleSize && lines.NextContent("%"u8, out var line); row++)
        {
            var words = new Words(line);
            var count = 0;
            for (; words.Next() is { IsEmpty: false } word; count++)
            {
                if (!Words.TryCount(word, out _)) return false;
            }

            (fewest, most) = (Math.Min(fewest, count), Math.Max(most, count));
        }

        return most > 3 && fewest < most;
    }

    static bool HasLineCount(Lines lines, long nodes)
    {
        long count = 0;
        while (lines.Next(out var line))
        {
            if (line is not [(byte)'%', ..] && ++count > nodes && !line.IsEmpty) return false;
        }

        return count >= nodes;
    }

    static bool IsValidWithoutWeights(Reading file) =>
        Candidate.Try(file.Fork(new ReadOptions { Unweighted = true }), Fit.Proven, "", "", MetisReader.Read)
            .Fault is null;
}
