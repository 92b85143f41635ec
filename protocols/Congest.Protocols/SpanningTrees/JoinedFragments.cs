namespace Congest.Protocols;

/// <summary>
/// A minimum spanning forest, as Kutten and Peleg's pipeline leaves it: fragments of height O(√n), joined by O(√n)
/// links that only the leader knows so far.
/// </summary>
/// <param name="Bfs">The network's BFS tree.</param>
/// <param name="Fragments">The fragments.</param>
/// <param name="Links">At the leader, the links.</param>
/// <param name="Origins">The way back from the leader to one end of each link.</param>
sealed record JoinedFragments(
    BfsTree Bfs,
    Fragments Fragments,
    PerNode<IReadOnlyList<FragmentLink>> Links,
    PerNode<ReturnAddresses> Origins)
{
    /// <summary>
    /// The minimum spanning forest of some of the edges. Both ends of an edge must know the same about it.
    /// </summary>
    public static JoinedFragments Minimum<[MaxWidth(1, 20)] TCost>(
        BfsTree bfs, PerNode<PortSet> edges, PerNode<PortMap<TCost>> costs, Ties ties, int? fragmentSize = null)
        where TCost : struct, IPayload<TCost>, IComparable<TCost> =>
        Join(bfs, new KuttenPeleg<TCost>(bfs, edges, costs, ties).Grow(fragmentSize), costs, ties);

    /// <summary>Completes fragments to a forest over the BFS tree, in h + k + 1 rounds for k fragments.</summary>
    public static JoinedFragments Join<[MaxWidth(1, 20)] TCost>(
        BfsTree bfs, Fragments fragments, PerNode<PortMap<TCost>> costs, Ties ties)
        where TCost : struct, IPayload<TCost>, IComparable<TCost>
    {
        var network = bfs.Network;
        var ids = fragments.Ids;
        using var step = network.Step("join fragments");
        var theirs = FindLinks.Run(network, ids, fragments.Outward, Until.Round(1));
        var upcast = FilteredUpcast<TCost>.Run(
            network, bfs.Links, ids, theirs.Leaving, costs, ties, bfs.Quiet.OrRound(bfs.Height + fragments.Count));
        return new JoinedFragments(bfs, fragments, upcast.Chosen, upcast.Origins);
    }

    /// <summary>
    /// Both ends of each link learn the leader's answer to it, under the index of its port. h + k/3 + 1 rounds.
    /// </summary>
    public (PerNode<IReadOnlyList<Keyed<T>>> AtLow, PerNode<IReadOnlyList<Keyed<T>>> AtHigh) Tell<[MaxWidth(1, 3)] T>(
        PerNode<IReadOnlyList<T>> answers)
        where T : struct, IPayload<T>
    {
        var atLow = Bfs.Answer(Origins, answers, most: Fragments.Count);
        return (atLow, TellSome<T>.Run(Bfs.Network, atLow, Until.Round(1)).Heard);
    }
}
