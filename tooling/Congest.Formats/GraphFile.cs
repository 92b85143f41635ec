namespace Congest.Graphs;

/// <summary>A graph as read from a file, with what was assumed in reading it.</summary>
public sealed class GraphFile
{
    internal GraphFile(Reading file, Graph graph, WeightScale scale, UnroundedWeights? unrounded,
        GraphAttributes? attributes)
    {
        Graph = graph;
        Format = file.Format;
        Reading = new GraphReading(file);
        Scale = scale;
        Notes = file.Notes;
        Columns = file.Columns;
        Unrounded = unrounded;
        Attributes = attributes;
    }

    /// <summary>The graph, of two nodes or more. Its IDs are 0 to n - 1, and its labels are the file's.</summary>
    public Graph Graph { get; }

    /// <summary>The format that the file was read as.</summary>
    public GraphFormat Format { get; }

    /// <summary>The ends and the weight that were used, and the guesses that were made.</summary>
    public GraphReading Reading { get; }

    /// <summary>Turns the graph's whole weights back into the file's units.</summary>
    public WeightScale Scale { get; }

    /// <summary>What was assumed, guessed, dropped, merged or rounded, a sentence or two each.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>
    /// The columns of a list of edges, by name or number, each with its role: "source", "target", "weight" or
    /// "unused". Other formats have none.
    /// </summary>
    public IReadOnlyList<(string Name, string Role)> Columns { get; }

    /// <summary>The file's own weights where the graph's had to be capped or rounded, and otherwise null.</summary>
    public UnroundedWeights? Unrounded { get; }

    /// <summary>Attributes and directions, if <see cref="ReadOptions.KeepAttributes"/> asked for them.</summary>
    public GraphAttributes? Attributes { get; }

    /// <summary>Reads a file in any <see cref="GraphFormat"/>, gzipped or not.</summary>
    /// <exception cref="GraphFileException">The file is missing, malformed, ambiguous or beyond the limits.</exception>
    public static GraphFile Read(string path, ReadOptions? options = null)
    {
        using var stream = FileBytes.Open(path);
        return Read(stream, path, options);
    }

    /// <summary>Reads a stream to its end. The name appears in errors, and its extension hints at the format.</summary>
    /// <exception cref="GraphFileException">The content is malformed, ambiguous or beyond the limits.</exception>
    public static GraphFile Read(Stream stream, string name, ReadOptions? options = null)
    {
        var file = new Reading(name, options ?? new ReadOptions());
        if (file.Options.Source is null != file.Options.Target is null)
            throw file.Error(0, "only one end's column is named", "Give both --source and --target");
        try
        {
            return GraphAssembler.Assemble(FormatReaders.Read(file, stream));
        }
        catch (OutOfMemoryException)
        {
            throw file.Error(0, "the file needs more memory than this process may use",
                "Take a part of it, or give the process more");
        }
    }

    /// <summary>Writes an edge list, METIS or GraphML, which <c>Read</c> reads back as the same graph.</summary>
    /// <remarks>METIS numbers its nodes from 1, and so keeps their order in place of their labels.</remarks>
    /// <exception cref="GraphFileException">The format cannot hold this graph. Nothing has been written.</exception>
    public static void Write(Graph graph, Stream stream, GraphFormat format)
    {
        switch (format)
        {
            case GraphFormat.EdgeList: EdgeListWriter.Write(graph, stream); break;
            case GraphFormat.Metis: MetisWriter.Write(graph, stream); break;
            case GraphFormat.GraphML: GraphMLWriter.Write(graph, stream); break;
            default: throw new ArgumentOutOfRangeException(nameof(format), "Choose EdgeList, Metis or GraphML.");
        }
    }
}
