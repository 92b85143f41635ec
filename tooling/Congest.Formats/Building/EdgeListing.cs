using System.Text;

namespace Congest.Graphs;

/// <summary>The edges as a file lists them: 8 bytes each, and 10 more once any has a weight.</summary>
sealed class EdgeListing
{
    const short NoWeight = short.MinValue;

    int[] ends = new int[64];
    ulong[]? digits;
    short[] exponents = [];

    // The digits past the nineteenth, which few files have. A weight's Tail is a place in this set, plus 1.
    OrderedDictionary<string, bool>? tails;
    Dictionary<int, int>? tailOfEdge;

    public int Count { get; private set; }

    public bool HasWeights => digits is not null;

    public int UnweightedCount => HasWeights ? exponents.AsSpan(0, Count).Count(NoWeight) : Count;

    /// <summary>Whether every edge has the weight 0.</summary>
    public bool WeighNothing => HasWeights && !Digits.ContainsAnyExcept(0UL) && UnweightedCount == 0;

    /// <summary>Edge i runs from element 2i to element 2i + 1.</summary>
    public Span<int> Ends => ends.AsSpan(0, 2 * Count);

    /// <summary>The weights' digits, which <see cref="WeightScaler"/> overwrites with whole weights.</summary>
    public Span<ulong> Digits => digits.AsSpan(0, HasWeights ? Count : 0);

    /// <summary>Makes room for the edges expected, as far as a text of this length could hold them.</summary>
    public void Reserve(long expected, int textLength)
    {
        var capacity = (int)Math.Min(Math.Min(expected, textLength / 4 + 1), Limits.Edges);
        if (2 * capacity > ends.Length) Resize(capacity);
    }

    public void Add(int from, int to, DecimalWeight? weight)
    {
        if (2 * Count == ends.Length) Resize(Math.Min(2 * Count, Limits.Edges));
        ends[2 * Count] = from;
        ends[2 * Count + 1] = to;
        if (weight is { } given) SetWeight(Count, given);
        else if (HasWeights) exponents[Count] = NoWeight;
        Count++;
    }

    public bool HasWeight(int edge) => digits is not null && exponents[edge] != NoWeight;

    public DecimalWeight Weight(int edge) => HasWeight(edge)
        ? new(digits![edge], exponents[edge], tailOfEdge?.GetValueOrDefault(edge) ?? 0)
        : DecimalWeight.One;

    /// <summary>Keeps the digits that a weight has no room for, from the word that it was parsed from.</summary>
    public DecimalWeight WithTail(DecimalWeight weight, ReadOnlySpan<byte> word)
    {
        var mantissa = Encoding.UTF8.GetString(word).Split('e', 'E')[0];
        var tail = string.Concat(mantissa.Where(char.IsAsciiDigit)).Trim('0')[19..];
        (tails ??= []).TryAdd(tail, true, out var place);
        return weight with { Tail = place + 1 };
    }

    public string TailOf(DecimalWeight weight) => weight.Tail == 0 ? "" : tails!.GetAt(weight.Tail - 1).Key;

    public bool IsHeavier(int edge, int other) => Weight(edge).Exceeds(Weight(other)) ||
        (!Weight(other).Exceeds(Weight(edge)) &&
            string.CompareOrdinal(TailOf(Weight(edge)), TailOf(Weight(other))) > 0);

    public void SetWeight(int edge, DecimalWeight weight)
    {
        if (digits is null)
        {
            digits = GC.AllocateUninitializedArray<ulong>(ends.Length / 2);
            exponents = GC.AllocateUninitializedArray<short>(ends.Length / 2);
            exponents.AsSpan(0, Count).Fill(NoWeight);
        }

        digits[edge] = weight.Digits;
        exponents[edge] = weight.Exponent;
        if (weight.Tail != 0) (tailOfEdge ??= [])[edge] = weight.Tail;
        else tailOfEdge?.Remove(edge);
    }

    public void ForgetWeight(int edge)
    {
        if (HasWeights) exponents[edge] = NoWeight;
    }

    public void ForgetWeights() => (digits, tailOfEdge) = (null, null);

    void Resize(int capacity)
    {
        Array.Resize(ref ends, 2 * capacity);
        if (digits is null) return;
        Array.Resize(ref digits, capacity);
        Array.Resize(ref exponents, capacity);
    }
}
