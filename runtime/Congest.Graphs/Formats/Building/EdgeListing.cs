namespace Congest.Graphs;

/// <summary>The edges as a file lists them: 8 bytes each, and 10 more once any has a weight.</summary>
sealed class EdgeListing
{
    const short NoWeight = short.MinValue;

    int[] ends = new int[64];
    ulong[]? digits;
    short[] exponents = [];

    public int Count { get; private set; }

    public bool HasWeights => digits is not null;

    /// <summary>The number of weights that had more digits than are kept.</summary>
    public int CutOffCount { get; private set; }

    public int UnweightedCount => HasWeights ? exponents.AsSpan(0, Count).Count(NoWeight) : Count;

    /// <summary>Edge i runs from element 2i to element 2i + 1.</summary>
    public ReadOnlySpan<int> Ends => ends.AsSpan(0, 2 * Count);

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

    public DecimalWeight Weight(int edge) =>
        digits is null || exponents[edge] == NoWeight ? DecimalWeight.One : new(digits[edge], exponents[edge]);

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
        if (weight.IsCutOff) CutOffCount++;
    }

    public void ForgetWeights() => (digits, CutOffCount) = (null, 0);

    void Resize(int capacity)
    {
        Array.Resize(ref ends, 2 * capacity);
        if (digits is null) return;
        Array.Resize(ref digits, capacity);
        Array.Resize(ref exponents, capacity);
    }
}
