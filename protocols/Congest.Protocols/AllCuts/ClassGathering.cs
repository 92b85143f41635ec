using System.Collections.Immutable;

namespace Congest.Protocols;

/// <summary>Gathers the graph, builds its cactus at the leader, and tells each node its class.</summary>
static class ClassGathering
{
    /// <param name="search">The search, which this ends.</param>
    /// <param name="contracted">Components that no minimum cut divides, if any are known.</param>
    public static AllCuts Find(CutSearch search, Components? contracted)
    {
        var bfs = search.Run.Elected;
        var names = contracted?.Labels ?? search.Network.Ids;
        PerNode<GatheredCactus?> solved;
        using (search.Network.Step("gather"))
        {
#pragma warning disable CG0005 // The Graph here is the leader's own, built from the messages that it received.
            solved = Gathering.Collect(search, contracted).Map(contracted is null, static (graph, givesTree) =>
                graph is null ? null : new GatheredCactus(graph, givesTree));
#pragma warning restore CG0005
        }

        PerNode<NodeId> classes;
        CactusSummary summary;
        using (search.Network.Step("tell the classes"))
        {
            summary = bfs.Broadcast(solved.Map(static cactus => cactus?.Summary ?? default)).Agreed();
            var classOf = ReadClasses(bfs.PublishNumbers(solved.Map(static cactus => cactus?.Listed ?? [])));
            var listed = names.Map(classOf, static (name, classOf) =>
                classOf.TryGetValue(name, out var label) ? label : (NodeId?)null);
            classes = summary.Unlisted switch
            {
                Unlisted.Alone => listed.Zip(names, static (label, name) => label ?? name),
                Unlisted.InLargest => listed.Map(summary.Largest, static (label, largest) => label ?? largest),
                _ => bfs.Inherit(listed),
            };
        }

        search.Offer(new Cut(summary.Value, classes.Is(summary.Side)));
        search.Prove(search.Upper);
        return new AllCuts(search.Network, classes, summary.Value > 0 ? summary.Cuts : null);
    }

    // A new class begins wherever the names fall.
    static ImmutableDictionary<NodeId, NodeId> ReadClasses(ImmutableArray<long> listed)
    {
        var classOf = ImmutableDictionary.CreateBuilder<NodeId, NodeId>();
        NodeId label = default;
        for (var at = 0; at < listed.Length; at++)
        {
            if (at == 0 || listed[at] < listed[at - 1]) label = listed[at];
            classOf[listed[at]] = label;
        }

        return classOf.ToImmutable();
    }
}
