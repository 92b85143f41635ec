namespace Congest.Protocols;

/// <summary>
/// About 32 random nodes start a wave each. Before: each node knows its depth in a BFS tree. After: it knows how far it
/// is from them. At most D + 1 rounds, since a wave is one bit and so one message holds all that pass in a round.
/// </summary>
/// <remarks>Landmarks that draw the same bit count as one, at the distance of the nearer.</remarks>
[Protocol]
partial class Landmarks
{
    const int Waves = 32;

    [Message] readonly record struct Fronts([Bits(Waves)] uint Bits);

    [Input] Count depth;
    [Input] Count height;
    uint passed, arrived;
    long farthest, total;

    // The tree's root and its deepest node are two more landmarks, which cost nothing.
    [Output] Remoteness Remoteness => new(Math.Max(farthest, Math.Max(depth, height - depth)), total, Id);

    [OnStart]
    void Start()
    {
        if (Random.Next(NodeCount) < Waves) arrived = 1U << Random.Next(Waves);
        PassOn();
    }

    [OnMessage]
    void On(Fronts fronts) => arrived |= fronts.Bits;

    [OnRoundEnd]
    void PassOn()
    {
        var fresh = arrived & ~passed;
        if (fresh == 0) return;
        passed = arrived;
        farthest = Round;
        total += Round * uint.PopCount(fresh);
        SendAll(new Fronts(fresh));
    }
}

/// <summary>A lower bound on a node's eccentricity, and for ties its distances from the landmarks.</summary>
[Message]
readonly partial record struct Remoteness(Count Farthest, [Words(2)] long Total, NodeId Node) : IComparable<Remoteness>
{
    public int CompareTo(Remoteness other) =>
        (Farthest, Total, Node).CompareTo((other.Farthest, other.Total, other.Node));
}
