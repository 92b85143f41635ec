namespace Congest.Generator.Model;

/// <summary>A size of so many words and so many bits. It is also the form of a budget.</summary>
readonly record struct Width(int Words, int Bits, bool IsUnbounded = false)
{
    public const int DefaultBudget = 4;
    public const int LargestBudget = 8;
    public const int MostBits = LargestBudget * WidestWord;
    public const int FlagBits = 16;
    public const int TerminationBits = 2;

    // A size is linear in the word, so what holds for the narrowest and the widest word holds on every graph.
    public const int NarrowestWord = 8;
    public const int WidestWord = 64;

    public static Width operator +(Width left, Width right) =>
        new(left.Words + right.Words, left.Bits + right.Bits, left.IsUnbounded || right.IsUnbounded);

    public static Width Sum(IEnumerable<Width> parts) => parts.Aggregate(default(Width), (sum, part) => sum + part);

    /// <summary>What a protocol's messages may take, tag included.</summary>
    public static Width Budget(int words) => new(words, FlagBits - TerminationBits);

    /// <summary>The fewest bits that tell so many values apart.</summary>
    public static int BitsFor(int values)
    {
        var bits = 0;
        while (1L << bits < values) bits++;
        return bits;
    }

    public static int TagBits(int messageTypes) => Math.Max(1, BitsFor(messageTypes));

    public bool FitsIn(Width bound) => !IsUnbounded && WordsNeeded(bound.Bits) <= bound.Words;

    /// <summary>The fewest words that hold this width, beside so many free bits.</summary>
    public int WordsNeeded(int freeBits) => Words + (Math.Max(0, Bits - freeBits) + NarrowestWord - 1) / NarrowestWord;

    /// <summary>Whether this is more than a bound on a network whose words have so many bits.</summary>
    public bool Exceeds(Width bound, int wordBits) => Words * wordBits + Bits > bound.Words * wordBits + bound.Bits;

    public override string ToString() =>
        IsUnbounded ? "any number of bits"
        : Words == 0 ? Plural(Bits, "bit")
        : Bits == 0 ? Plural(Words, "word")
        : $"{Plural(Words, "word")} + {Plural(Bits, "bit")}";

    static string Plural(int count, string unit) =>
        FormattableString.Invariant($"{count} {unit}{(count == 1 ? "" : "s")}");
}
