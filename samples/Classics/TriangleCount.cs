using Congest;
using Congest.Protocols;

namespace Classics;

/// <summary>
/// All nodes learn the number of triangles, in O(Δ + D) rounds. Each is counted at its corner of least ID.
/// </summary>
/// <remarks><code>
/// output: the number of triangles in the network
/// build a BFS tree
/// for each two neighbours u and w, with this node's ID between theirs and u's the least:
///     tell u of w, one such message a round
/// on being told of a node w:
///     if w is a neighbour too, count a triangle
/// when the tree finds that all is quiet:
///     add up the counts over it
/// </code></remarks>
[Protocol(Words = 1)]
public partial class TriangleCount
{
    [Output] Count found;
    HashSet<NodeId> higher = [];

    /// <summary>Runs the whole algorithm on a connected network.</summary>
    [Algorithm]
    public static long Of(Network network)
    {
        var bfs = BfsTree.Build(network);
        return (long)bfs.Sum(Run(network, bfs.Quiet).Found);
    }

    [OnStart]
    void Tell()
    {
        higher = [.. Ports.Select(port => port.Neighbour).Where(neighbour => neighbour > Id)];
        foreach (var third in higher) EnqueueAll(third, to: Ports.ToSet(port => port.Neighbour < Id));
    }

    [OnMessage]
    void On(NodeId third)
    {
        if (higher.Contains(third)) found += 1;
    }
}
