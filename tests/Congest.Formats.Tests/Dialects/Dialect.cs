namespace Congest.Formats.Tests.Dialects;

/// <summary>The ways in which people and programs write a graph. Each returns the graph that its text means.</summary>
sealed partial class Dialect(Random random)
{
    public static readonly Dictionary<string, Func<Dialect, Drawn, (Drawn Meant, string Text)>> All = new()
    {
        ["edges"] = (dialect, graph) => (graph, dialect.Title() + dialect.Table(graph.Rows())),
        ["edges both ways"] = (dialect, graph) => (graph, dialect.Table(graph.Rows()
            .SelectMany(row => (string[][])[row, [row[1], row[0], .. row[2..]]]))),
        ["named ends"] = (dialect, graph) => (graph, dialect.Headed(graph, dialect.Pick(KnownEnds))),
        ["unknown ends"] = (dialect, graph) => (graph, dialect.Headed(graph, dialect.Pick(UnknownEnds))),
        ["index, no header"] = (dialect, graph) => dialect.Indexed(graph),
        ["counts first"] = (dialect, graph) => dialect.Counted(graph.Numbered(dialect.Pick(0, 1))),
        ["word between"] = (dialect, graph) => dialect.Joined(graph),
        ["brackets"] = (dialect, graph) => (graph, dialect.Bracketed(graph)),
        ["adjacency"] = (dialect, graph) => (graph.Unweighted(), dialect.Adjacency(graph)),
        ["matrix"] = (dialect, graph) => dialect.Matrix(graph),
        ["metis"] = (_, graph) => (graph.Numbered(1), Metis(graph)),
        ["tgf"] = (_, graph) => (graph, Lines([.. graph.Labels.Select(label => $"{label} Site{label}"), "#",
            .. graph.Rows().Select(row => string.Join(' ', row))])),
        ["dimacs"] = (dialect, graph) => dialect.Dimacs(graph.Numbered(dialect.Pick(0, 1))),
        ["marked up"] = (dialect, graph) => (graph, dialect.MarkedUp(graph)),
        ["ids and dates"] = (dialect, graph) => (graph, dialect.WithBookkeeping(graph)),
        ["codes and keys"] = (dialect, graph) => dialect.WithCodes(graph),
        ["serial names"] = (dialect, graph) => (graph.Weighted(), dialect.WithSerialNames(graph.Weighted())),
        ["an edge a column"] = (dialect, graph) => dialect.Transposed(graph),
        ["nodes above edges"] = (dialect, graph) => dialect.BelowNodes(graph.Numbered(dialect.Pick(0, 1))),
        ["lone count"] = (dialect, graph) => dialect.BelowCount(graph),
        ["units"] = (dialect, graph) => (graph.Weighted(), dialect.WithUnits(graph.Weighted())),
        ["floats as ends"] = (dialect, graph) => dialect.WithFloats(graph.Numbered(1)),
        ["hash marks"] = (dialect, graph) => dialect.WithHashMarks(graph),
        ["write.table"] = (dialect, graph) => (graph, dialect.AsRWritesIt(graph)),
        ["commas in labels"] = (dialect, graph) => dialect.WithCommas(graph),
        ["parallel links"] = (dialect, graph) => dialect.Doubled(graph),
        ["dot defaults"] = (dialect, graph) => (graph, dialect.WithDotDefaults(graph)),
    };

    static (string, string)[] KnownEnds =>
    [
        ("source", "target"), ("From", "To"), ("from_bus", "to_bus"), ("src_ip", "dst_ip"), ("node1", "node2"),
        ("SourceNode", "TargetNode"), ("start_station_id", "end_station_id"), ("protein_a", "protein_b"),
    ];

    static (string, string)[] UnknownEnds => [("here", "there"), ("Person", "Friend"), ("p", "q"), ("left", "right")];

    public T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    static string Lines(IEnumerable<string> lines) => string.Concat(lines.Select(line => line + "\n"));

    static string Metis(Drawn graph) => $"{graph.NodeCount} {graph.Edges.Count}{(graph.IsWeighted ? " 1" : "")}\n" +
        Lines(Enumerable.Range(0, graph.NodeCount).Select(node =>
            string.Join(' ', graph.Neighbours(node).Select(edge => $"{edge.To + 1} {edge.Weight}".Trim()))));

    string Title() => Pick("", "", "", "", "# a comment\n", "Roads\n", "Road map\n", "Survey of the roads\n\n");

    string Table(IEnumerable<string[]> rows, bool hasEmptyCells = false)
    {
        var separator = hasEmptyCells ? Pick(",", ";", "\t") : Pick(" ", " ", "\t", ",", ",", ";", ", ", "|");
        var quote = Pick("", "", "", "\"");
        return Lines(rows.Select(row => string.Join(separator, row.Select(cell => quote + cell + quote))));
    }

    string Headed(Drawn graph, (string From, string To) ends)
    {
        var rows = graph.Rows().ToList();
        List<(string Name, Func<int, string> Cell)> chosen =
            [(ends.From, at => rows[at][0]), (ends.To, at => rows[at][1])];
        if (graph.IsWeighted) chosen.Add((Pick("weight", "Capacity", "cost", "length_km", "w"), at => rows[at][2]));
        if (random.Next(3) == 0)
            chosen.Add((Pick("time", "created_at", "timestamp"), at => $"{1_700_000_003 + 61 * at}"));
        if (random.Next(3) == 0) chosen.Add((Pick("kind", "remark", "mode"), _ => Pick("road", "rail", "ferry")));
        if (random.Next(3) == 0) chosen.Insert(0, (Pick("id", "line", "edge_id", "No"), at => $"{at + 1}"));
        var columns = chosen.ToArray();
        if (random.Next(2) == 0) random.Shuffle(columns);
        var hasIndex = random.Next(4) == 0;
        if (hasIndex) columns = [("", at => $"{at}"), .. columns];
        return Title() + Table([[.. columns.Select(column => column.Name)],
            .. rows.Select((_, at) => columns.Select(column => column.Cell(at)).ToArray())], hasIndex);
    }

