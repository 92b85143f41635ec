namespace Congest.Graphs;

/// <summary>A list of edges whose ends are not in the first two columns, and not named by a header either.</summary>
static class OtherEnds
{
    const int MostColumns = 12, MostRowsTried = 50_000;

    public static IEnumerable<Candidate> Propose(Table table, Reading? asEdges)
    {
        var (body, names) = (table.Head.Body, table.Head.Names);
        var usual = asEdges?.EndColumns ?? new EndColumns(0, 1, AreCertain: false);
        if (body.Count < 2 || usual.AreCertain) yield break;
        var width = Math.Min(body.Min(row => row.Fields.Length), MostColumns);
        var usualPattern = asEdges is null ? null : new EdgePattern(asEdges);
        var isIndexed = body.CountsRows(usual.From);
        if (width < 3 || (usualPattern is { IsNatural: true } && !isIndexed && usualPattern.EndsMeet)) yield break;
        foreach (var (from, to) in Pairs(width, names, body))
        {
            if ((from, to) == (Math.Min(usual.From, usual.To), Math.Max(usual.From, usual.To))) continue;
            var ends = new EndColumns(from, to, AreCertain: false) { HasRival = true };
            Candidate Try(Reading file, int mostRows) => Candidate.Try(file, Fit.Plain,
                $"a list of edges between columns {from + 1} and {to + 1}", "use " + EndColumns.Option(names, from, to),
                trial => TableReader.Read(trial, table, ends, mostRows: mostRows));

            // Which column is the weight may be in doubt too, and that does not make these ends less likely.
            var tried = Try(table.File.Fork(table.File.Options with { Unweighted = true }), MostRowsTried);
            if (tried.Result is not { } result || Judge(table, usual, usualPattern, ends, new(result)) is not { } fit)
                continue;
            if (fit == Fit.Plain && Try(table.File, int.MaxValue) is { Fault: null } whole) yield return whole;
            else yield return tried with
            {
                Fit = fit == Fit.Plain ? Fit.Faint : fit,
                Result = result.Edges.Count < MostRowsTried ? result : null,
            };
        }
    }

    /// <summary>Columns that hold labels of one kind, and seldom the same one in a row.</summary>
    static IEnumerable<(int From, int To)> Pairs(int width, string[] names, List<SampleRow> body)
    {
        bool MayHoldEnds(int column) => !body.Exists(row => row[column] == "" || row[column][0] == '{') &&
            !body.IsMoments(column) && !(body.IsNumeric(column) && body.Exists(row => row.HasFractionAt(column))) &&
            !(column < names.Length &&
                (ColumnNames.IsMeasure(names[column]) || ColumnNames.IsBookkeeping(names[column])));

        var columns = Enumerable.Range(0, width).Where(MayHoldEnds).ToList();
        return
            from one in columns
            from other in columns
            where one < other && body.IsNumeric(one) == body.IsNumeric(other)
            where other == one + 1 || names.Length > 0 || body.IsText(one + 1) || body.IsText(one)
            where names.Length > 0 || !body.CountsRows(other) || body.CountsRows(0)
            where 20 * body.Count(row => row[one] == row[other]) <= body.Count
            select (one, other);
    }

    static Fit? Judge(Table table, EndColumns usualEnds, EdgePattern? usual, EndColumns ends, EdgePattern pattern)
    {
        var (body, hasHeader) = (table.Head.Body, table.Head.Header is not null);
        var isText = !body.IsNumeric(ends.From);
        if (ends is (0, 2, _) && !hasHeader && body.IsText(1) &&
            !body.Values(1).Overlaps([.. body.Values(0), .. body.Values(2)]))
        {
            return JudgeWordBetween(body, usual, pattern, isText);
        }

        var isIndexed = body.CountsRows(usualEnds.From) && ends.From > usualEnds.From &&
            (hasHeader || ends.From == 1);
        var meet = isText ? pattern.EndsMeet : pattern.EndsMingle;
        if (usual is null)
        {
            if (isIndexed && isText && ends is (1, 2, _)) return Fit.Plain;
            return isIndexed || (meet && !body.CountsRows(0)) ? Fit.Faint : null;
        }

        // Where the usual two columns share no label, any two that make a graph are as likely.
        if (!usual.EndsMeet && (isText || hasHeader) && (meet || pattern.IsTidy) &&
            (isText || body.IsNumeric(usualEnds.From) != body.IsNumeric(usualEnds.To)))
        {
            return Fit.Doubtful;
        }

        return isText ? null : JudgeNumbers(body, usual, pattern, isIndexed, hasHeader, usualEnds.From);
    }

    // With three columns that is SIF.
    static Fit? JudgeWordBetween(List<SampleRow> body, EdgePattern? usual, EdgePattern pattern, bool isText)
    {
        if (body.TrueForAll(row => row.Fields.Length == 3) || !(pattern.EndsMeet || body.Values(1).Count == 1))
            return null;
        var isNoNeighbour = isText || !body.Exists(row => row[1].Any(char.IsLetterOrDigit));
        return usual is null && isNoNeighbour && body.IsNumeric(3) ? Fit.Plain : Fit.Doubtful;
    }

    // Small weights among small labels make a graph by chance, so numbers must make a tidy one.
    static Fit? JudgeNumbers(List<SampleRow> body, EdgePattern usual, EdgePattern pattern, bool isIndexed,
        bool hasHeader, int usualFrom)
    {
        if (!isIndexed)
        {
            var namesRows = !usual.EndsMeet && body.IsDistinct(usualFrom);
            return !usual.IsNatural && body.Count > 3 && pattern is { EndsMingle: true, Loops: 0 } &&
                (namesRows || ((hasHeader || usual.Loops > 0) && pattern is { Surplus: >= 0, IsNatural: true }))
                    ? Fit.Doubtful
                    : null;
        }

        // An index, two ends and a weight account for a fourth column, which the usual reading leaves out.
        var explainsMore = hasHeader || body[0].Fields.Length > 3;
        if (!usual.IsNatural)
        {
            return pattern.IsTidy || (pattern.IsSimple && (explainsMore || usual.Loops > 0 || pattern.EndsMingle))
                ? Fit.Doubtful
                : null;
        }

        // The rows of a weighted path or tree are often numbered one by one too.
        if (!pattern.IsTidy) return null;
        return explainsMore || pattern.Surplus > 0 || !pattern.IsSmall ? Fit.Doubtful : Fit.Faint;
    }
}
