namespace Congest.Protocols;

/// <summary>
/// What a default run does: it packs trees with free leaves until they prove that the best cut is good enough. This is
/// our addition, and the paper's theorems do not apply to its packing.
/// </summary>
static class CertifiedSearch
{
    /// <summary>
    /// Packs until the search is over, or has as many trees as the paper's algorithm would. That algorithm must then
    /// start from nothing, so that its guarantee stands.
    /// </summary>
    public static void Run(CutSearch search, Func<Plan, double> mostTrees)
    {
        var plan = search.Planner();
        var packing = TreePacking.WithFreeLeaves(search);
        packing.Fill(() => mostTrees(plan()));
    }
}
