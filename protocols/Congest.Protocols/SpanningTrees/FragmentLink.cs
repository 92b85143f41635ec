namespace Congest.Protocols;

/// <summary>An edge of the spanning forest between two fragments: its ends, and the fragment of each.</summary>
[Message]
readonly partial record struct FragmentLink(NodeId Low, NodeId LowFragment, NodeId High, NodeId HighFragment);

static class FragmentLinks
{
    /// <summary>Link i has the ends 2i and 2i + 1. This is the link with the given end in the place of Low.</summary>
    public static FragmentLink SeenFrom(this Table<FragmentLink> links, int end)
    {
        var link = links[end / 2];
        return end % 2 == 0 ? link : new(link.High, link.HighFragment, link.Low, link.LowFragment);
    }
}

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
