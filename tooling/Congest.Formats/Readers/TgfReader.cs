namespace Congest.Graphs;

/// <summary>The Trivial Graph Format: nodes with their names, a line "#", and edges with their labels.</summary>
static class TgfReader
{
    public static Candidate? Propose(Reading file, Reading? asEdges)
    {
        var text = file.Text.AsSpan();
        if (text.IndexOf("\n#\n"u8) < 0 && text.IndexOf("\n# \n"u8) < 0 || Rows.IsComment(text)) return null;
        var candidate = Candidate.Try(file, Fit.Doubtful, "TGF, with the nodes above the \"#\"",
            "use --format tgf", Read);
        if (candidate.Result is not { Edges.Count: > 0 } result) return null;
        var names = result.Nodes.ToNames();
        var namesAreNodes = Enumerable.Range(0, result.NodeCount).Any(node => names?.Invoke(node) is { } name &&
            System.Text.Encoding.UTF8.GetBytes(name.Split(' ', '\t')[0]) is var word &&
            result.Labels.Contains(word) && !result.Labels[node].SequenceEqual(word));
        return asEdges is null || !namesAreNodes ? candidate with { Fit = Fit.Proven } : candidate;
    }

    public static void Read(Reading file)
    {
        var (nodes, attributes) = (new DeclaredNodes(file), new EdgeAttributes(file));
        var lines = new Lines(file.Text);
        while (lines.NextContent([], out var line) && line is not [(byte)'#'])
        {
            var words = new Words(line);
            var node = nodes.Declare(words.Next(), lines.Number);
            file.Nodes.Offer("label"u8, words.Rest);
            file.Nodes.Commit(node);
        }

        while (lines.NextContent([], out var line))
        {
            var words = new Words(line);
            var from = nodes.Use(words.Next(), lines.Number);
            var to = nodes.Use(words.Next(), lines.Number);
            // A label that is a number is the only weight that the format can give.
            var label = Words.Trim(words.Rest);
            if (!label.IsEmpty)
                attributes.Offer(DecimalWeight.IsNumber(label) ? "weight"u8 : "label"u8, label, lines.Number);
            file.AddEdge(from, to, attributes.Take(), lines.Number);
        }

        if (file.Edges.Count == 0) throw file.Error(0, "no edges follow a line \"#\", as in TGF", Reading.CutShort);
        nodes.Finish();
        attributes.Finish();
        file.Format = GraphFormat.Tgf;
    }
}
