namespace Congest.Protocols;

/// <summary>An edge of the spanning forest between two fragments: its ends, and the fragment of each.</summary>
[Message]
readonly partial record struct FragmentLink(NodeId Low, NodeId LowFragment, NodeId High, NodeId HighFragment);

/// <summary>An edge between two fragments that may belong to the forest.</summary>
[Message]
readonly partial record struct Candidate<[MaxWidth(1, 20)] TCost>(
    RankedEdge<TCost> Edge, NodeId LowFragment, NodeId HighFragment)
    : IComparable<Candidate<TCost>>
    where TCost : struct, IPayload<TCost>, IComparable<TCost>
{
    public FragmentLink Link => new(Edge.Low, LowFragment, Edge.High, HighFragment);

    public int CompareTo(Candidate<TCost> other) => Edge.CompareTo(other.Edge);
}
