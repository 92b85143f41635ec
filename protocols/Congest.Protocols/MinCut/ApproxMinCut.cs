namespace Congest.Protocols;

/// <summary>
/// Algorithm 1 of Nanongkai and Su, and the two simpler algorithms that pack trees without contracting.
/// </summary>
static class ApproxMinCut
{
    /// <summary>Finds a cut within 1 + ε, in O(ε⁻³ λ log² n) trees.</summary>
    public static void FindCut(CutSearch search)
    {
        var plan = new Plan(search);
        PerNode<PortSet> contracted = default(PortSet);
        for (var nodes = search.Network.NodeCount; nodes > 1; search.Run.Levels++)
        {
            // Lines 1 and 2: pack trees, and keep the lightest cut that 1-respects one.
            var packing = new TreePacking(search, contracted);
            if (!packing.Fill(() => plan.TreesFor(plan.InnerEpsilon.Value))) return;

            // Lines 3 and 4: the components of the edges whose load is below l_a.
            contracted = packing.EdgesBelow(plan.InnerEpsilon.Complement(times: 2));
            var components = Components.Of(search.Bfs, contracted);
            if (plan.InnerEpsilon.Complement().IsLessThan(components.Count, of: nodes))
            {
                // Line 5: there are many, so the cut around one of them is within 1 + ε, unless the best is a minimum.
                search.OfferLightest(components);
                search.ProveInUnits(search.Goal.DivideRoundingUp(search.Upper));
                return;
            }

            // Line 7: there are few, and no minimum cut that is still to be found runs through one. Contract them.
            nodes = components.Count;
        }

        search.Prove(search.Upper);
    }

    /// <summary>Finds λ within 1 + ε, without the cut, in O(ε⁻² λ log n) trees (Lemma 4.5).</summary>
    public static void FindValue(CutSearch search)
    {
        var plan = new Plan(search);
        var packing = new TreePacking(search, default(PortSet));
        if (!packing.Fill(() => plan.TreesFor(plan.Epsilon))) return;

        // (2 + ε)·pack_val is at least λ. Unless a tree has found a minimum cut, it is also at most (1 + ε/2)·λ.
        var packingValue = (decimal)packing.Trees * packing.MaxLoad.Weight.Value / packing.MaxLoad.Load;
        search.Estimate((long)Math.Min((2 + (decimal)plan.Epsilon) * packingValue, search.Upper));
        search.ProveInUnits(search.Goal.DivideRoundingUp(search.Upper));
    }

    /// <summary>Thorup's algorithm: among Θ(λ⁷ log³ m) trees, one crosses a minimum cut once.</summary>
    public static void FindByPackingAlone(CutSearch search)
    {
        var plan = new Plan(search);

        // The theorem leaves its constant open. It is taken as 1, and the packing goes on until it has a certificate.
        var packing = new TreePacking(search, default(PortSet));
        if (!packing.Fill(() => Math.Ceiling(Math.Pow(plan.Lambda, 7) * Math.Pow(search.LogOfEdges, 3)))) return;
        packing.Fill(() => packing.Trees + (search.HasReachedGoal ? 0 : 1));
    }
}
