namespace Congest.Formats.Tests.Dialects;

// What other programs export: the graph, among columns and rows that are no part of it.
sealed partial class Dialect
{
    static string[] Header(Drawn graph, string from, string to, string weight) =>
        graph.IsWeighted ? [from, to, weight] : [from, to];

    string WithBookkeeping(Drawn graph)
    {
        var (name, cell) = Pick<(string, Func<int, string>)>(
            ("osmid", at => $"{99_880 + 13 * at}"), ("OBJECTID", at => $"{at + 1}"), ("fid", at => $"{7 * at}"),
            ("timeset", at => $"2020-01-{at % 28 + 1:00}"), ("opened", at => $"{at % 28 + 1}.3.2020"),
            ("seen", at => $"{at % 24}:30"));
        string[] Insert(string[] row, string added) => [row[0], row[1], added, .. row[2..]];
        var header = Header(graph, "u", "v", Pick("length", "cost", "weight"));
        return Table(graph.Rows().Select((row, at) => Insert(row, cell(at))).Prepend(Insert(header, name)));
    }

    (Drawn, string) WithCodes(Drawn graph)
    {
        if (!graph.IsWeighted) return (graph, Table(graph.Rows().Select(row => (string[])[.. row, "0", "bgp"])));
        return (graph, Lines(graph.Rows().Select(row => $"{row[0]} {row[1]} 0 {{'weight': {row[2]}}}")));
    }

    string WithSerialNames(Drawn graph)
    {
        var (from, to) = Pick(("fbus", "tbus"), ("bus0", "bus1"), ("v0", "v1"), ("here", "there"), ("node0", "node1"));
        var (one, other) = Pick(("rateA", "rateB"), ("limit1", "limit2"), ("tap0", "tap1"));
        var gap = Pick(0, 50);
        var rows = graph.Rows().Select((row, at) => (string[])[.. row, $"{500 + at * 100}", $"{500 + gap + at * 100}"]);
        return Table(rows.Prepend([from, to, "capacity", one, other]));
    }

    (Drawn, string) Transposed(Drawn graph)
    {
        // Rows of three or four numbers are as likely to be edges.
        while (graph.Edges.Count < 6) graph = Drawn.Draw(random);
        var rows = graph.Rows().ToList();
        return (graph, Table(rows[0].Select((_, field) => rows.Select(row => row[field]).ToArray())));
    }

    (Drawn, string) BelowNodes(Drawn graph)
    {
        var (lowest, decimals) = (Pick(100, -5000), Pick("", ".5"));
        string Coordinate() => $"{lowest + random.Next(4000)}{decimals}";
        var nodes = graph.Labels.Select(label => (string[])[label, Coordinate(), Coordinate()]);
        var counts = Pick<string[][]>([], [[$"{graph.NodeCount}", $"{graph.Edges.Count}"]], [[$"{graph.NodeCount}"]]);
        return (graph, Table([.. counts, .. nodes, .. graph.Rows()]));
    }

    (Drawn, string) BelowCount(Drawn graph)
    {
        // A count that is also the number of edges does not show a node that has none.
        var alone = graph.NodeCount + 1 == graph.Edges.Count ? 0 : Pick(0, 1);
        graph = (graph with { Labels = new string[graph.NodeCount + alone] }).Numbered(Pick(0, 1));
        var counts = $"{graph.NodeCount}\n" + Pick("", $"{graph.Edges.Count}\n");
        return (graph, counts + Table(graph.Rows()));
    }

    string WithUnits(Drawn graph) => Table(
    [
        ["from", "to", Pick("capacity", "s_nom")],
        Pick<string[]>(["int", "int", "MW"], ["-", "-", "-"], ["bus", "other", "[MVA]"], ["str", "str", "float64"]),
        .. graph.Rows(),
    ]);

