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

        long Word() => (long)(random.NextBits() >> -wordBits);
    }

    /// <summary>A label that looks random, and that anyone who knows this one and the ID can work out.</summary>
    public Label MixedWith(NodeId id, int wordBits)
    {
        var state = Stir((ulong)id.Value);
        foreach (var word in (ReadOnlySpan<long>)[A, B, C, D]) state = Stir(state ^ (ulong)word);
        return new Label(Word(1), Word(2), Word(3), Word(4));

        long Word(ulong index) => (long)(Stir(state + index) >> -wordBits);
    }

    static ulong Stir(ulong bits) =>
        Math.BigMul(bits ^ 0xA0761D6478BD642F, bits ^ 0xE7037ED1A0B428DB, out var low) ^ low;
}
