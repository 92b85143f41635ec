using System.Globalization;

namespace Congest.Graphs;

/// <summary>The unit of a graph's whole weights: a weight w stands for w × 10^<paramref name="Exponent"/>.</summary>
/// <param name="Exponent">0 for a file of whole numbers, and -2 for one whose finest digit is a hundredth.</param>
public readonly record struct WeightScale(int Exponent)
{
    const int LongestRunOfZeros = 30;

    /// <summary>A weight, or a sum of weights, in the file's own units: exact, and valid as a JSON number.</summary>
    public string Format(long weight)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(weight);
        return Format(weight.ToString(CultureInfo.InvariantCulture));
    }

    internal string Format(string whole)
    {
        if (whole == "0") return whole;
        var digits = whole.TrimEnd('0');
        var exponent = Exponent + whole.Length - digits.Length;
        var point = digits.Length + exponent;
        if (exponent > LongestRunOfZeros || point < -LongestRunOfZeros)
            return digits + "e" + exponent.ToString(CultureInfo.InvariantCulture);
        if (exponent >= 0) return digits + new string('0', exponent);
        return point > 0 ? digits.Insert(point, ".") : "0." + new string('0', -point) + digits;
    }
}