    (Drawn, string) Indexed(Drawn graph)
    {
        // Three columns of numbers that make a tree or one cycle either way are a list of weighted edges.
        if (graph is { IsNumbered: true, IsWeighted: false } && graph.Edges.Count <= graph.NodeCount)
            graph = graph with { Labels = Array.ConvertAll(graph.Labels, label => "n" + label) };
        var first = Pick(0, 1);
        return (graph, Table(graph.Rows().Select((row, at) => (string[])[$"{first + at}", .. row])));
    }

    (Drawn, string) Counted(Drawn graph)
    {
        var (n, m) = ($"{graph.NodeCount}", $"{graph.Edges.Count}");
        return (graph, Table([Pick<string[]>([n, m], [n, m], [n, n, m]), .. graph.Rows()]));
    }

    (Drawn, string) Joined(Drawn graph)
    {
        var word = Pick(" -> ", "->", " -- ", " - ", " <-> ", " → ", " pp ", "\tknows\t", " to ", ",->,", "-", ": ");
        if (word is ": " or "-") graph = graph.Unweighted();
        var beforeWeight = word[0] is ',' or '\t' ? word[0] : ' ';
        return (graph, Lines(graph.Rows().Select(row => row[0] + word + string.Join(beforeWeight, row[1..]))));
    }

    string Bracketed(Drawn graph)
    {
        var (pair, quote) = (Pick("()", "[]"), graph.IsNumbered ? "" : Pick("'", "\"", ""));
        var rows = graph.Rows().Select(row =>
            pair[0] + string.Join(", ", row.Select((cell, at) => at < 2 ? quote + cell + quote : cell)) + pair[1]);
        return Pick(Lines(rows), $"[{string.Join(", ", rows)}]", $"[\n{string.Join(",\n", rows)}\n]\n");
    }

    string Adjacency(Drawn graph)
    {
        var (afterNode, between) = Pick((" ", " "), ("\t", "\t"), (",", ","), (": ", " "), (": ", ", "), ("\t", ","),
            (" -> ", " "), (" ", " "));
        var listsOnce = random.Next(3) == 0;
        return Pick("", "", "#script.py\n# GMT Mon\n# \n") + Lines(Enumerable.Range(0, graph.NodeCount).Select(node =>
            graph.Labels[node] + afterNode + string.Join(between, graph.Neighbours(node)
                .Where(edge => !listsOnce || edge.To > node).Select(edge => graph.Labels[edge.To]))));
    }

    (Drawn, string) Matrix(Drawn graph)
    {
        var (hasHeader, hasNames) = Pick((false, false), (true, true), (true, true), (true, false), (false, true));
        if (!hasHeader && !hasNames) graph = graph.Numbered(1);
        var corner = Pick<string[]>([""], ["node"], []);
        var (zero, diagonal) = (hasHeader && hasNames ? Pick("0", "0", "") : Pick("0", "0.0"), Pick(null, null, "1"));
        var isUpper = diagonal is null && random.Next(5) == 0;
        var rows = Enumerable.Range(0, graph.NodeCount).Select(row =>
        {
            var cells = Enumerable.Repeat(zero, graph.NodeCount).ToArray();
            cells[row] = diagonal ?? zero;
            foreach (var (to, weight) in graph.Neighbours(row).Where(edge => !isUpper || edge.To > row))
                cells[to] = weight ?? "1";
            return hasNames ? [graph.Labels[row], .. cells] : cells;
        });
        if (hasHeader) rows = rows.Prepend(hasNames ? [.. corner, .. graph.Labels] : graph.Labels);
        return (graph, Table(rows, hasEmptyCells: zero == "" || corner is [""]));
    }

    (Drawn, string) Dimacs(Drawn graph)
    {
        var (problem, letter) = Pick(("edge", "e "), ("sp", "a "), ("tw", ""));
        return (graph, $"c x\np {problem} {graph.NodeCount} {graph.Edges.Count}\n" +
            Lines(graph.Rows().Select(row => letter + string.Join(' ', row))));
    }

    string MarkedUp(Drawn graph)
    {
        var (start, node, middle, edge, weight, end) = Pick(
            ("<gexf><graph><nodes>", "<node id='@'/>", "</nodes><edges>", "<edge source='@' target='$'%/>",
                " weight='%'", "</edges></graph></gexf>"),
            ("<graphml><key id='weight'/><graph>", "<node id='@'/>", "", "<edge source='@' target='$'>%</edge>",
                "<data key='weight'>%</data>", "</graph></graphml>"),
            ("graph [", "node [ id \"@\" ]", "", "edge [ source \"@\" target \"$\" % ]", "value %", "]"),
            ("graph {", "@;", "", "@ -- $ %;", "[weight=%]", "}"),
            ("{\"nodes\": [", "{\"id\": \"@\"},", "], \"edges\": [", "{\"from\": \"@\", \"to\": \"$\"%},",
                ", \"value\": %", "]}"),
            ("{\"elements\": [", "{\"data\": {\"id\": \"@\"}},", "",
                "{\"data\": {\"source\": \"@\", \"target\": \"$\"%}},",
                ", \"weight\": %", "]}"));
        return Lines([start, .. graph.Labels.Select(label => node.Replace("@", label)), middle,
            .. graph.Rows().Select(row => edge.Replace("@", row[0]).Replace("$", row[1])
                .Replace("%", row.Length > 2 ? weight.Replace("%", row[2]) : "")), end]);
    }
}