    (Drawn, string) WithFloats(Drawn graph)
    {
        // In a star no number is spelled both ways.
        while (!graph.Edges.Exists(edge => graph.Edges.Exists(other => other.From == edge.To)))
            graph = Drawn.Draw(random).Numbered(1);
        graph = graph.Weighted();
        var rows = graph.Rows().ToList();
        return (graph, Pick(
            Table(rows.Select(row => (string[])[row[0], row[1] + ".0", row[2]]).Prepend(["from", "to", "weight"])),
            $"{{\"nodes\": [{string.Join(", ", graph.Labels)}], \"edges\": [" + Lines(rows.Select(row =>
                $"{{\"source\": {row[0]}, \"target\": {row[1]}.0, \"weight\": {row[2]}}},")) + "]}",
            "graph [" + Lines(graph.Labels.Select(label => $"node [ id {label} ]")) +
                Lines(rows.Select(row => $"edge [ source 0{row[0]} target +{row[1]} weight {row[2]} ]")) + "]"));
    }

    (Drawn, string) WithHashMarks(Drawn graph)
    {
        var header = Header(graph, "from", "to", "weight");
        var numbered = graph.Rows().Select((row, at) => (string[])[$"#{at}", .. row]);
        if (Pick(true, false)) return (graph, Table(numbered.Prepend(["id", .. header])));
        var every = Pick(1, 3);
        graph = graph with { Labels = [.. graph.Labels.Select((label, at) => at % every == 0 ? $"#t{label}" : label)] };
        return (graph, Table(graph.Rows().Prepend(header)));
    }

    string AsRWritesIt(Drawn graph)
    {
        var (quote, separator) = (Pick("\"", "\"", ""), Pick(" ", " ", "\t"));
        var header = graph.IsWeighted ? Pick<string[]>(["from", "to", "weight"], ["V1", "V2", "V3"]) : ["from", "to"];
        string Cell(string text, int column) => column < 2 && !graph.IsNumbered ? quote + text + quote : text;
        var step = Pick(1, 1, 3);
        var rows = graph.Rows().Select((row, at) => row.Select(Cell).Prepend($"{quote}{1 + step * at}{quote}"));
        var names = header.Select(name => quote + name + quote);
        return Lines(rows.Prepend(names).Select(row => string.Join(separator, row)));
    }

    (Drawn, string) WithCommas(Drawn graph)
    {
        graph = graph with { Labels = [.. graph.Labels.Select((label, at) => $"{Pick("Ulm", "Bern")},+X{at}")] };
        return (graph, Lines(graph.Rows().Select(row => string.Join(' ', row))));
    }

    (Drawn, string) Doubled(Drawn graph)
    {
        graph = graph.Unweighted().Numbered(1);
        var (start, node, middle, edge, end) = Pick(
            ("<graphml><graph edgedefault='undirected'>", "<node id='@'/>", "", "<edge source='@' target='$'/>",
                "</graph></graphml>"),
            ("<!-- <graphml> --><gexf><graph><nodes>", "<node id='@'/>", "</nodes><edges>",
                "<edge source='@' target='$'/>", "</edges></graph></gexf>"),
            ("graph {", "@", "", "@ -- $", "}"),
            ($"*Vertices {graph.NodeCount}", "@", "*Edges", "@ $", ""));
        var links = graph.Rows().SelectMany(row => (string[][])[row, [row[1], row[0]]]);
        var text = Lines([start, .. graph.Labels.Select(label => node.Replace("@", label)), middle,
            .. links.Select(row => edge.Replace("@", row[0]).Replace("$", row[1])), end]);
        return (graph with { Edges = graph.Edges.ConvertAll(link => (link.From, link.To, (string?)"2")) }, text);
    }

    string WithDotDefaults(Drawn graph) => "graph { edge [weight=77]\n" + Lines(graph.Rows().Select(row =>
    {
        var (there, back) = ($"{row[0]} -- {row[1]}", $"{row[1]} -- {row[0]}");
        var weight = $"weight=\"{row.ElementAtOrDefault(2)}\"";
        return Pick($"{there} [{weight}]", $"{{ edge [{weight}] {there} }}",
            $"{there} [key=k]; {back} [key=k, {weight}]", $"{there} [key=1, {weight}]; {there} [key=1, color=red]");
    })) + "}";
}
