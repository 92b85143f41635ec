using System.Text;

namespace Congest.Graphs;

/// <summary>Tells adjacency lists from lists of edges, which any of them could be taken for.</summary>
static class AdjacencyShape
{
    const string Name = "adjacency lists", Choice = "use --format adjlist";

    public static void Read(Table table)
    {
        var title = table.File.Separator is null ? TitleAboveColons(table.File) : null;
        var lists = new AdjacencyLists(table.File, table, title ?? TitleOrCounts(table));
        lists.ReadHeads(title is not null, mustBeDistinct: false);
        lists.ReadNeighbours(title is not null);
    }

    public static Candidate? Propose(Table table, Reading? asEdges)
    {
        var skipped = TitleOrCounts(table);
        var body = table.Sample.FindAll(row => row.Line > skipped);
        if (!body.IsDistinct(0) || (asEdges is not null && !MayHoldNeighbours(body, asEdges))) return null;
        var (candidate, lists) = Try(table, skipped, hasColons: false);
        if (candidate.Result is not { Edges.Count: > 0 } result || lists is null) return null;
        return Judge(lists, result, asEdges is not null) is { } fit ? candidate with { Fit = fit } : null;
    }

    static Fit? Judge(AdjacencyLists lists, Reading result, bool readsAsEdges)
    {
        // Pairs alone are a list of edges, and its faults are theirs.
        if (lists is { FewestNeighbours: 1, MostNeighbours: 1 }) return null;
        var pattern = new EdgePattern(result);
        var mostAreKnown = 2 * lists.KnownMentions >= result.Edges.Count;
        var isBlock = lists.FewestNeighbours == lists.MostNeighbours && pattern.IsDense is not null;
        if (!readsAsEdges && lists.IsClosed &&
            (HasOtherMeaning(lists, pattern) || (isBlock && !(pattern.IsSimple && pattern.MirroredShare == 1))))
        {
            return Fit.Doubtful;
        }

        if (!readsAsEdges)
            return lists.IsClosed ? Fit.Plain : lists is { KnownMentions: > 0, MostNeighbours: > 1 } ? Fit.Faint : null;
        if (lists.HasInnerLists)
            return lists.IsClosed && pattern.IsSimple ? Fit.Proven : mostAreKnown ? Fit.Doubtful : null;
        if (!pattern.IsSimple || lists.MostNeighbours < 2) return null;

        // A weighted cycle whose weights are no larger than its labels is closed too, and now and then symmetric.
        var isLikeWeighted = lists is { FewestNeighbours: 2, MostNeighbours: 2 };
        if (lists.IsClosed && pattern.MirroredShare == 1) return isLikeWeighted ? Fit.Doubtful : Fit.Proven;
        if (lists.IsClosed) return isLikeWeighted ? Fit.Faint : Fit.Doubtful;
        return !isLikeWeighted && (pattern.IsDense ?? mostAreKnown) ? Fit.Doubtful : null;
    }

    public static Candidate? ProposeWithColons(Table table)
    {
        if (TitleAboveColons(table.File) is not { } title) return null;
        var (candidate, lists) = Try(table, title, hasColons: true);
        if (candidate.Result is not { } result || lists is null) return candidate with { Fit = Fit.Proven };
        // "Star Wars: IV,Hamill" has a colon too.
        if (lists.KnownMentions == 0 && (result.Labels[0].Contains((byte)' ') || !lists.HeadsAreDistinct) &&
            table.Sample.TrueForAll(row => !row[0].EndsWith(':')))
        {
            return null;
        }

        if (lists.OddNeighbour() is null && (lists.HeadsAreDistinct || lists.MostNeighbours < 2) &&
            !HasOtherMeaning(lists, new EdgePattern(result)))
        {
            return candidate with { Fit = Fit.Proven };
        }

        return new(Fit.Proven, Name, Choice, null)
        {
            Fault = table.File.Error(0, "these adjacency lists seem to hold weights or degrees among the neighbours" +
                (lists.OddNeighbour() is { } odd ? $", such as {Excerpt.Of(odd)}" : ""),
                "If they do, save a list of edges. If all are nodes, use --format adjlist"),
        };
    }

