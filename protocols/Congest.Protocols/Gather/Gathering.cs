using System.Collections.Immutable;

namespace Congest.Protocols;

/// <summary>
/// The baseline that a sublinear algorithm has to beat: every edge goes to the leader, which solves the graph.
/// </summary>
static class Gathering
{
    // Long enough that a node's own ID is a small part of a record, and short enough to keep the pipeline moving.
    const int EdgesPerRecord = 24;
    const int WordsPerRound = 6;

    /// <summary>
    /// About how many rounds <see cref="FindCut(CutSearch)"/> would take. The nodes know it from the start.
    /// </summary>
    public static long Rounds(CutSearch search)
    {
        var (nodes, edges) = search.Run.Elected.Busiest;
        var height = search.Run.Elected.Height;
        var words = nodes + Math.Max(edges, nodes) * (search.IsUniform ? 1 : 2) + edges / EdgesPerRecord;

        // The last record waits at each hop until it is whole. Then come the ending, the answer and the sides.
        var record = Math.Min(words / nodes, 2 * EdgesPerRecord);
        return (words + (height - 1) * record) / WordsPerRound + 4 * height + 2;
    }

    public static void FindCut(CutSearch search)
    {
        var bfs = search.Run.Elected;
        var network = search.Network;
        using var step = network.Step("gather");

        // The edge to the parent comes first, which tells the leader the shape of the tree.
        var edges = network.Ids.Zip(bfs.Links, network.Ports, static (id, links, ports) =>
            ports.Where(port => port == links.Parent)
                .Concat(ports.Where(port => id < port.Neighbour && port.Weight > 0 && !links.Edges.Contains(port)))
                .Select(port => (port.Neighbour, port.Weight)).ToArray());
        var (weight, crossesOver) = Solve(search, network.Ids, edges, givesTree: true);
        search.Offer(new Cut(weight, bfs.Sides(crossesOver)));
        search.Prove(search.Upper);
    }

    /// <summary>The same for the graph in which components that no lighter cut divides have been contracted.</summary>
    public static void FindCut(CutSearch search, Components contracted)
    {
        var network = search.Network;
        using var step = network.Step("gather");
        if (contracted.Count > 1)
        {
            var edges = network.Neighbours(contracted.Labels).Zip(contracted.Labels, static (theirs, own) =>
                theirs.Ports.Where(port => own < theirs[port] && port.Weight > 0)
                    .Select(port => (theirs[port], port.Weight)).ToArray());
            var (weight, side) = Solve(search, contracted.Labels, edges, givesTree: false);
            search.Offer(new Cut(weight, side));
        }

        search.Prove(search.Upper);
    }

    static (Weight Weight, PerNode<bool> IsNamed) Solve(
        CutSearch search, PerNode<NodeId> names, PerNode<(NodeId To, Weight Weight)[]> edges, bool givesTree)
    {
        var bfs = search.Run.Elected;

        // If all edges weigh the same, the weights need not travel.
        long? uniformWeight = search.IsUniform ? search.Unit : null;
        var records = edges.Zip(names, search.IsUniform, Describe);
        var collected = RecordUpcast.Run(bfs.Network, bfs.Parent, records, bfs.Quiet).Collected;

#pragma warning disable CG0005 // The Graph here is the leader's own, built from the messages that it received.
        var answer = bfs.PublishNumbers((collected, bfs.IsRoot).Map(uniformWeight, givesTree,
            static (records, isRoot, weight, givesTree) =>
                isRoot ? new GatheredGraph(records, weight).Solve(givesTree) : []));
#pragma warning restore CG0005
        var named = answer[1..].ToImmutableHashSet();
        return (answer[0], names.Map(named, static (name, named) => named.Contains(name)));
    }

    // A record is the node's name and then some of its edges.
    static IReadOnlyList<long[]> Describe((NodeId To, Weight Weight)[] edges, NodeId name, bool isUniform)
    {
        return [.. edges.Chunk(EdgesPerRecord).Select(long[] (some) => [name, .. some.SelectMany(Words)])];

        long[] Words((NodeId To, Weight Weight) edge) => isUniform ? [edge.To] : [edge.To, edge.Weight];
    }
}
