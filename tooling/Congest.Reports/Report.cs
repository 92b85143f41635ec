using Congest.Graphs;

namespace Congest.Reports;

/// <summary>
/// One self-contained HTML page about a run. Make it before the run, tell it what to show, and save it. Like the
/// <see cref="Observer"/>, it looks at the network from outside, so an algorithm must not use it.
/// </summary>
/// <example>
/// <code>
/// var report = new Report(network, "Breadth-first search");
/// var bfs = Bfs.Run(network, isRoot);
/// report.ShowTree(bfs.Parent).Save("bfs.html");
/// </code>
/// </example>
public sealed class Report
{
    readonly Graph graph;
    readonly string title;
    readonly RunRecorder? run;
    readonly Marks marks;
    readonly BoundsHistory bounds = new();
    readonly List<Fact> facts = [];
    readonly List<string> notes = [];
    GraphReading? reading;

    /// <summary>Starts recording the loads on a network's edges and, if it is small, its messages.</summary>
    public Report(Network network, string title) : this(Observer.Graph(network), title) =>
        run = new RunRecorder(network);

    /// <summary>Starts a report on a graph alone, which has no rounds or messages.</summary>
    public Report(Graph graph, string title)
    {
        ArgumentNullException.ThrowIfNull(graph);
        ArgumentNullException.ThrowIfNull(title);
        this.graph = graph;
        this.title = title;
        marks = new Marks(graph);
    }

    /// <summary>The unit in which weights and bounds are shown: that of the <see cref="GraphFile"/>.</summary>
    public WeightScale Scale { get; init; }

    /// <summary>Colours the two sides of a cut, given the indices of one side, and marks and lists its edges.</summary>
    public Report ShowCut(IEnumerable<int> side) => With(() => marks.SetCut(side));

    /// <summary>Shows the cut between the nodes that hold true and the rest.</summary>
    public Report ShowCut(PerNode<bool> inSide) =>
        ShowCut(Observer.Read(inSide).Index().Where(node => node.Item).Select(node => node.Index));

    /// <summary>Marks the edge from each node to its parent.</summary>
    public Report ShowTree(PerNode<Port?> parent) => With(() => marks.SetTree(Observer.Read(parent)));

    /// <summary>Marks some of the graph's edges, under a name for the legend. Their weights are ignored.</summary>
    public Report ShowEdges(string name, IEnumerable<Edge> edges) => With(() => marks.SetEdges(name, edges));

    /// <summary>Gives one colour to the nodes that hold the same value. The name says what the value is.</summary>
    public Report ShowGroups<T>(string name, PerNode<T> values) => ShowGroups(name, Observer.Read(values));

    /// <summary>Gives one colour to the nodes that have the same value, listed by the nodes' indices.</summary>
    public Report ShowGroups<T>(string name, IReadOnlyList<T> values) => With(() => marks.SetGroups(name, values));

    /// <summary>Colours the nodes by a number, listed by their indices. A node with none is left hollow.</summary>
    public Report ShowScale(string name, IReadOnlyList<double?> values) => With(() => marks.SetScale(name, values));

    /// <summary>Adds a line to what a node shows when it is pointed at, given as a function of its index.</summary>
    public Report ShowOnHover(string name, Func<int, string> text) => With(() => marks.Details.Add((name, text)));

    /// <summary>Adds a point to the chart of bounds: after so many trees, λ lay from lower to upper.</summary>
    public Report AddBounds(long trees, long lower, long upper)
    {
        bounds.Add(trees, lower, upper);
        return this;
    }

    /// <summary>Adds a figure to the top of the page, before the graph's size and the run's counts.</summary>
    public Report AddFact(string name, string value) => With(() => facts.Add(new Fact(name, value)));

    /// <summary>Says below the figures which ends and weights were read from the file, and what was guessed.</summary>
    public Report ShowReading(GraphReading reading) => With(() => this.reading = reading);

    /// <summary>Adds a sentence to the foot of the page.</summary>
    public Report AddNote(string note) => With(() => notes.Add(note));

    /// <summary>Writes the page as UTF-8, and leaves the stream open.</summary>
    public void Write(Stream output) => output.Write(Page());

    /// <summary>Writes the page to a file. An existing file is touched only once the page is complete.</summary>
    public void Save(string path) => File.WriteAllBytes(path, Page());

    byte[] Page()
    {
        var loads = run?.Loads();
        return HtmlPage.Render(new PageData(
            title,
            [.. facts, Fact.Of("Nodes", graph.NodeCount), Fact.Of("Edges", graph.EdgeCount), .. run?.Facts() ?? []],
            reading?.ToString(),
            reading?.Guesses ?? [],
            Picture.Of(graph, marks, loads, Scale),
            marks.IsCut ? CutTable.Of(graph, marks, Scale) : null,
            bounds.Points(Scale),
            run?.Steps() ?? [],
            loads is null ? null : LoadSummary.Of(graph, loads),
            run?.Replay(),
            [.. notes, .. run?.Notes() ?? []]));
    }

    Report With(Action change)
    {
        change();
        return this;
    }
}
