using System.Numerics;

namespace Congest.Graphs;

enum NumberKind { Weight, Negative, OutOfRange, NotANumber }

/// <summary>
/// A weight as the file spells it, Digits × 10^Exponent, which never passes through binary floating point.
/// </summary>
/// <param name="Digits">The first 19 significant digits.</param>
/// <param name="Exponent">As large as it can be, so that equal weights are equal values.</param>
/// <param name="Tail">0 unless there were more digits than that, which <see cref="EdgeListing"/> keeps.</param>
readonly record struct DecimalWeight(ulong Digits, short Exponent, int Tail = 0)
{
    public const int MaxExponent = 400;
    const ulong NineteenDigits = 1_000_000_000_000_000_000;

    public static DecimalWeight One => new(1, 0);

    public static ReadOnlySpan<ulong> PowersOfTen =>
    [
        1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000, 10_000_000_000,
        100_000_000_000, 1_000_000_000_000, 10_000_000_000_000, 100_000_000_000_000, 1_000_000_000_000_000,
        10_000_000_000_000_000, 100_000_000_000_000_000, 1_000_000_000_000_000_000, 10_000_000_000_000_000_000,
    ];

    /// <summary>The number of digits before the point, or minus the number of zeros that follow it.</summary>
    public int Magnitude
    {
        get
        {
            // 1233 / 4096 is just under log10(2), so this is the number of digits or one less.
            var digits = (BitOperations.Log2(Digits) + 1) * 1233 >> 12;
            return Exponent + digits + (Digits >= PowersOfTen[digits] ? 1 : 0);
        }
    }

    public static bool IsNumber(ReadOnlySpan<byte> word) =>
        Parse(word, word.Contains((byte)',') ? (byte)',' : (byte)'.', out _) != NumberKind.NotANumber;

    public static bool IsZero(ReadOnlySpan<byte> word) =>
        Parse(word, word.Contains((byte)',') ? (byte)',' : (byte)'.', out var weight) == NumberKind.Weight &&
        weight.Digits == 0;

    public static NumberKind Parse(ReadOnlySpan<byte> word, byte point, out DecimalWeight weight)
    {
        weight = default;
        var negative = TakeSign(ref word);
        ulong digits = 0;
        long exponent = 0;
        bool anyDigit = false, pastPoint = false, cutOff = false;
        var at = 0;
        for (; at < word.Length; at++)
        {
            var digit = (uint)(word[at] - '0');
            if (digit > 9)
            {
                if (word[at] != point || pastPoint) break;
                pastPoint = true;
                continue;
            }

            anyDigit = true;
            if (pastPoint) exponent--;
            if (digits < NineteenDigits) digits = digits * 10 + digit;
            else (exponent, cutOff) = (exponent + 1, cutOff || digit > 0);
        }

        if (!anyDigit || !TryAddExponent(word[at..], ref exponent)) return NumberKind.NotANumber;
        if (digits == 0) return NumberKind.Weight;
        if (negative) return NumberKind.Negative;
        for (; !cutOff && digits % 10 == 0; digits /= 10) exponent++;
        if (Math.Abs(exponent) > MaxExponent || (cutOff && word.Length > Limits.WeightBytes))
            return NumberKind.OutOfRange;
        weight = new DecimalWeight(digits, (short)exponent, cutOff ? -1 : 0);
        return NumberKind.Weight;
    }

    public bool Exceeds(DecimalWeight other)
    {
        if (Digits == 0 || other.Digits == 0 || Exponent == other.Exponent) return Digits > other.Digits;
        if (Magnitude != other.Magnitude) return Magnitude > other.Magnitude;
        var shift = Exponent - other.Exponent;
        return (UInt128)Digits * PowersOfTen[Math.Max(shift, 0)] >
            (UInt128)other.Digits * PowersOfTen[Math.Max(-shift, 0)];
    }

    static bool TakeSign(ref ReadOnlySpan<byte> word)
    {
        if (word is not [(byte)'-' or (byte)'+', ..]) return false;
        var negative = word[0] == '-';
        word = word[1..];
        return negative;
    }

    static bool TryAddExponent(ReadOnlySpan<byte> suffix, ref long exponent)
    {
        if (suffix.IsEmpty) return true;
        if (suffix is not [(byte)'e' or (byte)'E', .. var power]) return false;
        var negative = TakeSign(ref power);
        if (!Words.TryCount(power, out var size)) return false;
        exponent += negative ? -size : size;
        return true;
    }
}
