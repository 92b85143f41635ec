using System.Globalization;
using Congest.Graphs;

namespace Congest.Reports;

/// <summary>A colour in the legend.</summary>
sealed record Group(string Name, int Nodes);

/// <summary>What stands out in the drawing: a colour for each node, and some edges.</summary>
sealed class Marks(Graph graph)
{
    // As many as can be told apart. The style sheet has one more, a grey for the rest.
    const int MaxColours = 8;

    HashSet<(int, int)> edges = [];

    /// <summary>By node: an index into <see cref="Groups"/>, or 0 if there are none.</summary>
    public int[] Colours { get; private set; } = new int[graph.NodeCount];

    public Group[] Groups { get; private set; } = [];

    /// <summary>The numbers that colour the nodes, if groups do not.</summary>
    public Shading? Shading { get; private set; }

    public List<(string Name, Func<int, string> Text)> Details { get; } = [];

    public string? EdgesName { get; private set; }

    public int EdgeCount => edges.Count;

    /// <summary>Whether the marked edges are a cut.</summary>
    public bool IsCut { get; private set; }

    public bool Has(Edge edge) => edges.Contains((edge.From, edge.To));

    public void SetCut(IEnumerable<int> side)
    {
        var inSide = new bool[graph.NodeCount];
        foreach (var node in side) inSide[RequireNode(node)] = true;
        var count = inSide.AsSpan().Count(true);
        var smaller = 2 * count <= inSide.Length;
        var few = Math.Min(count, inSide.Length - count);
        if (few == 0) throw new ArgumentException("A cut needs at least one node on each side.", nameof(side));

        SetEdges("Cut edges", graph.Edges.Where(edge => inSide[edge.From] != inSide[edge.To]));
        Colours = [.. inSide.Select(flag => flag == smaller ? 1 : 0)];
        Groups = [new("One side", inSide.Length - few), new("The other side", few)];
        (IsCut, Shading) = (true, null);
    }

    public void SetTree(Port?[] parents)
    {
        RequireOneEach(parents.Length);
        var indexOfId = Enumerable.Range(0, graph.NodeCount).ToDictionary(graph.Id);
        SetEdges("Tree edges",
            from child in parents.Index()
            where child.Item is not null
            select new Edge(child.Index, indexOfId[child.Item!.Value.Neighbour]));
    }

    public void SetEdges(string name, IEnumerable<Edge> given)
    {
        HashSet<(int, int)> pairs = [];
        foreach (var (from, to, _) in given)
        {
            if (graph.Neighbours(RequireNode(from)).BinarySearch(to) < 0)
                throw new ArgumentException($"The graph has no edge between the nodes at {from} and {to}.");
            pairs.Add((Math.Min(from, to), Math.Max(from, to)));
        }

        edges = pairs;
        EdgesName = name;
        IsCut = false;
    }

    public void SetScale(string name, IReadOnlyList<double?> values)
    {
        RequireOneEach(values.Count);
        var shading = new Shading(name, values);

        // Nodes with no number are kept out of the others' clusters.
        Shading = shading;
        Groups = [];
        Colours = [.. values.Select((_, node) => shading.Has(node) ? 0 : 1)];
    }

    public void SetGroups<T>(string name, IReadOnlyList<T> values)
    {
        RequireOneEach(values.Count);
        Shading = null;
        var all = Enumerable.Range(0, values.Count).GroupBy(node => values[node]).ToList();
        var shown = all.OrderByDescending(group => group.Count()).Take(MaxColours).ToList();
        Colours = [.. Enumerable.Repeat(MaxColours, values.Count)];
        foreach (var (colour, group) in shown.Index())
        {
            foreach (var node in group) Colours[node] = colour;
        }

        Groups = [.. shown.Select(group => new Group($"{name} {Text(group.Key)}", group.Count()))];
        if (all.Count > MaxColours)
            Groups = [.. Groups, new($"{all.Count - MaxColours} more", Colours.AsSpan().Count(MaxColours))];

        static string? Text(T value) => value is null ? "none" : Convert.ToString(value, CultureInfo.InvariantCulture);
    }

    int RequireNode(int node) => (uint)node < graph.NodeCount
        ? node
        : throw new ArgumentException($"{node} is no node's index: they run from 0 to {graph.NodeCount - 1}.");

    void RequireOneEach(int count)
    {
        if (count != graph.NodeCount)
            throw new ArgumentException($"The graph needs one value for each of {graph.NodeCount} nodes, not {count}.");
    }
}