    static (Candidate, AdjacencyLists?) Try(Table table, int skipped, bool hasColons)
    {
        AdjacencyLists? whole = null;
        var candidate = Candidate.Try(table.File, Fit.Doubtful, Name, Choice, trial =>
        {
            var lists = new AdjacencyLists(trial, table, skipped);
            if (!lists.ReadHeads(hasColons, mustBeDistinct: !hasColons)) return;
            lists.ReadNeighbours(hasColons);
            whole = lists;
        });
        return (candidate, whole);
    }

    /// <summary>Whether some of the neighbours may be degrees or weights that happen to be nodes' numbers.</summary>
    static bool HasOtherMeaning(AdjacencyLists lists, EdgePattern pattern)
    {
        if (pattern.IsDense is null || !(lists.AllRowsBeginWithDegree || lists.AllRowsAreEven)) return false;
        return !pattern.IsSimple || pattern.MirroredShare is > 0 and < 1 ||
            (!lists.IsClosed && pattern.IsDense == false);
    }

    /// <summary>A cheap test that spares most lists of edges a second reading.</summary>
    static bool MayHoldNeighbours(List<SampleRow> body, Reading asEdges)
    {
        if (body.Exists(row => row.Fields.Length == 2 && row[1].AsSpan().ContainsAny(" ,;|"))) return true;
        if (asEdges.Columns.Count < 3 || asEdges.Edges.Count > asEdges.NodeCount + 1) return false;
        // Long lists of two neighbours each count only if they are mutual, and so name each node twice.
        if (!new EdgePattern(asEdges).IsSmall && asEdges.Columns.Count == 3 && asEdges.Edges.UnweightedCount == 0 &&
            body.CountBy(row => row[2]).Any(third =>
                third.Value > 2 || !asEdges.Labels.Contains(Encoding.UTF8.GetBytes(third.Key))))
        {
            return false;
        }

        return body.TrueForAll(row => row.Fields.Distinct().Count() == row.Fields.Length &&
            Enumerable.Range(2, Math.Max(row.Fields.Length - 2, 0))
                .All(column => row.HasNumberAt(column) == row.HasNumberAt(0) && !row.HasFractionAt(column)));
    }

    /// <summary>The last line above rows that each have a colon after their node, or null if they do not.</summary>
    static int? TitleAboveColons(Reading file)
    {
        var lines = new Lines(file.Text);
        int title = 0, without = 0, with = 0;
        while (with < Rows.SampleSize && lines.NextContent("#%/"u8, out var line))
        {
            if (AdjacencyLists.Colon(line) >= 0) with++;
            else if (with > 0 || ++without > 2) return null;
            else title = lines.Number;
        }

        return with > without ? title : null;
    }

    /// <summary>The last line of a header, of a title above numbers, or of counts that match. Otherwise 0.</summary>
    static int TitleOrCounts(Table table)
    {
        var sample = table.Sample;
        if (sample.Count < 3) return 0;
        if (sample[0].Fields.Length <= 2 && sample[0].CountAt(0) == sample.Count - 1 &&
            sample[1..].Values(0).Contains(sample[0][0]))
        {
            return sample[0].Line;
        }

        // Among names, any other row may be a node that nothing points to, and must not be dropped.
        var header = sample.FindIndex(0, 3, row => ColumnNames.NamesNeighbours(row[1]) &&
            !sample.Exists(other => other[0] == row[1]));
        var above = header >= 0 ? header + 1 : sample.FindIndex(0, 3, row => row.HasNumberAt(0));
        return above > 0 && (header >= 0 || (sample[above..].IsNumeric(0) && !sample[..above].Exists(row =>
            row.HasNumberAt(1)) && table.File.Separator is null)) ? sample[above - 1].Line : 0;
    }
}
