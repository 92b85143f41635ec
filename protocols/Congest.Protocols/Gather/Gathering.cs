using System.Collections.Immutable;

namespace Congest.Protocols;

/// <summary>
/// The baseline that a sublinear algorithm has to beat: every edge goes to the leader, which solves the graph.
/// </summary>
static class Gathering
{
    // Long enough that a node's own ID is a small part of a record, and short enough to keep the pipeline moving.
    const int EdgesPerRecord = 24;

    public static void FindCut(CutSearch search)
    {
        var (bfs, network) = (search.Bfs, search.Network);
        using var step = network.Step("gather");

        // If all edges weigh the same, the weights need not travel.
        var isOdd = network.Ports.Map(search.Unit, static (ports, unit) => ports.Any(port => port.Weight != unit));
        var uniformWeight = bfs.CountOf(isOdd) == 0 ? search.Unit : (long?)null;
        var records = network.Ids.Zip(bfs.Links, network.Ports, EdgesToReport)
            .Zip(network.Ids, uniformWeight is not null, Describe);
        var collected = RecordUpcast.Run(network, bfs.Parent, records, bfs.Quiet).Collected;

        // The leader names the nodes that are not on their parent's side, and the rest work theirs out from that.
#pragma warning disable CG0005 // The Graph here is the leader's own, built from the messages that it received.
        var rows = bfs.Publish(collected.Zip(bfs.IsRoot, uniformWeight, static (records, isRoot, uniformWeight) =>
            isRoot ? new GatheredGraph(records, uniformWeight).Solve() : []));
#pragma warning restore CG0005
        var crossers = rows.SelectMany(row => row.Nodes).ToImmutableHashSet();
        var side = bfs.Sides(network.Ids.Map(crossers, static (id, crossers) => crossers.Contains(id)));
        search.Offer(new Cut(rows[0].Weight, side));
        search.Prove(search.Upper);
    }

    // The edge to the parent comes first, which tells the leader the shape of the tree.
    static Port[] EdgesToReport(NodeId id, TreeLinks links, PortList ports) =>
    [
        .. ports.Where(port => port == links.Parent),
        .. ports.Where(port => id < port.Neighbour && !links.Edges.Contains(port)),
    ];

    // A record is the node's ID and then some of its edges.
    static IReadOnlyList<long[]> Describe(Port[] edges, NodeId id, bool isUniform)
    {
        return [.. edges.Chunk(EdgesPerRecord).Select(long[] (some) => [id, .. some.SelectMany(Words)])];

        long[] Words(Port port) => isUniform ? [port.Neighbour] : [port.Neighbour, port.Weight];
    }
}
