namespace Congest.Graphs;

/// <summary>Turns decimal weights into whole ones, in the finest unit that keeps their total within 62 bits.</summary>
/// <param name="Unit">The unit is ten to this power.</param>
/// <param name="Cap">Heavier weights are lowered to this.</param>
/// <param name="RoundsDown">Whether to round down, which keeps a lower bound true, and not to the nearest.</param>
sealed record WeightScaler(int Unit, DecimalWeight? Cap = null, bool RoundsDown = false)
{
    const int MostDigits = 19;

    static ReadOnlySpan<ulong> PowersOfTen => DecimalWeight.PowersOfTen;

    public static WeightScaler For(EdgeListing edges, DecimalWeight? cap, bool roundsDown, out bool isExact)
    {
        var scaler = new WeightScaler(0, cap, roundsDown);
        var (finest, coarsest, largest, anyTail) = scaler.Survey(edges);
        var unit = Math.Min(finest, 0);
        scaler = scaler with { Unit = coarsest > unit + MostDigits ? coarsest - MostDigits : unit };
        // Mostly the weights would fit even if each had the largest digits and the largest exponent.
        var surelyFits = largest == 0 ||
            scaler.InUnits(new(largest, (short)coarsest)) <= Graph.MaxTotalWeight / (ulong)edges.Count;
        while (!surelyFits && !scaler.Fits(edges)) scaler = scaler with { Unit = scaler.Unit + 1 };
        isExact = scaler.Unit <= finest && !anyTail;
        return scaler;
    }

    public bool Caps(DecimalWeight weight) => Cap is { } cap && weight.Exceeds(cap);

    public bool Rounds(DecimalWeight weight) =>
        Capped(weight) is { Digits: > 0 } capped && (capped.Exponent < Unit || capped.Tail != 0);

    /// <summary>Fills in the whole weights. They may overwrite the listing's own digits.</summary>
    public void Scale(EdgeListing edges, Span<ulong> whole)
    {
        for (var edge = 0; edge < whole.Length; edge++) whole[edge] = InUnits(edges.Weight(edge));
    }

    public ulong InUnits(DecimalWeight weight)
    {
        weight = Capped(weight);
        var shift = weight.Exponent - Unit;
        if (weight.Digits == 0 || shift == 0) return weight.Digits;
        if (shift > MostDigits) return ulong.MaxValue;
        if (shift > 0) return Math.BigMul(weight.Digits, PowersOfTen[shift], out var low) == 0 ? low : ulong.MaxValue;
        if (-shift > MostDigits) return 1;
        var (units, remainder) = Math.DivRem(weight.Digits, PowersOfTen[-shift]);
        return Math.Max(1, !RoundsDown && remainder >= PowersOfTen[-shift] / 2 ? units + 1 : units);
    }

    DecimalWeight Capped(DecimalWeight weight) => Caps(weight) ? Cap!.Value : weight;

    (int Finest, int Coarsest, ulong LargestDigits, bool AnyTail) Survey(EdgeListing edges)
    {
        var finest = int.MaxValue;
        var coarsest = int.MinValue;
        var largest = 0UL;
        var anyTail = false;
        for (var edge = 0; edges.HasWeights && edge < edges.Count; edge++)
        {
            var weight = Capped(edges.Weight(edge));
            if (weight.Digits == 0) continue;
            (finest, coarsest) = (Math.Min(finest, weight.Exponent), Math.Max(coarsest, weight.Exponent));
            (largest, anyTail) = (Math.Max(largest, weight.Digits), anyTail || weight.Tail != 0);
        }

        return (finest, coarsest, largest, anyTail);
    }

    bool Fits(EdgeListing edges)
    {
        ulong room = Graph.MaxTotalWeight;
        for (var edge = 0; edge < edges.Count; edge++)
        {
            var weight = InUnits(edges.Weight(edge));
            if (weight > room) return false;
            room -= weight;
        }

        return true;
    }
}
