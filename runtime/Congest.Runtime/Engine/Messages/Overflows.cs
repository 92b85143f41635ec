using static System.FormattableString;

namespace Congest.Engine;

/// <summary>Says why a value does not fit in its field, and what would mend that.</summary>
static class Overflows
{
    public static string OfWord(string field, long value, int wordBits)
    {
        if (value < 0) return Says(field, value, wordBits, "Declare it as '[Words(1, AllowNegative = true)] long'");
        var words = WordsFor(BitsFor(value, signed: false), wordBits);
        var wider = Invariant($"Declare it as '[Words({words})] long'");
        if (words == 2) wider += " or as a BigCount, which is what bfs.Sum adds up";
        return Says(field, value, wordBits, wider + OrWiderWord(BitsFor(value, signed: false)));
    }

    public static string OfBits(string field, long value, int width, bool signed)
    {
        var (bits, sign) = (BitsFor(value, signed || value < 0), Sign(signed || value < 0));
        return Says(field, value, width, Invariant(
            $"Declare it with [Bits({bits}{sign})], or with [Words(k{sign})] if it grows with the graph"));
    }

    public static string OfWords(string field, Int128 value, int words, bool signed, int wordBits)
    {
        var bits = BitsFor(value, signed || value < 0);
        var needed = Math.Max(words, WordsFor(bits, wordBits));
        var wider = Invariant($"Declare it as '[Words({needed}{Sign(signed || value < 0)})] Int128'");
        return Says(
            field, value, words * wordBits, value < 0 && !signed ? wider : wider + OrWiderWord(WordsFor(bits, words)));
    }

    public static string OfReal(string field, double value, int wordBits) => Math.Abs(value) < Math.ScaleB(1, 62)
        ? Invariant($"{field} is {value}, but a Real lies within ±2^{wordBits - 1} on this network. Scale it down")
          + OrWiderWord(BitsFor((Int128)Math.Ceiling(Math.Abs(value)), signed: true)) + "."
        : Invariant($"{field} is {value}, which no Real can hold. Send null in a 'Real?' for \"none\".");

    static string Says(string field, Int128 value, int width, string remedy) =>
        Invariant($"{field} is {value}, which does not fit in its {width} bits. {remedy}.");

    static string OrWiderWord(int bits) =>
        bits > Bandwidth.MaxWordBits ? "" : Invariant($", or set NetworkOptions.MinWordBits to {bits} or more");

    static string Sign(bool signed) => signed ? ", AllowNegative = true" : "";

    static int WordsFor(int bits, int wordBits) => (bits + wordBits - 1) / wordBits;

    static int BitsFor(Int128 value, bool signed) =>
        128 - (int)Int128.LeadingZeroCount(value < 0 ? ~value : value) + (signed ? 1 : 0);
}
