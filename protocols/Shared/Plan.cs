namespace Congest;

/// <summary>The paper's parameters for one level of Algorithm 1.</summary>
/// <param name="Goal">The ratio to reach.</param>
/// <param name="Lambda">λ′, a bound on λ from above.</param>
/// <param name="Edges">m, the total weight. The paper's multigraph has an edge for each unit of it.</param>
readonly record struct Plan(Tolerance Goal, long Lambda, long Edges)
{
    const long One = 1L << 40;

    public double LogOfEdges => Math.Log(Math.Max(2, Edges));

    /// <summary>ε. Within 1 + 1/(λ′ + 1) of λ there is no other whole number. The lemmas need no more than 1.</summary>
    public double Epsilon => Math.Clamp(Goal.Epsilon, 1 / (Lambda + 1.0), 1);

    /// <summary>ε′, for which (1 − 2ε′)(1 − ε′) = 1/(1 + ε).</summary>
    public double InnerEpsilon
    {
        get
        {
            // The smaller root of 2x² − 3x + loss = 0, in a form that keeps its digits when the loss is small.
            var loss = Epsilon / (1 + Epsilon);
            return 2 * loss / (3 + Math.Sqrt(9 - 8 * loss));
        }
    }

    /// <summary>Line 1: the trees of one level of Algorithm 1.</summary>
    public double TreesPerLevel => TreesFor(InnerEpsilon);

    /// <summary>The trees of the value algorithm (Lemma 4.5).</summary>
    public double TreesForValue => TreesFor(Epsilon);

    /// <summary>λ⁷ ln³ m, the trees of Thorup's theorem, whose open constant we take as 1.</summary>
    public double TreesForThorup => Math.Ceiling(Math.Pow(Lambda, 7) * Math.Pow(LogOfEdges, 3));

    /// <summary>6λ ln m / ε², after which every load is within ε/λ of its ideal (Thorup, Proposition 16).</summary>
    public double TreesFor(double epsilon) => Math.Ceiling(6.0 * Lambda * LogOfEdges / (epsilon * epsilon));

    /// <summary>Line 3: whether L/w is below l_a = (1 − 2ε′)·μ. In fixed point, so that all nodes agree.</summary>
    public bool IsLight(long load, long weight, Certificate packing)
    {
        var shareOfGreatest = One - 2 * (long)(InnerEpsilon * One);
        return Math.BigMul(load, packing.Weight) * One < Math.BigMul(packing.Load, weight) * shareOfGreatest;
    }

    /// <summary>Line 4: whether the light edges leave so many components that one of them has a light cut.</summary>
    public bool AreMany(long components, long nodes) => components > (1 - InnerEpsilon) * nodes;
}
