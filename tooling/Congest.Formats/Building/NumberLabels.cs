using System.Text;

namespace Congest.Graphs;

/// <summary>
/// Where a format's ids are numbers and not text, 2, 02 and 2.0 are one node. It keeps the first of its spellings.
/// </summary>
sealed class NumberLabels(Reading file)
{
    // Only numbers that were first met in an unusual spelling, so it is empty for most files.
    readonly Dictionary<string, byte[]> firstSpellings = [];

    /// <summary>A whole number in plain digits, or null if the word is none.</summary>
    public static string? Plain(ReadOnlySpan<byte> word)
    {
        var sign = word is [(byte)'-', ..] ? "-" : "";
        if (DecimalWeight.Parse(word[sign.Length..], (byte)'.', out var number) != NumberKind.Weight) return null;
        if (number.Digits == 0) return "0";
        if (number.Exponent < 0 || number.Tail != 0) return null;
        return $"{sign}{number.Digits}{new string('0', number.Exponent)}";
    }

    /// <summary>The label of the node that a number stands for.</summary>
    public ReadOnlySpan<byte> Of(ReadOnlySpan<byte> word)
    {
        var isPlain = Words.TryCount(word, out _) && (word[0] != '0' || word.Length == 1);
        if (isPlain && firstSpellings.Count == 0) return word;
        if (Plain(word) is not { } plain) return word;
        if (firstSpellings.TryGetValue(plain, out var first)) return first;
        var plainLabel = Encoding.UTF8.GetBytes(plain);
        if (isPlain || file.Labels.Contains(plainLabel)) return plainLabel;
        firstSpellings[plain] = word.ToArray();
        return word;
    }
}
