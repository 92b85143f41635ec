namespace Congest.Protocols;

/// <summary>An edge and its cost, as they travel. Whoever receives it works out its tie.</summary>
[Message]
readonly partial record struct CostedEdge<[MaxWidth(1, 20)] TCost>(TCost Cost, NodeId Low, NodeId High)
    where TCost : struct, IPayload<TCost>, IComparable<TCost>
{
    public static CostedEdge<TCost> Between(NodeId one, NodeId other, TCost cost) =>
        one < other ? new(cost, one, other) : new(cost, other, one);

    public RankedEdge<TCost> Ranked(Ties ties) => new(this, ties.Of(Low, High));
}

/// <summary>An edge in the order of a minimum spanning tree: by cost, then by tie, then by its ends' IDs.</summary>
readonly record struct RankedEdge<[MaxWidth(1, 20)] TCost>(CostedEdge<TCost> Edge, ulong Tie)
    : IComparable<RankedEdge<TCost>>
    where TCost : struct, IPayload<TCost>, IComparable<TCost>
{
    public int CompareTo(RankedEdge<TCost> other)
    {
        var byCost = Edge.Cost.CompareTo(other.Edge.Cost);
        if (byCost != 0) return byCost;
        if (Tie != other.Tie) return Tie.CompareTo(other.Tie);
        if (Edge.Low != other.Edge.Low) return Edge.Low.CompareTo(other.Edge.Low);
        return Edge.High.CompareTo(other.Edge.High);
    }
}

/// <summary>
/// The order among edges of equal cost. By ID alone, a mesh falls into thin fragments, and a packing repeats a few
/// shapes. A hash of the ends, the tree's number and the leader's seed looks random, and takes no further message.
/// </summary>
readonly record struct Ties(ulong Key)
{
    public static Ties ById => default;

    public static Ties Hashed(BfsTree bfs, long tree = 0) => new(SplitMix.Seed(bfs.Seed, tree, id: 0) | 1);

    // Every edge is hashed in every phase, so this is two multiplications under a shared key.
    public ulong Of(NodeId low, NodeId high)
    {
        if (this == ById) return 0;
        var ofLow = Hashing.FoldedProduct((ulong)low.Value ^ Key, Hashing.FirstOdd);
        return Hashing.FoldedProduct(ofLow ^ (ulong)high.Value, Hashing.SecondOdd);
    }
}
