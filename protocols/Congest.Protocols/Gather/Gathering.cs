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
    public static long Rounds(CutSearch search) =>
        Rounds(search, search.Run.Elected.Busiest.Nodes, search.Run.Elected.Busiest.Edges);

    /// <summary>The same for some edges, each of which both its ends give. To count them takes 3h rounds.</summary>
    public static long Rounds(CutSearch search, PerNode<PortSet> edges)
    {
        var bfs = search.Run.Elected;
        using var step = search.Network.Step("count the edges left");
        var own = edges.Map(static edges => (Count)edges.Count(port => port.Weight > 0));
        var ofBranch = bfs.Convergecast(own, Combining.Sum).Zip(bfs.IsRoot, static (ends, isRoot) => isRoot ? 0 : ends);
        var busiest = bfs.Max(ofBranch) / 2 + 1;
        return Rounds(search, Math.Min(bfs.Busiest.Nodes, busiest), busiest);
    }

    public static void FindCut(CutSearch search)
    {
        using var step = search.Network.Step("gather");
        var (weight, crossesOver) = Solve(search, contracted: null);
        search.Offer(new Cut(weight, search.Run.Elected.Sides(crossesOver)));
        search.Prove(search.Upper);
    }

    /// <summary>The same for the graph in which components that no lighter cut divides have been contracted.</summary>
    public static void FindCut(CutSearch search, Components contracted)
    {
        using var step = search.Network.Step("gather");
        if (contracted.Count > 1)
        {
            var (weight, side) = Solve(search, contracted);
            search.Offer(new Cut(weight, side));
        }

        search.Prove(search.Upper);
    }

    /// <summary>The leader learns the whole graph, or that of some components. No other node has one.</summary>
    public static PerNode<GatheredGraph?> Collect(CutSearch search, Components? contracted)
    {
        var bfs = search.Run.Elected;
        var edges = contracted is null ? OwnEdges(bfs) : EdgesBetween(contracted, search.Network);
        var records = edges.Zip(contracted?.Labels ?? search.Network.Ids, search.IsUniform, Describe);
        var collected = RecordUpcast.Run(bfs.Network, bfs.Parent, records, bfs.Quiet).Collected;

        // If all edges weigh the same, the weights need not travel.
        long? uniformWeight = search.IsUniform ? search.Unit : null;
        return (collected, bfs.IsRoot).Map(uniformWeight, static (records, isRoot, weight) =>
            isRoot ? new GatheredGraph(records, weight) : null);
    }

    static long Rounds(CutSearch search, long nodes, long edges)
    {
        var height = search.Run.Elected.Height;
        var words = nodes + Math.Max(edges, nodes) * (search.IsUniform ? 1 : 2) + edges / EdgesPerRecord;

        // The last record waits at each hop until it is whole. Then come the ending, the answer and the sides.
        var record = Math.Min(words / nodes, 2 * EdgesPerRecord);
        return (words + (height - 1) * record) / WordsPerRound + 4 * height + 2;
    }

    // The edge to the parent comes first, which tells the leader the shape of the tree.
    static PerNode<(NodeId To, Weight Weight)[]> OwnEdges(BfsTree bfs) =>
        bfs.Network.Ids.Zip(bfs.Links, bfs.Network.Ports, static (id, links, ports) =>
            ports.Where(port => port == links.Parent)
                .Concat(ports.Where(port => id < port.Neighbour && port.Weight > 0 && !links.Edges.Contains(port)))
                .Select(port => (port.Neighbour, port.Weight)).ToArray());

    static PerNode<(NodeId To, Weight Weight)[]> EdgesBetween(Components components, Network network) =>
        network.Neighbours(components.Labels).Zip(components.Labels, static (theirs, own) =>
            theirs.Ports.Where(port => own < theirs[port] && port.Weight > 0)
                .Select(port => (theirs[port], port.Weight)).ToArray());

    static (Weight Weight, PerNode<bool> IsNamed) Solve(CutSearch search, Components? contracted)
    {
#pragma warning disable CG0005 // The Graph here is the leader's own, built from the messages that it received.
        var solved = Collect(search, contracted).Map(contracted is null, static (graph, givesTree) =>
            graph?.Solve(givesTree) ?? []);
#pragma warning restore CG0005
        var answer = search.Run.Elected.PublishNumbers(solved);
        var named = answer[1..].ToImmutableHashSet();
        var names = contracted?.Labels ?? search.Network.Ids;
        return (answer[0], names.Map(named, static (name, named) => named.Contains(name)));
    }

    // A record is the node's name and then some of its edges.
    static IReadOnlyList<long[]> Describe((NodeId To, Weight Weight)[] edges, NodeId name, bool isUniform)
    {
        return [.. edges.Chunk(EdgesPerRecord).Select(long[] (some) => [name, .. some.SelectMany(Words)])];

        long[] Words((NodeId To, Weight Weight) edge) => isUniform ? [edge.To] : [edge.To, edge.Weight];
    }
}
