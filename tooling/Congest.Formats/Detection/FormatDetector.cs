namespace Congest.Graphs;

/// <summary>Tells a format that has a signature. The extension decides only where the content leaves a doubt.</summary>
static class FormatDetector
{
    /// <summary>Null for plain rows, of which <see cref="PlainText"/> has yet to find the meaning.</summary>
    public static GraphFormat? Detect(Reading file)
    {
        ReadOnlySpan<byte> text = file.Text;
        if (BySignature(file, text.TrimStart(" \t\n"u8)) is { } format) return format;
        ForeignFormats.RefuseText(file, Extension(file.Name));
        // A damaged file is best served by the errors of the format that its name claims.
        return ByExtension(file.Name) is { } claimed && BearsMarksOf(claimed, BelowComments(text)) ? claimed : null;
    }

    static GraphFormat? BySignature(Reading file, ReadOnlySpan<byte> start)
    {
        if (Words.StartsWith(start.TrimStart((byte)'%'), "MatrixMarket"u8) && start[0] == '%')
            return GraphFormat.MatrixMarket;
        if (start.StartsWith("<?"u8) || start.StartsWith("<!"u8) || start.StartsWith("<graph"u8) ||
            start.StartsWith("<gexf"u8) || start.StartsWith("<html"u8))
        {
            return XmlWalker.RootName(file) == "gexf" ? GraphFormat.Gexf : GraphFormat.GraphML;
        }

        if (start is [(byte)'{' or (byte)'[', .. var rest] &&
            rest.TrimStart(" \t\n"u8) is [(byte)'"' or (byte)'{' or (byte)'[' or (byte)'}' or (byte)']', ..] &&
            !IsRowsInBrackets(start))
        {
            return GraphFormat.NodeLinkJson;
        }

        if (start.Contains((byte)'{') && DotReader.Matches(file)) return GraphFormat.Dot;
        if (PajekReader.Matches(start)) return GraphFormat.Pajek;
        if (DimacsReader.Matches(start)) return GraphFormat.Dimacs;
        return start.Contains((byte)'[') && GmlReader.Matches(file) ? GraphFormat.Gml : null;
    }

    public static GraphFormat? ByExtension(string name) => Extension(name) switch
    {
        ".edgelist" or ".edges" or ".el" or ".ncol" => GraphFormat.EdgeList,
        ".csv" or ".tsv" => GraphFormat.Csv,
        ".adjlist" or ".adj" => GraphFormat.AdjacencyList,
        ".graph" or ".metis" or ".mgraph" or ".chaco" => GraphFormat.Metis,
        ".dimacs" or ".col" or ".clq" or ".gr" or ".max" => GraphFormat.Dimacs,
        ".mtx" => GraphFormat.MatrixMarket,
        ".graphml" or ".xml" => GraphFormat.GraphML,
        ".gexf" => GraphFormat.Gexf,
        ".gml" => GraphFormat.Gml,
        ".net" or ".paj" => GraphFormat.Pajek,
        ".dot" or ".gv" => GraphFormat.Dot,
        ".json" or ".cyjs" => GraphFormat.NodeLinkJson,
        ".sif" => GraphFormat.Sif,
        ".tgf" => GraphFormat.Tgf,
        _ => null,
    };

    static string Extension(string name) =>
        Path.GetExtension(name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? name[..^3] : name)
            .ToLowerInvariant();

    // A list of lists may be edges, a matrix or neighbours, like any other rows.
    static bool IsRowsInBrackets(ReadOnlySpan<byte> text) => Brackets.TryUnwrapLists(text) is not null ||
        (text.TrimStart(" \t\n"u8) is [(byte)'[', .. var rest] && rest.TrimStart(" \t\n"u8) is not [(byte)'{', ..] &&
            Brackets.TryUnwrap(text) is not null);

    static ReadOnlySpan<byte> BelowComments(ReadOnlySpan<byte> text)
    {
        var lines = new Lines(text);
        while (lines.Next(out var line) && (line.IsEmpty || Rows.IsComment(line))) text = lines.Rest;
        return text;
    }

    static bool BearsMarksOf(GraphFormat format, ReadOnlySpan<byte> text) => format switch
    {
        GraphFormat.MatrixMarket or GraphFormat.Sif or GraphFormat.Tgf => true,
        GraphFormat.Dimacs => text.IndexOf("p "u8) >= 0 || text.IndexOf("\ne "u8) >= 0 || text.IndexOf("\na "u8) >= 0 ||
            text.StartsWith("c "u8),
        GraphFormat.GraphML or GraphFormat.Gexf => text.Contains((byte)'<'),
        GraphFormat.Gml => text.Contains((byte)'[') || text.StartsWith("Creator"u8),
        GraphFormat.Pajek => text.Contains((byte)'*'),
        GraphFormat.Dot => text.IndexOf("--"u8) >= 0 || text.IndexOf("->"u8) >= 0 || text.IndexOf("graph"u8) >= 0,
        GraphFormat.NodeLinkJson => text.ContainsAny("{["u8) && !IsRowsInBrackets(text),
        _ => false,
    };
}
