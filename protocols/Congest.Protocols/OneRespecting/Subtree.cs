namespace Congest.Protocols;

/// <summary>
/// A node's name for its subtree. Each fragment numbers its nodes in preorder, so the node is number
/// <paramref name="First"/> and its descendants in the fragment are those after it and before <paramref name="End"/>.
/// </summary>
/// <param name="Fragment">The fragment's number in T_F.</param>
/// <param name="First">The node's own number.</param>
/// <param name="End">The first number after those of its descendants.</param>
[Message]
readonly partial record struct Subtree(Count Fragment, Count First, Count End) : IComparable<Subtree>
{
    public bool IsWholeTree => Fragment == 0 && First == 0;

    public bool Holds(long number) => First <= number && number < End;

    public bool Holds(Subtree node) => node.Fragment == Fragment && Holds(node.First);

    public int CompareTo(Subtree other) =>
        Fragment != other.Fragment ? Fragment.CompareTo(other.Fragment) : First.CompareTo(other.First);
}
