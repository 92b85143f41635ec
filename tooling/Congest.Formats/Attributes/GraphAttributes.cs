namespace Congest.Graphs;

/// <summary>
/// What a file says of its nodes and edges, as text. Nodes are those of <see cref="GraphFile.Graph"/>. A key matches
/// exactly, or else in any letter case.
/// </summary>
public sealed class GraphAttributes
{
    readonly AttributeTable nodes, edges;
    readonly Func<int, int> nodeInFile;
    readonly Func<int, int, IReadOnlyList<ListedEdge>> between;

    internal GraphAttributes(AttributeTable nodes, AttributeTable edges, Func<int, int> nodeInFile,
        Func<int, int, IReadOnlyList<ListedEdge>> between)
    {
        this.nodes = nodes;
        this.edges = edges;
        this.nodeInFile = nodeInFile;
        this.between = between;
    }

    /// <summary>The keys that some node has, in the file's order.</summary>
    public IReadOnlyList<string> NodeKeys => nodes.Keys;

    /// <summary>The keys that some edge has. A table's column with no name has its number, from 1.</summary>
    public IReadOnlyList<string> EdgeKeys => edges.Keys;

    /// <summary>A node's attribute, or null if it has none of that key.</summary>
    public string? OfNode(int node, string key) => nodes[nodeInFile(node), key];

    /// <summary>Each listing of the edge between two nodes, either way round, in the file's order.</summary>
    public IReadOnlyList<ListedEdge> Between(int node, int neighbour) => between(node, neighbour);
}
