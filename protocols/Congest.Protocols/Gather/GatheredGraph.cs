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

    public IReadOnlyList<Verdict> Solve()
    {
        var cut = NagamochiIbaraki.MinimumCut(Graph.FromEdges(indices.Count, edges));
        var side = cut.Side.ToHashSet();
        var crossers = parents.Where(link => side.Contains(indices[link.Key]) != side.Contains(indices[link.Value]));
        return Verdict.Rows(cut.Value, crossers.Select(link => (NodeId)link.Key));
    }

    int IndexOf(long id) => indices.TryAdd(id, indices.Count) ? indices.Count - 1 : indices[id];
}
