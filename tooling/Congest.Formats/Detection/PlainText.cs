namespace Congest.Graphs;

/// <summary>
/// Reads a file that has no signature. Each shape says how well it accounts for the file. The best is taken if it
/// stands alone, and otherwise the file is refused with all that are left, and the way to choose each.
/// </summary>
static class PlainText
{
    public static Reading Read(Reading file, GraphFormat? format, GraphFormat? hint)
    {
        var metis = format is null && file.Separator is null ? MetisShape.Propose(file, hint) : null;
        if (metis is { Fit: Fit.Proven } &&
            (hint == GraphFormat.Metis || metis.Result is null || new EdgePattern(metis.Result).IsSimple))
        {
            return Take(metis);
        }

        var implied = Notation.Simplify(file);
        format ??= implied;
        var table = new Table(file, format);
        if (format is not null) return ReadAs(table, format.Value);

        var edges = TryEdges(file, table);
        var others = Propose(table, edges.Result).Prepend(metis).OfType<Candidate>().ToList();
        if (others.Find(other => hint is not null && other.Result?.Format == hint && !IsTable(hint)) is { } named)
            return Take(named);
        if (!others.Exists(other => other.Fit == Fit.Proven) && RowBlocks.OfNodesAboveEdges(table) is { } blocks)
            throw blocks;
        return Choose(table, edges, others, hint);
    }

    static Candidate TryEdges(Reading file, Table table) =>
        Candidate.Try(file, Fit.Plain, "a list of edges", "use --format edgelist", trial =>
        {
            TableLookalikes.Refuse(trial, table);
            var columns = TableReader.Read(trial, table);
            TableDoubts.Check(trial, table, columns);
        });

    static bool IsTable(GraphFormat? format) => format is GraphFormat.EdgeList or GraphFormat.Csv or GraphFormat.Tsv;

    static List<Candidate?> Propose(Table table, Reading? asEdges)
    {
        var file = table.File;
        if (file.Options.Source is not null) return [];
        if (table.Head.NamesEnds) return ProposeUnderHeader(table, asEdges);
        if (AdjacencyShape.ProposeWithColons(table) is { } marked) return [marked];
        List<Candidate?> candidates =
        [
            CountedList.Propose(table, asEdges), MatrixShape.Propose(table, asEdges), TgfReader.Propose(file, asEdges),
        ];
        if (!candidates.Exists(candidate => candidate?.Fit == Fit.Proven))
            candidates.AddRange(OtherEnds.Propose(table, asEdges));
        // To name a column as the weight is to say that a row is an edge.
        if (file.Options.Weight is not null) return candidates;
        return
        [
            .. candidates, AdjacencyShape.Propose(table, asEdges), SifReader.Propose(table, asEdges),
            NumberRows.Propose(table, asEdges),
        ];
    }

    // Nodes too may be called "source" and "target", but it takes more than a doubt to overrule a header.
    static List<Candidate?> ProposeUnderHeader(Table table, Reading? asEdges)
    {
        var (names, body) = (table.Head.Header!.Fields, table.Head.Body);
        List<Candidate?> others = [];
        if (names.Length >= body.Count || body.Exists(row => Array.IndexOf(names, row[0]) >= 0))
            others = [MatrixShape.Propose(table, asEdges), AdjacencyShape.Propose(table, asEdges)];
        others.RemoveAll(other => other?.Fit < Fit.Plain);
        if (asEdges?.EndColumns is { AreCertain: false }) others.AddRange(OtherEnds.Propose(table, asEdges));
        return others;
    }

    static Reading ReadAs(Table table, GraphFormat format)
    {
        var file = table.File;
        switch (format)
        {
            case GraphFormat.AdjacencyList: AdjacencyShape.Read(table); break;
            case GraphFormat.Matrix: MatrixShape.Read(table); break;
            case GraphFormat.CountedEdgeList: CountedList.Read(file, table); break;
            default: TableReader.Read(file, table); break;
        }

        return file;
    }

    static Reading Choose(Table table, Candidate edges, List<Candidate> others, GraphFormat? hint)
    {
        var isNamedEdgeList = hint == GraphFormat.EdgeList;
        var best = others.FindAll(other => other.Fit == Fit.Proven);
        if (best.Count == 0)
        {
            best = others.FindAll(other => other.Fit > Fit.Faint && other.Fault is null);
            if (edges.Result is not null && isNamedEdgeList) best.RemoveAll(other => other.Result?.Format is
                GraphFormat.AdjacencyList or GraphFormat.Matrix or GraphFormat.Sif or GraphFormat.Tgf);
            if (edges.Result is not null) best.Insert(0, edges);
        }

        if (best is [{ Fit: >= Fit.Plain } only])
        {
            var result = Take(only);
            var rivals = others.Prepend(edges).Where(other => other != only && other.Fault is null).ToList();
            var isSettled = only == edges ? isNamedEdgeList : edges.Result is null;
            if (rivals.Count > 0 && !isSettled)
                result.Guess($"This was read as {only.Name}", $"To confirm that, {only.Choice}. {Choices(rivals)}");
            return result;
        }

        if (best.Exists(candidate => candidate.Fit >= Fit.Plain))
        {
            throw table.File.Error(table.Sample[0].Line,
                $"the file can be read in {best.Count} ways, which give different graphs", Choices(best));
        }

        // Nothing fits. The fault to show is that of the shape which came nearest.
        var fault = others.Find(other => other is { Fit: >= Fit.Doubtful, Fault: not null })?.Fault ??
            FaultOfEdges(table, edges.Fault!);
        fault = fault.Pinpoint?.Invoke() ?? fault;
        throw others.FindAll(other => other.Fault is null) is [_, ..] open ? fault.With(Choices(open)) : fault;
    }

    /// <summary>A weight is to blame only if the rows are edges without it, so --unweighted is safe advice.</summary>
    static GraphFileException FaultOfEdges(Table table, GraphFileException fault)
    {
        var options = table.File.Options;
        if (fault.Pinpoint is not null) return fault;
        if (RowBlocks.OfDifferentShapes(table) is { } blocks) return blocks;
        if (options.Unweighted || options.Weight is not null) return fault;
        return TryEdges(table.File.Fork(options with { Unweighted = true }), table).Fault ?? fault;
    }

    static string Choices(List<Candidate> candidates) =>
        string.Join(". ", candidates.Select(candidate => $"If it is {candidate}, {candidate.Choice}"));

    static Reading Take(Candidate candidate) => candidate.Result ?? throw candidate.Fault!;
}
