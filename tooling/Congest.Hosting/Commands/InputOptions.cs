using System.CommandLine;
using System.Diagnostics;
using Congest.Graphs;
using Congest.Spreadsheets;

namespace Congest.Hosting;

/// <summary>The graph file of a command, and the options on how to read it.</summary>
sealed class InputOptions(Command command)
{
    public const string Help = """
        Files:
          Edge lists, CSV, TSV, Excel, adjacency lists and matrices, METIS, DIMACS, Matrix Market, GraphML, GEXF, GML,
          Pajek, DOT, JSON, SIF and TGF, gzipped or not. The weight is the column or attribute named weight, value or
          capacity, or else the third column; an edge with none weighs 1. Direction is ignored. A file that has two
          readings is refused. The result names the ends, the weight and any guess, and "inspect" shows more.

        """;

    // In the order of GraphFormat.
    static readonly string[] FormatNames =
    [
        "edgelist", "csv", "tsv", "metis", "dimacs", "mtx", "graphml", "gml", "pajek", "dot", "json", "gexf", "adjlist",
        "matrix", "counted", "sif", "tgf", "xlsx",
    ];

    readonly Argument<string> file = command.Needs("FILE", "The graph, or - for standard input.");
    readonly Flag format = command.Takes("--format", "NAME",
        $"Only where neither content nor extension settles it: {string.Join(", ", FormatNames)}.");
    readonly Flag encoding = command.Takes("--encoding", "NAME", "The code page of a file that is not Unicode.");
    readonly Flag sheet = command.Takes("--sheet", "NAME", "The sheet of a workbook, by name or number.");
    readonly Flag source = command.Takes("--source", "NAME", "The column of an edge's first end, by name or number.");
    readonly Flag target = command.Takes("--target", "NAME", "The column of its second end.");
    readonly Flag weight =
        command.Takes("--weight", "NAME", "The column or attribute to weigh by, or a column's number.");
    readonly Flag unweighted = command.Switch("--unweighted", "Ignore the weights.");
    readonly Flag duplicates = command.Takes("--duplicates", "sum|once",
        "What a repeated pair means. Default: sum, unless every edge is listed once each way.");
    readonly Flag strict = command.Switch("--strict", "Refuse a file whose reading needs a guess.");
    readonly Flag kCore = command.Takes("--k-core", "K", "First keep only nodes with K neighbours among those kept.");
    readonly Flag largestComponent = command.Switch("--largest-component", "Then keep only the largest component.");

    public static GraphFormat FormatNamed(string name) => name.ToLowerInvariant() switch
    {
        "edge-list" or "edges" => GraphFormat.EdgeList,
        "matrix-market" or "matrixmarket" => GraphFormat.MatrixMarket,
        "node-link" => GraphFormat.NodeLinkJson,
        _ => (GraphFormat)Values.Pick("format", name, FormatNames),
    };

    public static string NameOf(GraphFormat format) => FormatNames[(int)format];

    public string Path(ParseResult parsed) => parsed.Text(file);

    public GraphInput Read(ParseResult parsed, Terminal terminal, params IReadOnlyList<Algorithm> readers)
    {
        if (parsed.Has(weight) && parsed.Has(unweighted))
            throw new AppException("Give --weight or --unweighted, not both.");
        var options = new ReadOptions
        {
            Format = parsed.Text(format) is { } name ? FormatNamed(name) : null,
            Encoding = parsed.Text(encoding),
            Workbooks = new ExcelWorkbooks(),
            Sheet = parsed.Text(sheet),
            Source = parsed.Text(source),
            Target = parsed.Text(target),
            Weight = parsed.Text(weight),
            Unweighted = parsed.Has(unweighted),
            Duplicates = parsed.Text(duplicates) is not { } rule ? Duplicates.Detect
                : Values.Pick("--duplicates rule", rule, "sum", "once") == 0 ? Duplicates.Sum : Duplicates.Once,
            Strict = parsed.Has(strict),
            KCore = (int)(parsed.Whole(kCore, 0, int.MaxValue) ?? 0),
            LargestComponent = parsed.Has(largestComponent),
            KeepAttributes = readers.Any(algorithm => algorithm.ReadsAttributes),
            ForMinimumCut = readers.Count > 0 && readers.All(algorithm => algorithm.SeeksMinimumCut),
        };
        var (path, started) = (Path(parsed), Stopwatch.GetTimestamp());
        var shownName = path == "-" ? "standard input" : path;
        var read = path == "-" ? GraphFile.Read(terminal.Input, shownName, options) : GraphFile.Read(path, options);
        var input = new GraphInput(shownName, read, Stopwatch.GetElapsedTime(started));
        input.Notes.ForEach(terminal.Note);
        return input;
    }
}
