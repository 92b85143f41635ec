namespace Congest.Graphs;

/// <summary>Cytoscape's SIF: a node, a word for the kind of edge, and the nodes that it leads to.</summary>
static class SifReader
{
    public static Candidate? Propose(Table table, Reading? asEdges)
    {
        var body = table.Head.Body.FindAll(row => row.Fields.Length > 1);
        if (body.Count == 0 || table.Head.Header is not null || !body.IsText(1) ||
            body.Exists(row => row.Fields.Length == 2))
        {
            return null;
        }

        var kinds = body.Values(1);
        List<string> sources = [.. body.Select(row => row[0])], targets = [.. body.SelectMany(row => row.Fields[2..])];
        var areNumbers = body.IsNumeric(0);
        if (kinds.Overlaps(sources) || kinds.Overlaps(targets) || areNumbers != body.IsNumeric(2) ||
            body.Exists(row => row.HasWeightAt(3) && !(areNumbers && row[1].Any(char.IsLetter))))
        {
            return null;
        }

        // The option alone would read a title as nodes, and a comma as part of a label.
        var isAsSpecified = table.Head.LastLine == 0 && table.Separator == SeparatorOf(table.File);
        var choice = isAsSpecified ? "use --format sif" : "save it as a .sif file with tabs and no title";
        var candidate = Candidate.Try(table.File, Fit.Doubtful, "SIF, with a word between the ends",
            choice, trial => Read(trial, table.Separator, table.Head.LastLine));
        if (candidate.Result is not { } result) return null;
        var pattern = new EdgePattern(result);
        var isKnown = kinds.All(kind => kind is "pp" or "pd" or "pr" or "rc" or "cr" or "gl" or "pm" or "mp" ||
            !kind.Any(char.IsLetterOrDigit));
        // A star whose hub alone has a name also has one word in the middle, but it lists each leaf once.
        var isOneWord = kinds.Count == 1 && body.Count > 1 && !(areNumbers && body.IsDistinct(0));
        var mayBeKinds = asEdges is null ? pattern.EndsMeet
            : kinds.Count == 1 ? pattern.EndsMeet || pattern.IsTidy
            : 3 * kinds.Count <= 2 * body.Count && pattern.EndsMingle && pattern.Loops == 0;
        if (!isKnown && !isOneWord && !mayBeKinds) return null;

        // A fourth number may be a weight, and a first row that nothing touches may be a header.
        if ((areNumbers && body.Exists(row => row.Fields.Length > 3)) ||
            (!isKnown && kinds.Count > 1 &&
                !body.Skip(1).SelectMany(row => row.Fields).Intersect(body[0].Fields).Any()))
        {
            return candidate;
        }

        return isKnown || isOneWord ? candidate with { Fit = Fit.Proven }
            : asEdges is null ? candidate with { Fit = Fit.Plain }
            : candidate;
    }

    public static void Read(Reading file) => Read(file, SeparatorOf(file), lastLineOfTitle: 0);

    static byte SeparatorOf(Reading file) =>
        file.Separator ?? (file.Text.AsSpan().Contains((byte)'\t') ? (byte)'\t' : Rows.Blanks);

    static void Read(Reading file, byte separator, int lastLineOfTitle)
    {
        using var rows = Rows.Of(file, separator);
        while (rows.Next())
        {
            if (rows.Line <= lastLineOfTitle) continue;
            if (rows.Count == 2 || rows[0].IsEmpty)
            {
                throw file.Error(rows.Line, "a row of SIF is a node, or a node, a kind of edge and other nodes",
                    "Complete the row, or use --format edgelist");
            }

            var from = file.NamedNode(rows[0], rows.Line);
            for (var column = 2; column < rows.Count; column++)
            {
                if (rows[column].IsEmpty) continue;
                file.Kept?.Attributes.Offer("interaction"u8, rows[1]);
                file.AddEdge(from, file.NamedNode(rows[column], rows.Line), null, rows.Line);
            }
        }

        if (lastLineOfTitle > 0) file.Note($"The lines up to {lastLineOfTitle} were taken as a title.");
        file.Note("The second word of each row was read as the kind of edge, and is no node.");
        file.Format = GraphFormat.Sif;
    }
}
