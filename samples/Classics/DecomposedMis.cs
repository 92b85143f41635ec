using Congest;
using Congest.Protocols;

namespace Classics;

/// <summary>
/// A maximal independent set from a network decomposition, in O(log² n) rounds with high probability. The clusters of
/// one colour do not touch, so they all choose at once. In LOCAL each would gather its part of the graph and choose
/// greedily. That does not fit in CONGEST, so here each runs <see cref="LubyMis"/>, unchanged.
/// <code>
/// find the decomposition of Linial and Saks
/// all nodes are open
/// for each colour in turn:
///     the open nodes of that colour compete, and tell their neighbours so
///     find a maximal independent set on the edges between them, which lie within clusters
///     its nodes join, and tell their neighbours; none of these is open any more
/// </code>
/// </summary>
public static class DecomposedMis
{
    /// <summary>Whether each node is in the set. Every step has a deadline, so no BFS tree is needed.</summary>
    [Algorithm]
    public static PerNode<bool> Of(Network network)
    {
        var nodes = network.NodeCount;
        var colours = LinialSaks.Colours(nodes);
        var colourOf = LinialSaks.Run(network, Until.Round(colours * LinialSaks.MaxRadius(nodes))).Colour;

        // A phase takes two rounds, and is expected to remove half of the edges.
        var lubyEnds = Until.Round(2 * (long)Math.Ceiling(3 * Math.Log2(nodes) + 10));
        PerNode<bool> inSet = false;
        PerNode<bool> isOpen = true;

        // Should a node have no cluster by the deadline, it has the next colour, so that one has its turn too.
        for (var colour = 0; colour <= colours; colour++)
        {
            var competes = (colourOf, isOpen).Map(colour, static (own, isOpen, colour) => isOpen && own == colour);
            var between = (NeighboursThat(competes, network), competes).Map(static (rivals, competes) =>
                competes ? rivals : []);
            var chosen = LubyMis.Run(network.Subgraph(between), lubyEnds).InSet;
            var joins = (competes, chosen).Map(static (competes, chosen) => competes && chosen);

            inSet = (inSet, joins).Map(static (inSet, joins) => inSet || joins);
            isOpen = (isOpen, joins, NeighboursThat(joins, network)).Map(static (isOpen, joins, joined) =>
                isOpen && !joins && joined.Count == 0);
        }

        return inSet;
    }

    // One round, in which only those nodes send.
    static PerNode<PortSet> NeighboursThat(PerNode<bool> holds, Network network) =>
        network.OtherEnds((network.Ports, holds).Map(static (ports, holds) => holds ? ports.ToSet() : []));
}
