namespace Congest.Protocols;

/// <summary>
/// An edge in the order of a minimum spanning tree: by cost, with ties broken by the IDs of its ends.
/// </summary>
[Message]
readonly partial record struct RankedEdge<[MaxWidth(1, 20)] TCost>(TCost Cost, NodeId Low, NodeId High)
    : IComparable<RankedEdge<TCost>>
    where TCost : struct, IPayload<TCost>, IComparable<TCost>
{
    public static RankedEdge<TCost> Between(NodeId one, NodeId other, TCost cost) =>
        one < other ? new(cost, one, other) : new(cost, other, one);

    public int CompareTo(RankedEdge<TCost> other) =>
        Cost.CompareTo(other.Cost) is not 0 and var byCost ? byCost
        : Low != other.Low ? Low.CompareTo(other.Low)
        : High.CompareTo(other.High);
}
