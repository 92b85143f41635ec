namespace Congest.Protocols;

/// <summary>The paper's parameters, with a bound from above in the place of λ.</summary>
sealed class Plan(CutSearch search)
{
    readonly long firstBound = search.Upper;

    /// <summary>
    /// λ′, in units. The paper schedule keeps its first bound; the certified one takes the best so far.
    /// </summary>
    public double Lambda => (search.Run.StopsEarly ? search.Upper : firstBound) / search.Unit;

    /// <summary>ε. Within 1 + 1/(λ′ + 1) of λ there is no other whole number. The lemmas need no more than 1.</summary>
    public double Epsilon => search.Goal.IsExact ? 1 / (Lambda + 1) : Math.Min(1, search.Goal.Epsilon);

    /// <summary>ε′, for which (1 − 2ε′)(1 − ε′) = 1/(1 + ε).</summary>
    public Share InnerEpsilon
    {
        get
        {
            var loss = Epsilon / (1 + Epsilon);
            return Share.RoundedDown(2 * loss / (3 + Math.Sqrt(9 - 8 * loss)));
        }
    }

    /// <summary>6λ ln m / ε², after which every load is within ε/λ of its ideal (Thorup, Proposition 16).</summary>
    public double TreesFor(double epsilon) => Math.Ceiling(6 * Lambda * search.LogOfEdges / (epsilon * epsilon));
}
