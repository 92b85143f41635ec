using System.Text.Json;
using Congest.Graphs;
using Congest.Reports;

namespace Congest.Hosting;

/// <summary>Shows an author's outputs by their types.</summary>
sealed class AddedOutcome(string algorithm, GraphInput input, NodeOutputs outputs) : IOutcome
{
    const int NodesInSummary = 8, LongestInSummary = 100;

    readonly Spelling spelling = new(input), named = new(input, usesNames: true);
    bool isVerified;

    public required (string Name, object? Value)[] Figures { get; init; }

    public required Action? Check { get; init; }

    public required Func<(string, double)?> FindBound { get; init; }

    public (string Name, double Rounds)? Bound => FindBound();

    public IEnumerable<(string Name, string Text)> Facts
    {
        get
        {
            yield return ("Algorithm", algorithm);
            foreach (var (name, value) in Figures) yield return (name, spelling.ForPeople(value));
            if (isVerified) yield return ("Verified", "its check holds");
            var rest = Graph.NodeCount - NodesInSummary;
            yield return ("Outputs", string.Join('\n', Nodes.Take(NodesInSummary).Select(Line)) +
                (rest > 0 ? $"\nand {Show.Number(rest)} more (--json and --output list all)" : ""));
        }
    }

    public IEnumerable<IReadOnlyList<Cell>> Rows => Nodes
        .Select(Cell[] (node) =>
            [Graph.Label(node), Name(node), .. outputs.Columns.Select(column => spelling.Cell(column.At(node)))])
        .Prepend(["node", "name", .. outputs.Columns.Select(Heading)]);

    Graph Graph => input.Graph;

    IEnumerable<int> Nodes => Enumerable.Range(0, Graph.NodeCount);

    public string? Figure(string name) =>
        Array.Find(Figures, figure => figure.Name == name).Value is { } value ? spelling.ForPeople(value) : null;

    public void WriteFigures(Utf8JsonWriter json)
    {
        if (Figures.Length == 0) return;
        json.WritePropertyName("figures");
        spelling.Object(Figures).WriteTo(json);
    }

    public void WriteDetails(Utf8JsonWriter json)
    {
        if (isVerified) json.WriteBoolean("verified", true);
        json.WriteStartObject("outputs");
        foreach (var node in Nodes)
        {
            var output = outputs.IsAbsent(node) ? null
                : outputs.IsObject ? spelling.Object(outputs.Columns.Select(column => (column.Name, column.At(node))))
                : spelling.Json(outputs.Columns[0].At(node));
            json.WritePropertyName(Graph.Label(node));
            if (output is null) json.WriteNullValue();
            else output.WriteTo(json);
        }

        json.WriteEndObject();
        var withNames = Nodes.Where(node => Graph.Name(node) is not null).ToList();
        if (withNames.Count == 0) return;
        json.WriteStartObject("names");
        foreach (var node in withNames) json.WriteString(Graph.Label(node), Graph.Name(node));
        json.WriteEndObject();
    }

    public void Draw(Report report)
    {
        foreach (var (name, value) in Figures) report.AddFact(name, spelling.ForPeople(value));
        report.AddFact("Algorithm", algorithm);
        OutputPicture.Draw(report, Graph, outputs.Columns, named);
    }

    public IOutcome Verify()
    {
        Check?.Invoke();
        isVerified = Check is not null;
        return this;
    }

    static Cell Heading(OutputColumn column) => column.Name is "node" or "name" ? "output." + column.Name : column.Name;

    string Name(int node) => Graph.Name(node) ?? Graph.Label(node);

    string Line(int node)
    {
        var values = outputs.Columns.Select(column =>
            (outputs.IsObject ? column.Name + " " : "") + named.ForPeople(column.At(node)));
        var line = $"{Graph.Caption(node)}: {string.Join(", ", values)}";
        return Show.Text(line.Length > LongestInSummary ? line[..LongestInSummary] + "..." : line);
    }
}
