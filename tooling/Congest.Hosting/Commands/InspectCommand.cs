using System.CommandLine;
using System.Numerics;
using System.Text.Json;
using Congest.Graphs;

namespace Congest.Hosting;

/// <summary>Shows how a file was understood, and runs nothing.</summary>
sealed class InspectCommand : ToolCommand
{
    const int EdgesShown = 5, ColumnsShown = 20, LongestLabel = 60;

    readonly CongestApp app;
    readonly Flag json;
    readonly InputOptions input;

    public InspectCommand(CongestApp app) : base("inspect", "Show how a graph file is understood, and run nothing.")
    {
        this.app = app;
        json = this.Switch("--json", "Print one JSON object in place of the summary.");
        input = new InputOptions(this);
    }

    public override string Epilogue => InputOptions.Help + Example(app, "inspect roads.csv --source from --target to");

    public override ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        var read = input.Read(parsed, terminal);
        var survey = new Survey(read.File!);
        if (parsed.Has(json)) JsonFields.WriteObject(terminal.Output, fields => WriteJson(fields, read, survey));
        else new Screen(terminal).Facts(Facts(read, survey));
        return ExitStatus.Done;
    }

    static IEnumerable<(string, string)> Facts(GraphInput read, Survey survey)
    {
        var (file, graph) = (read.File!, read.Graph);
        foreach (var fact in InputSummary.Facts(read)) yield return fact;
        yield return ("Format", InputOptions.NameOf(file.Format));
        if (file.Columns.Count > 0)
        {
            yield return ("Columns", string.Join(", ", file.Columns.Take(ColumnsShown)
                .Select(column => $"{Short(column.Name)} ({column.Role})")) +
                (file.Columns.Count > ColumnsShown ? ", ..." : ""));
        }

        yield return ("Total weight", survey.TotalWeight);
        yield return ("Components", Show.Number(survey.Components) +
            (survey.Components > 1 ? $", the largest of {Show.Count(survey.LargestComponent, "node")}" : ""));
        yield return ("Least degree",
            $"{Show.Count(survey.LeastDegree, "neighbour")}, at {Caption(graph, survey.FewestNeighbours)}");
        yield return ("Lightest node", $"{survey.LeastWeightedDegree}, at {Caption(graph, survey.Lightest)}");
        yield return ("First edges", graph.EdgeCount == 0 ? "none" : string.Join('\n', graph.Edges.Take(EdgesShown)
            .Select(edge => $"{Caption(graph, edge.From)} -- {Caption(graph, edge.To)}  ({survey.Weight(edge)})")));
    }

    static void WriteJson(Utf8JsonWriter json, GraphInput read, Survey survey)
    {
        var (file, graph) = (read.File!, read.Graph);
        json.WriteString("format", InputOptions.NameOf(file.Format));
        json.WriteSize(graph);
        WriteWeight("totalWeight", survey.TotalWeight);
        json.WriteNumber("components", survey.Components);
        json.WriteNumber("largestComponent", survey.LargestComponent);
        json.WriteNumber("leastDegree", survey.LeastDegree);
        WriteWeight("leastWeightedDegree", survey.LeastWeightedDegree);
        WriteObjects("columns", file.Columns, column =>
        {
            json.WriteString("name", column.Name);
            json.WriteString("role", column.Role);
        });
        WriteObjects("firstEdges", graph.Edges.Take(EdgesShown), edge =>
        {
            json.WriteString("from", graph.Label(edge.From));
            json.WriteString("to", graph.Label(edge.To));
            WriteWeight("weight", survey.Weight(edge));
        });
        json.WriteNotesAndSeconds(read, TimeSpan.Zero);

        void WriteWeight(string name, string digits)
        {
            json.WritePropertyName(name);
            json.WriteRawValue(digits, skipInputValidation: true);
        }

        void WriteObjects<T>(string name, IEnumerable<T> items, Action<T> writeFields)
        {
            json.WriteStartArray(name);
            foreach (var item in items)
            {
                json.WriteStartObject();
                writeFields(item);
                json.WriteEndObject();
            }

            json.WriteEndArray();
        }
    }

    static string Caption(Graph graph, int node) => Short(graph.Caption(node));

    static string Short(string text) => Show.Text(text.Length > LongestLabel ? text[..LongestLabel] + "..." : text);

    /// <summary>The figures of a graph, with weights as the file spells them.</summary>
    sealed class Survey
    {
        readonly GraphFile file;

        public Survey(GraphFile file)
        {
            this.file = file;
            var graph = file.Graph;
            var sizes = graph.Components().CountBy(component => component).Select(count => count.Value).ToList();
            (Components, LargestComponent) = (sizes.Count, sizes.Max());
            var nodes = Enumerable.Range(0, graph.NodeCount);
            FewestNeighbours = nodes.MinBy(node => graph.Neighbours(node).Length);
            if (file.Unrounded is { } own)
            {
                BigInteger Degree(int node) => graph.Neighbours(node).ToArray()
                    .Aggregate(BigInteger.Zero, (sum, neighbour) => sum + own.Of(node, neighbour));
                Lightest = nodes.MinBy(Degree);
                (TotalWeight, LeastWeightedDegree) = (own.Format(own.Total), own.Format(Degree(Lightest)));
            }
            else
            {
                long Degree(int node) => graph.Weights(node).ToArray().Sum();
                Lightest = nodes.MinBy(Degree);
                (TotalWeight, LeastWeightedDegree) =
                    (file.Scale.Format(graph.TotalWeight), file.Scale.Format(Degree(Lightest)));
            }
        }

        public int Components { get; }

        public int LargestComponent { get; }

        public int FewestNeighbours { get; }

        public int LeastDegree => file.Graph.Neighbours(FewestNeighbours).Length;

        public int Lightest { get; }

        public string TotalWeight { get; }

        public string LeastWeightedDegree { get; }

        public string Weight(Edge edge) =>
            file.Unrounded is { } own ? own.Format(own.Of(edge.From, edge.To)) : file.Scale.Format(edge.Weight);
    }
}
