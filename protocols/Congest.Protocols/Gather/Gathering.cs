using System.Collections.Immutable;

namespace Congest.Protocols;

/// <summary>The baseline that a sublinear algorithm has to beat: every edge goes to the leader, which solves the graph.</summary>
static class Gathering
{
    // Long enough that a node's own ID is a small part of a record, and short enough to keep the pipeline moving.
    const int EdgesPerRecord = 24;

    public static void FindCut(CutSearch search)
    {
        var (bfs, network) = (search.Bfs, search.Network);
        using var step = network.Step("gather");

        // If all edges weigh the same, the weights need not travel.
        var isUniform = bfs.CountOf(network.Ports.Map(search.Unit, static (ports, unit) => ports.Any(port => port.Weight != unit))) == 0;
        var uniformWeight = isUniform ? search.Unit : (long?)null;
        var records = network.Ports.Zip(bfs.Links.Zip(network.Ids, static (links, id) => (links, id)), isUniform, static (ports, own, isUniform) =>
            Describe(own.id, own.links, ports, isUniform));
        var collected = RecordUpcast.Run(network, bfs.Links.Map(static links => links.Parent), records, bfs.Quiet).Collected;

        // The leader names the nodes that are not on their parent's side, and the rest work theirs out from that.
#pragma warning disable CG0005 // The Graph here is the leader's own, built from the messages that it received.
        var answer = collected.Zip(bfs.Links, uniformWeight, static (records, links, uniformWeight) =>
            links.IsRoot ? new GatheredGraph(records, uniformWeight).Solve() : []);
#pragma warning restore CG0005
        var rows = bfs.Publish(answer);
        var crossers = rows.SelectMany(row => row.Nodes).ToImmutableHashSet();
        var crossings = network.Ids.Map(crossers, static (id, crossers) => (Count)(crossers.Contains(id) ? 1 : 0));
        var side = bfs.Downcast(crossings, static (above, own) => above ^ own).Map(static parity => parity == 1);
        search.Offer(new Cut(rows[0].Weight, side));
        search.Prove(search.Upper);
    }

    // A record is the node's ID and then some of its edges. Its first edge of all is the one to its parent.
    static IReadOnlyList<long[]> Describe(NodeId id, TreeLinks links, PortList ports, bool isUniform) =>
    [
        .. ports.Where(port => port == links.Parent || (id < port.Neighbour && !links.Children.Contains(port)))
            .OrderBy(port => port != links.Parent)
            .Chunk(EdgesPerRecord)
            .Select(edges => edges.SelectMany(port => isUniform ? [port.Neighbour] : new long[] { port.Neighbour, port.Weight }).Prepend(id).ToArray()),
    ];
}

/// <summary>A row of the leader's answer: the cut's weight, and up to five nodes that are not on their parent's side.</summary>
[Message]
readonly partial record struct Verdict(Weight Weight, NodeId A, NodeId B, NodeId C, NodeId D, NodeId E)
{
    public const int NodesPerRow = 5;

    public NodeId[] Nodes => [A, B, C, D, E];

    // A short row repeats its first node.
    public static Verdict Of(Weight weight, NodeId[] nodes) =>
        new(weight, nodes[0], nodes[1 % nodes.Length], nodes[2 % nodes.Length], nodes[3 % nodes.Length], nodes[4 % nodes.Length]);
}
