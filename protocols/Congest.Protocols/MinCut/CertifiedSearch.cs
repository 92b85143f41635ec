namespace Congest.Protocols;

/// <summary>
/// What a default run does: it packs trees with free leaves until they prove that the best cut is good enough. This is
/// our addition, and the paper's theorems do not apply to its packing.
/// </summary>
static class CertifiedSearch
{
    /// <summary>
    /// Packs until the search is over, or has as many trees as the paper's algorithm would. That algorithm must then
    /// start from nothing, so that its guarantee stands, and is left a cut of at most 3λ to plan with.
    /// </summary>
    public static void Run(CutSearch search, Func<Plan, double> mostTrees)
    {
        var packing = TreePacking.WithFreeLeaves(search);
        packing.Fill(() => mostTrees(search.PlanFor(Math.Min(search.Upper, WithinThreeLambda()))));
        if (!search.IsOver && search.Upper > WithinThreeLambda()) Matula.OfferThreeApproximation(search);

        // U may be far above λ, but the lower bound is not. Where λ is 0, the first tree ends the search.
        long WithinThreeLambda() => long.CreateSaturating(3 * (Int128)Math.Max(search.Lower, search.Unit));
    }
}
