using Congest.Graphs;

namespace Congest.Hosting.Extensibility;

/// <summary>A graph to work on, from a file or from a family.</summary>
public sealed class GraphInput
{
    readonly Lock measuring = new();
    Diameter? diameter;

    internal GraphInput(string name, Graph graph) => (Name, Graph) = (name, graph);

    internal GraphInput(string name, GraphFile file, TimeSpan readTime) : this(name, file.Graph)
    {
        File = file;
        ReadTime = readTime;
        Notes = [.. file.Notes];
    }

    /// <summary>What a message calls it.</summary>
    public string Name { get; }

    /// <summary>The graph. A node's ID is its index. MPI ranks other than 0 have an empty one.</summary>
    public Graph Graph { get; }

    /// <summary>The file as it was read. Null for a graph from a family.</summary>
    public GraphFile? File { get; }

    /// <summary>Turns whole weights back into the file's units.</summary>
    public WeightScale Scale => File?.Scale ?? default;

    /// <summary>D in hops or, if proving it would take over a second, the longest distance that was found.</summary>
    /// <exception cref="AppException">The graph is disconnected.</exception>
    public int Diameter => Extent.Hops;

    internal Diameter Extent
    {
        get
        {
            // The runs of a sweep share their graph.
            lock (measuring)
            {
                return diameter ??= Graph.Components().Max() == 0
                    ? Congest.Diameter.Of(Graph)
                    : throw new AppException($"{Name} is disconnected, so it has no diameter.");
            }
        }

        set => diameter = value;
    }

    internal TimeSpan ReadTime { get; }

    /// <summary>What will go into the result.</summary>
    internal List<string> Notes { get; } = [];
}
