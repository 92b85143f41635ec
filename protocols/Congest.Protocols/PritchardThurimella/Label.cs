namespace Congest.Protocols;

/// <summary>
/// Four words of random bits. Two sums of different sets of labels agree with probability below 1/(2m)⁴.
/// </summary>
[Message]
readonly partial record struct Label(Count A, Count B, Count C, Count D)
{
    public bool IsZero => this == default;

    public static Label operator ^(Label one, Label other) =>
        new(one.A ^ other.A, one.B ^ other.B, one.C ^ other.C, one.D ^ other.D);

    public static Label Draw(NodeRandom random, int wordBits)
    {
        return new Label(Word(), Word(), Word(), Word());

        long Word() => TopBits(random.NextBits(), wordBits);
    }

    /// <summary>A label that looks random, and that anyone who knows this one and the ID can work out.</summary>
    public Label MixedWith(NodeId id, int wordBits)
    {
        var state = Hash((ulong)id.Value);
        ReadOnlySpan<long> words = [A, B, C, D];
        foreach (var word in words) state = Hash(state ^ (ulong)word);
        return new Label(Word(1), Word(2), Word(3), Word(4));

        long Word(ulong index) => TopBits(Hash(state + index), wordBits);
    }

    static long TopBits(ulong bits, int count) => (long)(bits >> (64 - count));

    static ulong Hash(ulong bits) => Hashing.FoldedProduct(bits ^ Hashing.FirstOdd, bits ^ Hashing.SecondOdd);
}
