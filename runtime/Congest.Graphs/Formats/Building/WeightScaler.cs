namespace Congest.Graphs;

/// <summary>Turns decimal weights into whole ones, in the finest unit that keeps their total within 62 bits.</summary>
static class WeightScaler
{
    const int MostDigits = 19;

    static ReadOnlySpan<ulong> PowersOfTen =>
    [
        1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000, 10_000_000_000,
        100_000_000_000, 1_000_000_000_000, 10_000_000_000_000, 100_000_000_000_000, 1_000_000_000_000_000,
        10_000_000_000_000_000, 100_000_000_000_000_000, 1_000_000_000_000_000_000, 10_000_000_000_000_000_000,
    ];

    /// <summary>Leaves the whole weights in <see cref="EdgeListing.Digits"/>.</summary>
    public static WeightScale Scale(Reading file)
    {
        var edges = file.Edges;
        if (!edges.HasWeights) return default;
        int unit = 0, coarsest = int.MinValue;
        for (var edge = 0; edge < edges.Count; edge++)
        {
            var weight = edges.Weight(edge);
            if (weight.Digits > 0)
                (unit, coarsest) = (Math.Min(unit, weight.Exponent), Math.Max(coarsest, weight.Exponent));
        }

        if (coarsest > unit + MostDigits) unit = coarsest - MostDigits;
        while (!Fits(edges, unit)) unit++;

        var rounded = 0;
        var whole = edges.Digits;
        for (var edge = 0; edge < whole.Length; edge++)
        {
            var weight = edges.Weight(edge);
            if (weight.Exponent < unit && weight.Digits > 0) rounded++;
            whole[edge] = InUnits(weight, unit);
        }

        var scale = new WeightScale(unit);
        if (rounded + edges.CutOffCount > 0)
            NoteRounding(file, scale, Math.Min(rounded + edges.CutOffCount, edges.Count));
        return scale;
    }

    static void NoteRounding(Reading file, WeightScale scale, int rounded) =>
        file.Note($"The exact weights do not fit in 62 bits, so {rounded} of them were rounded to a multiple of " +
            $"{scale.Format(1)}, and none to 0. The error in any cut is below {scale.Format(rounded)}.");

    static bool Fits(EdgeListing edges, int unit)
    {
        ulong room = Graph.MaxTotalWeight;
        for (var edge = 0; edge < edges.Count; edge++)
        {
            var weight = InUnits(edges.Weight(edge), unit);
            if (weight > room) return false;
            room -= weight;
        }

        return true;
    }

    static ulong InUnits(DecimalWeight weight, int unit)
    {
        var shift = weight.Exponent - unit;
        if (weight.Digits == 0 || shift == 0) return weight.Digits;
        if (shift > MostDigits) return ulong.MaxValue;
        if (shift > 0) return Math.BigMul(weight.Digits, PowersOfTen[shift], out var low) == 0 ? low : ulong.MaxValue;
        if (-shift > MostDigits) return 1;
        var (units, remainder) = Math.DivRem(weight.Digits, PowersOfTen[-shift]);
        return Math.Max(1, remainder >= PowersOfTen[-shift] / 2 ? units + 1 : units);
    }
}
