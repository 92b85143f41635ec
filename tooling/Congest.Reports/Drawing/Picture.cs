using Congest.Graphs;

namespace Congest.Reports;

/// <summary>A node, or a cluster of nodes under the label of its first.</summary>
sealed record Dot(double X, double Y, string Label, int Colour, int Nodes, double? Shade, string[] Details);

/// <summary>An edge, or all the edges between two clusters.</summary>
sealed record Line(int From, int To, int Edges, int Marked, string Weight, long Bits);

/// <summary>The graph as it is drawn. Its size has a bound, whatever the graph's.</summary>
sealed record Picture(
    Dot[] Dots, Line[] Lines, int LinesLeftOut, Group[] Groups, string? MarkedName, int MarkedEdges, bool IsCut,
    Ramp? Ramp)
{
    const int MaxLines = 6_000, MaxLinesBetweenClusters = 1_600, LongestDetail = 120;

    public static Picture Of(Graph graph, Marks marks, long[]? loads, WeightScale scale)
    {
        var clusters = Clusters.Of(graph, marks.Colours);
        var members = Enumerable.Range(0, graph.NodeCount).ToLookup(node => clusters[node]);
        var all = Bundle.Between(clusters, graph, marks, loads);
        var drawn = Bundle.Thinned(
            all, members.Count, members.Count < graph.NodeCount ? MaxLinesBetweenClusters : MaxLines);

        // Longer cut edges draw the two sides apart.
        var lengths = drawn.Select(line => new Edge(line.From, line.To, marks.IsCut && line.Marked > 0 ? 5 : 2));
        var points = StressLayout.Of(Graph.FromEdges(members.Count, lengths));
        var dots = from place in points.Index()
                   let nodes = members[place.Index].ToList()
                   let first = nodes[0]
                   select new Dot(Math.Round(place.Item.X, 2), Math.Round(place.Item.Y, 2),
                       graph.Caption(first), marks.Colours[first], nodes.Count, marks.Shading?.Of(nodes),
                       nodes.Count == 1 ? DetailsOf(marks, first) : []);
        var lines = drawn.Select(line =>
            new Line(line.From, line.To, line.Edges, line.Marked, scale.Format(line.Weight), line.Bits));
        return new([.. dots], [.. lines], all.Count - drawn.Count,
            marks.Groups, marks.EdgesName, marks.EdgeCount, marks.IsCut, marks.Shading?.Ramp);
    }

    static string[] DetailsOf(Marks marks, int node) =>
    [
        .. marks.Details.Select(detail => $"{detail.Name}: {detail.Text(node)}")
            .Select(line => line.Length > LongestDetail ? line[..LongestDetail] + "…" : line),
    ];
}
