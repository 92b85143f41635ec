using Congest;
using Congest.Protocols;

namespace Classics;

/// <summary>
/// Shortest paths from k sources: k copies of <see cref="BellmanFord"/>, unchanged, which share the edges. With equal
/// weights each copy crosses an edge once, and the rounds are about D + k where one after another they are kD. With any
/// weights they are O(kn).
/// <code>
/// build a BFS tree, and tell all nodes the IDs of the sources
/// for each i at once:
///     run Bellman–Ford from the i-th source
/// the BFS tree detects that all have ended
/// </code>
/// </summary>
public static class ManySources
{
    /// <summary>For each source, every node's distance from it. The network must be connected.</summary>
    [Algorithm]
    public static IReadOnlyDictionary<NodeId, PerNode<Weight?>> Distances(Network network, PerNode<bool> isSource)
    {
        var bfs = BfsTree.Build(network);
        var sources = bfs.Share(network.Ids.Zip(isSource, static IReadOnlyList<NodeId> (id, isSource) =>
            isSource ? [id] : []));
        var distances = network.Together(sources.Count, (copy, i) =>
        {
            var isThisSource = network.Ids.Map(sources[i], static (id, source) => id == source);
            return BellmanFord.Run(copy, isThisSource).Distance;
        }, until: bfs.Quiet);
        return sources.Zip(distances).ToDictionary();
    }
}
