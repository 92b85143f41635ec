namespace Congest.Protocols;

/// <summary>A row of the leader's answer: the cut's weight, and nodes that are not on their parent's side.</summary>
[Message]
readonly partial record struct Verdict(Weight Weight, NodeId A, NodeId B, NodeId C, NodeId D, NodeId E)
{
    public NodeId[] Nodes => [A, B, C, D, E];

    // A short row repeats its nodes.
    public static IReadOnlyList<Verdict> Rows(Weight weight, IEnumerable<NodeId> nodes) =>
    [
        .. from few in nodes.Chunk(5)
           let count = few.Length
           select new Verdict(weight, few[0], few[1 % count], few[2 % count], few[3 % count], few[4 % count]),
    ];
}
