namespace Congest.Graphs;

/// <summary>
/// Finds a weight above that of some cut. No minimum cut holds a heavier edge, so heavier edges can be lowered to it,
/// and leave the 62 bits to the weights that matter.
/// </summary>
static class CutCap
{
    /// <param name="edges">The listing, in which loops and edges outside the part weigh 0.</param>
    /// <param name="inPart">For each node of the file, whether it is in the graph to be cut.</param>
    public static DecimalWeight For(EdgeListing edges, bool[] inPart)
    {
        var magnitudes = new short[edges.Count];
        var lightest = short.MaxValue;
        for (var edge = 0; edge < edges.Count; edge++)
        {
            var weight = edges.Weight(edge);
            magnitudes[edge] = weight.Digits == 0 ? short.MinValue : (short)weight.Magnitude;
            if (weight.Digits > 0) lightest = Math.Min(lightest, magnitudes[edge]);
        }

        // Where the minimum is 0, all that matters is which weights are not.
        if (Bottleneck(edges, magnitudes, inPart) is not { } bottleneck)
            return new DecimalWeight(1, lightest == short.MaxValue ? (short)0 : lightest);

        // In units of 10^bottleneck, so that a double holds whatever matters.
        var (degrees, lighter) = (new double[inPart.Length], 0.0);
        var ends = edges.Ends;
        double[] powers = [.. Enumerable.Range(-40, 81).Select(power => Math.Pow(10, power))];
        for (var edge = 0; edge < edges.Count; edge++)
        {
            var weight = edges.Weight(edge);
            var size = weight.Digits * powers[Math.Clamp(weight.Exponent - bottleneck, -40, 40) + 40];
            degrees[ends[2 * edge]] += size;
            degrees[ends[2 * edge + 1]] += size;
            if (magnitudes[edge] <= bottleneck) lighter += size;
        }

        // Well above the bound, so that an approximate cut holds no capped edge either.
        var cap = 10 * Math.Min(lighter, degrees.Where((_, node) => inPart[node]).Min());
        var exponent = (int)Math.Floor(Math.Log10(cap));
        return new DecimalWeight((ulong)Math.Ceiling(cap / Math.Pow(10, exponent)), (short)(exponent + bottleneck));
    }

    /// <summary>
    /// The order of magnitude at which the graph becomes connected, heaviest edges first. The edges of that order and
    /// below hold a cut, and every cut holds one of that order or above.
    /// </summary>
    static int? Bottleneck(EdgeListing edges, short[] magnitudes, bool[] inPart)
    {
        var sets = DisjointSets.Singletons(inPart.Length);
        var pieces = inPart.AsSpan().Count(true);
        var ends = edges.Ends;
        var present = new bool[ushort.MaxValue + 1];
        foreach (var magnitude in magnitudes) present[magnitude - short.MinValue] = true;
        for (var order = short.MaxValue; order > short.MinValue; order--)
        {
            if (!present[order - short.MinValue]) continue;
            for (var edge = 0; magnitudes.AsSpan(edge).IndexOf(order) is >= 0 and var skip; edge++)
            {
                edge += skip;
                if (!sets.Join(ends[2 * edge], ends[2 * edge + 1])) continue;
                pieces--;
                if (pieces == 1) return order;
            }
        }

        return null;
    }
}
