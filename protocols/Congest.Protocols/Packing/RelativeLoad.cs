namespace Congest.Protocols;

/// <summary>
/// An edge's load divided by its weight, compared exactly. A positive load on a weight of 0 is infinite.
/// </summary>
[Message]
readonly partial record struct RelativeLoad([Bits(RelativeLoad.LoadBits)] int Load, Weight Weight)
    : IComparable<RelativeLoad>
{
    /// <summary>A load can outgrow a word on a tiny graph, so it has a width of its own.</summary>
    public const int LoadBits = 20;

    public const int MaxLoad = (1 << LoadBits) - 1;

    public static RelativeLoad Zero => new(0, 1);

    public RelativeLoad WithOneMore() => this with { Load = Load + 1 };

    public RelativeLoad LessOne() => this with { Load = Math.Max(0, Load - 1) };

    public int CompareTo(RelativeLoad other)
    {
        if (Weight == other.Weight && Weight > 0) return Load.CompareTo(other.Load);
        return Math.BigMul((long)Load, other.Weight).CompareTo(Math.BigMul((long)other.Load, Weight));
    }
}
