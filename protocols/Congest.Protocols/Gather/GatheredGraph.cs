using Congest.Graphs;
using Congest.Sequential;

namespace Congest.Protocols;

/// <summary>The graph as the leader rebuilds it from the records that reached it.</summary>
sealed class GatheredGraph
{
    readonly Dictionary<long, int> indices = [];
    readonly Dictionary<long, long> parents = [];
    readonly List<Edge> edges = [];

    public GatheredGraph(IEnumerable<long[]> records, long? uniformWeight)
    {
        foreach (var record in records)
        {
            parents.TryAdd(record[0], record[1]);
            for (var at = 1; at < record.Length; at += uniformWeight is null ? 2 : 1)
                edges.Add(new Edge(IndexOf(record[0]), IndexOf(record[at]), uniformWeight ?? record[at + 1]));
        }
    }

    /// <summary>Where the records give the BFS tree: a node's parent, or null at the root.</summary>
    public long? ParentOf(long name) => parents.TryGetValue(name, out var parent) ? parent : null;

    /// <summary>The graph, with the names as its IDs.</summary>
    public Graph ToGraph() =>
        Graph.FromEdges(indices.Count, edges).WithIds(indices.OrderBy(name => name.Value).Select(name => name.Key));

    /// <summary>
    /// The weight of a minimum cut, and then the names on its smaller side or, where the records give the BFS tree,
    /// only the nodes that are not on their parent's side.
    /// </summary>
    public IReadOnlyList<long> Solve(bool givesTree)
    {
        var cut = NagamochiIbaraki.MinimumCut(Graph.FromEdges(indices.Count, edges));
        var side = cut.Side.ToHashSet();
        var named = givesTree
            ? parents.Keys.Where(node => IsInside(node) != IsInside(parents[node]))
            : indices.Keys.Where(IsInside);
        return [cut.Value, .. named];

        bool IsInside(long name) => side.Contains(indices[name]);
    }

    int IndexOf(long id)
    {
        indices.TryAdd(id, indices.Count);
        return indices[id];
    }
}
