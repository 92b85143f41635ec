namespace Congest.Graphs;

/// <summary>Rows of node numbers that we do not read, and that must not pass for edges with weights.</summary>
static class NumberRows
{
    public static Candidate? Propose(Table table, Reading? asEdges)
    {
        var hasNames = table.Head.Header is { } header && !header.CountsColumns(1);
        if (!hasNames && AreEndsInRows(table.Sample))
            return new(Fit.Doubtful, "an edge a column, as in an edge_index", "save it with an edge a row", null);
        if (table.Sample.Count < 3 || table.Head.Header is not null) return null;
        if (IsHypergraph(table))
            return new(Fit.Doubtful, "a hypergraph, as hMETIS writes one", "turn each hyperedge into edges", null);
        return asEdges is not null && AreListsWithoutNodes(table, asEdges)
            ? new(Fit.Doubtful, "each node's neighbours, without the node", "begin each row with its node", null)
            : null;
    }

    // A few long rows, of which two name so few labels that their columns would be a graph's edges.
    static bool AreEndsInRows(List<SampleRow> rows) =>
        rows.Count <= 4 && rows.Zip(rows.Skip(1)).Any(pair => AreEnds(pair.First, pair.Second, rows.Count + 2));

    static bool AreEnds(SampleRow from, SampleRow to, int fewestEdges)
    {
        if (from.Fields.Length != to.Fields.Length) return false;
        var edges = from.Fields.Zip(to.Fields, (one, other) => new SampleRow(0, [one, other])).ToList();
        if (!from.HasNumberAt(0) && from.HasNumberAt(1)) edges.RemoveAt(0); // The names of the two rows.
        var isOneKind = (edges.IsNumeric(0) && edges.IsNumeric(1)) || (edges.IsText(0) && edges.IsText(1));
        var nodes = edges.Values(0).Union(edges.Values(1)).Count();
        return edges.Count >= fewestEdges && isOneKind && nodes <= edges.Count + 1 &&
            4 * edges.Count(edge => edge[0] == edge[1]) < edges.Count;
    }

    static bool IsHypergraph(Table table) =>
        table.Sample[0] is { Fields.Length: 2 } first && first.CountAt(0) is { } count &&
        first.CountAt(1) is { } nodes && table.Sample.Exists(row => row.Fields.Length > 2) &&
        Load(table, count + 1) is [_, .. var rows] && rows.Count == count &&
        rows.TrueForAll(row => row.Min() >= 1 && row.Max() <= nodes);

    // Only lists of one length pass for edges, and those of two neighbours that give one cycle do no harm.
    static bool AreListsWithoutNodes(Table table, Reading asEdges)
    {
        var (rows, width) = (asEdges.Edges.Count, table.Sample[0].Fields.Length);
        // A node is named as often as its row is long, so the first two columns cannot do with fewer nodes.
        if (rows < asEdges.NodeCount || 2L * rows > (long)width * asEdges.NodeCount ||
            (width == 2 && new EdgePattern(asEdges).IsNatural))
        {
            return false;
        }

        return Load(table, rows) is { } lists && (AreMutual(lists, 0) || AreMutual(lists, 1));
    }

    static bool AreMutual(List<long[]> lists, int first) =>
        lists.Index().All(list => Array.TrueForAll(list.Item, node =>
        node >= first && node - first < lists.Count && node - first != list.Index &&
        lists[(int)node - first].Contains(list.Index + first)));

    /// <summary>All rows, unless there are too many, or one has text or a number twice.</summary>
    static List<long[]>? Load(Table table, long most)
    {
        List<long[]> all = [];
        using var rows = table.Open();
        while (rows.Next())
        {
            var row = new long[rows.Count];
            for (var column = 0; column < row.Length; column++)
            {
                if (!Words.TryCount(rows[column], out row[column])) return null;
            }

            if (all.Count == most || (all.Count > 0 && row.Distinct().Count() < row.Length)) return null;
            all.Add(row);
        }

        return all;
    }
}
