using System.Globalization;
using System.Runtime.CompilerServices;

namespace Congest.Graphs;

/// <summary>
/// An immutable undirected graph with whole weights of 0 or more, and no loops or parallel edges. Nodes are indexed
/// from 0. Each also has an ID, which protocols see, and a label, which people see.
/// </summary>
public sealed class Graph
{
    /// <summary>The largest total weight: twice this still fits in a signed 64-bit word.</summary>
    public const long MaxTotalWeight = (1L << 62) - 1;

    readonly Adjacency adjacency;
    readonly long[]? ids;
    readonly IReadOnlyList<string>? labels;

    // Names are by a node's index in the whole graph, which a part remembers.
    readonly Func<int, string?>? names;
    readonly int[]? origins;

    internal Graph(Adjacency adjacency, long[]? ids = null, IReadOnlyList<string>? labels = null,
        Func<int, string?>? names = null, int[]? origins = null)
    {
        this.adjacency = adjacency;
        this.ids = ids;
        this.labels = labels;
        this.names = names;
        this.origins = origins;
    }

    /// <summary>The number of nodes, n.</summary>
    public int NodeCount => adjacency.Offsets.Length - 1;

    /// <summary>The number of edges, m.</summary>
    public int EdgeCount => adjacency.Offsets[^1] / 2;

    /// <summary>The sum of all edge weights.</summary>
    public long TotalWeight => adjacency.TotalWeight;

    /// <summary>
    /// Every edge once, with <see cref="Edge.From"/> below <see cref="Edge.To"/>, in ascending order.
    /// </summary>
    public IEnumerable<Edge> Edges
    {
        get
        {
            for (var node = 0; node < NodeCount; node++)
            {
                for (var at = adjacency.Offsets[node]; at < adjacency.Offsets[node + 1]; at++)
                {
                    if (node < adjacency.Neighbours[at])
                        yield return new Edge(node, adjacency.Neighbours[at], adjacency.Weights[at]);
                }
            }
        }
    }

    /// <summary>
    /// Builds a graph. Loops are dropped, and parallel edges become one edge with their summed weight.
    /// </summary>
    public static Graph FromEdges(int nodeCount, IEnumerable<Edge> edges) =>
        new(Adjacency.Build(nodeCount, [.. edges]));

    /// <summary>The indices of a node's neighbours, in ascending order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Neighbours(int node) =>
        adjacency.Neighbours.AsSpan(adjacency.Offsets[node]..adjacency.Offsets[node + 1]);

    /// <summary>The weights of a node's edges, in the order of <see cref="Neighbours"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<long> Weights(int node) =>
        adjacency.Weights.AsSpan(adjacency.Offsets[node]..adjacency.Offsets[node + 1]);

    /// <summary>The ID by which protocols know a node: its index, unless <see cref="WithIds"/> gave another.</summary>
    public long Id(int node) => ids is null ? node : ids[node];

    /// <summary>
    /// The name by which people know a node: its ID, unless a file or <see cref="WithLabels"/> gave another.
    /// </summary>
    public string Label(int node) => labels is null ? Id(node).ToString(CultureInfo.InvariantCulture) : labels[node];

    /// <summary>What a file calls a node apart from its label, as "Bonn" for the id 7. Null if nothing.</summary>
    public string? Name(int node) => names?.Invoke(Origin(node)) is { } name && name != Label(node) ? name : null;

    /// <summary>A node as people should see it: its label, after its name if it has one, as in "Bonn [7]".</summary>
    public string Caption(int node) => Name(node) is { } name ? $"{name} [{Label(node)}]" : Label(node);

    /// <summary>The same graph with other IDs, which must be distinct and not negative.</summary>
    public Graph WithIds(IEnumerable<long> ids)
    {
        long[] given = [.. ids];
        if (given.Length != NodeCount || given.Any(id => id < 0) || given.Distinct().Count() != NodeCount)
            throw new ArgumentException($"The graph needs {NodeCount} distinct IDs of 0 or more.", nameof(ids));
        return new Graph(adjacency, given, labels, names, origins);
    }

    /// <summary>The same graph with other labels.</summary>
    public Graph WithLabels(IEnumerable<string> labels)
    {
        string[] given = [.. labels];
        if (given.Length != NodeCount)
            throw new ArgumentException($"The graph needs {NodeCount} labels, not {given.Length}.", nameof(labels));
        return new Graph(adjacency, ids, given, names, origins);
    }

    /// <summary>A node's index in the whole graph of which this is a part.</summary>
    internal int Origin(int node) => origins?[node] ?? node;

    internal Graph Induced(Func<int, bool> keep)
    {
        int[] kept = [.. Enumerable.Range(0, NodeCount).Where(keep)];
        if (kept.Length == NodeCount) return this;
        var (oldIds, oldLabels) = (ids, labels);
        var keptIds = oldIds is null ? null : Array.ConvertAll(kept, node => oldIds[node]);
        var keptLabels = new LazyLabels(kept.Length, node =>
            oldLabels?[kept[node]] ?? (keptIds?[node] ?? kept[node]).ToString(CultureInfo.InvariantCulture));
        return new Graph(adjacency.Induced(kept), keptIds, keptLabels, names,
            origins is null ? kept : Array.ConvertAll(kept, Origin));
    }
}
