namespace Congest.Protocols;

/// <summary>A cut that the nodes have found.</summary>
/// <param name="Weight">Its weight, which all nodes know.</param>
/// <param name="Side">Which side each node is on.</param>
public sealed record Cut(Weight Weight, PerNode<bool> Side);

/// <summary>A cut that a node offers: its weight, and a name from which every node can tell its side.</summary>
[Message]
readonly partial record struct Offer<[MaxWidth(4, 4)] TName>(Weight Weight, TName Name) : IComparable<Offer<TName>>
    where TName : struct, IPayload<TName>, IComparable<TName>
{
    public int CompareTo(Offer<TName> other) =>
        Weight != other.Weight ? Weight.CompareTo(other.Weight) : Name.CompareTo(other.Name);
}
