namespace Congest.Protocols;

/// <summary>
/// Algorithm 1 of Nanongkai and Su, and the two simpler algorithms that pack trees without contracting.
/// </summary>
static class ApproxMinCut
{
    /// <summary>Finds a cut within 1 + ε, in O(ε⁻³ λ log² n) trees. A turn of the loop is a recursion.</summary>
    public static void AlgorithmOne(CutSearch search)
    {
        var plan = search.PlanFor(search.Upper);
        PerNode<PortSet> contracted = default(PortSet);
        var nodes = search.Network.NodeCount;
        while (nodes > 1)
        {
            // Lines 1 and 2: pack trees, and keep the lightest cut that 1-respects one.
            var packing = TreePacking.Plain(search, contracted);
            packing.Fill(() => plan.TreesPerLevel);
            if (search.IsOver) return;

            // Lines 3 and 4: the components of the edges whose load is below l_a.
            var light = packing.LightEdges(plan);
            var components = Components.Of(search.Bfs, light);
            if (plan.AreMany(components.Count, nodes))
            {
                // Line 5: there are many, so the cut around one of them is within 1 + ε, unless the best is a minimum.
                search.OfferLightest(components);
                search.ProveInUnits(search.Goal.LeastMinimum(search.Upper));
                return;
            }

            // Line 7: there are few, and no minimum cut that is still to be found runs through one. Contract them.
            contracted = light;
            nodes = components.Count;
            search.Run.Levels++;
        }

        // No cut is left, and none that is lighter than the best was lost.
        search.Prove(search.Upper);
    }

    /// <summary>Finds λ within 1 + ε, without the cut, in O(ε⁻² λ log n) trees (Lemma 4.5).</summary>
    public static void EstimateValue(CutSearch search)
    {
        var plan = search.PlanFor(search.Upper);
        var packing = TreePacking.Plain(search);
        packing.Fill(() => plan.TreesForValue);
        if (search.IsOver) return;

        // (2 + ε)·pack_val is at least λ. Unless a tree has found a minimum cut, it is also at most (1 + ε/2)·λ.
        var (trees, load, weight) = packing.Certificate;
        var estimate = (2 + (decimal)plan.Epsilon) * trees * weight / load;
        search.Estimate((long)Math.Min(estimate, search.Upper));
        search.ProveInUnits(search.Goal.LeastMinimum(search.Upper));
    }

    /// <summary>Thorup's algorithm: among Θ(λ⁷ log³ m) trees, one crosses a minimum cut once.</summary>
    public static void PackWithoutContracting(CutSearch search)
    {
        var plan = search.PlanFor(search.Upper);
        var packing = TreePacking.Plain(search);
        packing.Fill(() => plan.TreesForThorup);

        // The theorem leaves its constant open, so the packing goes on until it has a certificate.
        if (!search.IsOver) packing.FillWhile(() => !search.HasReachedGoal);
    }
}
