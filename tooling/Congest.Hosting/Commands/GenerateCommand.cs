using System.CommandLine;
using System.IO.Compression;
using Congest.Graphs;

namespace Congest.Hosting;

sealed class GenerateCommand : ToolCommand
{
    const int DefaultNodes = 100;

    readonly Flag nodes, format, output;
    readonly FamilyOptions family;
    readonly CongestApp app;

    public GenerateCommand(CongestApp app) : base("generate", "Write a seeded graph.")
    {
        this.app = app;
        nodes = this.Takes("--nodes", "N",
            $"The number of nodes, or the nearest that the family has. Default: {DefaultNodes}.");
        nodes.Aliases.Add("-n");
        family = new FamilyOptions(this);
        format = this.Takes("--format", "edgelist|metis|graphml",
            "Default: by the extension of --output, or else edgelist.");
        output = this.Takes("--output", "FILE", "Where to write, gzipped if it ends in .gz. Default: standard output.");
        output.Aliases.Add("-o");
    }

    public override string Epilogue => Listing("Families", Family.All.Select(entry => (entry.Name, entry.Summary))) +
        Example(app, "generate planted --nodes 1000 --degree 8 --crossing 3 --seed 7 --output halves.graph");

    public override ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        var count = (int)(parsed.Whole(nodes, 2, FamilyOptions.MostNodes) ?? DefaultNodes);
        var path = parsed.Text(output) is { } given and not "-" ? given : null;
        var isPacked = path?.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ?? false;
        var chosen = parsed.Text(format) is { } name ? InputOptions.FormatNamed(name)
            : FormatOf(isPacked ? path![..^3] : path);
        if (chosen is not (GraphFormat.EdgeList or GraphFormat.Metis or GraphFormat.GraphML))
            throw new AppException(
                "That format can be read but not written. Give --format edgelist, metis or graphml.");

        using var file = path is null ? null : OutputFile.Create(path);
        var graph = family.Build(parsed, count, family.Seed(parsed));
        var stream = file?.Stream ?? terminal.Output;
        using (var packed = isPacked ? new GZipStream(stream, CompressionLevel.Fastest, leaveOpen: true) : null)
            GraphFile.Write(graph, packed ?? stream, chosen);
        file?.Commit();
        if (graph.NodeCount != count)
            terminal.Note($"The graph has {graph.NodeCount} nodes, to fit the family's shape.");
        return ExitStatus.Done;
    }

    static GraphFormat FormatOf(string? path) => Path.GetExtension(path)?.ToLowerInvariant() switch
    {
        ".graph" or ".metis" => GraphFormat.Metis,
        ".graphml" or ".xml" => GraphFormat.GraphML,
        ".csv" or ".tsv" or ".gml" or ".dot" or ".gv" or ".json" or ".mtx" or ".net" => throw new AppException(
            $"{path}: that format can be read but not written. Use .txt, .graph or .graphml, or give --format."),
        _ => GraphFormat.EdgeList,
    };
}
