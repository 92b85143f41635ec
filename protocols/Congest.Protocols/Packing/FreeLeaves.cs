namespace Congest.Protocols;

/// <summary>
/// Z: leaves of a packed tree, no two of them adjacent, whose tree edges take no load. The cuts that they could spoil
/// are weighed instead, with each leaf on its heavier side. This is our addition to the paper.
/// </summary>
/// <param name="IsFree">Whether each node is in Z.</param>
/// <param name="Edges">Each node's edges with an end in Z.</param>
/// <param name="RelayRounds">The rounds in which a leaf relays its virtual edges.</param>
sealed record FreeLeaves(PerNode<bool> IsFree, PerNode<PortSet> Edges, long RelayRounds)
{
    public static FreeLeaves None => new(false, default(PortSet), 0);

    /// <summary>Prefers the leaves whose tree edges cost the most. The root is never free. 6 rounds.</summary>
    public static FreeLeaves Choose(FragmentedTree tree, PerNode<PortMap<RelativeLoad>> costs)
    {
        var network = tree.Bfs.Network;
        using var step = network.Step("free leaves");
        var relayRounds = 2 + (long)Math.Sqrt(network.NodeCount) / 8;
        var bids = tree.Places.Zip(costs, relayRounds * Pipelines.PairsPerRound, Bid);
        var chosen = ChooseLeaves.Run(network, bids, Until.Round(2 * ChooseLeaves.Turns));
        return new FreeLeaves(chosen.IsFree, chosen.Edges, relayRounds);
    }

    /// <summary>Each free leaf goes to the side to which it has more weight. One round.</summary>
    public PerNode<bool> ToHeavierSide(Network network, PerNode<bool> side, PerNode<PortMap<Weight>> weights)
    {
        if (RelayRounds == 0) return side;
        using var step = network.Step("free leaves");
        var inside = network.OtherEnds(Edges.Zip(side, static (edges, isInside) => isInside ? edges : []));
        var weightInside = weights.Total(over: inside);
        var leansIn = weightInside.Zip(weights.Total(), static (towards, degree) => towards > degree - towards);
        return leansIn.Zip(side, IsFree, static (leansIn, side, isFree) => isFree ? leansIn : side);
    }

    static RelativeLoad? Bid(Placement place, PortMap<RelativeLoad> costs, long mostRelayed)
    {
        var isLeaf = place.Edges.Count == 1;
        var isRoot = place.Heads == 0;
        if (!isLeaf || isRoot || !CanRelay(costs, mostRelayed)) return null;
        return costs[place.Edges.First()];
    }

    // A heavy edge faces at most the light ones that fit into it, and two more in part.
    static bool CanRelay(PortMap<RelativeLoad> costs, long mostRelayed)
    {
        if (costs.Ports.Count <= mostRelayed) return true;
        var weights = costs.Ports.Select(port => costs[port].Weight.Value).Where(weight => weight > 0).Order().ToList();
        return weights.Count <= mostRelayed || weights.Take((int)mostRelayed - 1).Sum() > weights[^1];
    }
}
