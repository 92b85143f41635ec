namespace Congest.Sequential;

/// <summary>
/// The four tests of Padberg and Rinaldi (1990), in one linear pass. If some cut is lighter than U, a minimum cut
/// survives the joins. Tests 2 and 3 move a node to the other side of a cut, so they apply to unjoined nodes only.
/// </summary>
sealed class PadbergRinaldi(ContractedGraph graph)
{
    readonly long[] weightFromCentre = new long[graph.NodeCount];
    readonly bool[] examined = new bool[graph.NodeCount];

    public void Run(long upper, DisjointSets sets)
    {
        for (var node = 0; node < graph.NodeCount; node++) TestEdges(node, upper, sets);
        examined.AsSpan(0, graph.NodeCount).Clear();
        for (var node = 0; node < graph.NodeCount; node++)
        {
            if (!examined[node] && sets.IsAlone(node)) TestTriangles(node, upper, sets);
        }
    }

    // Test 1: the edge weighs U. Test 2: it holds half of the node's weight.
    void TestEdges(int node, long upper, DisjointSets sets)
    {
        var neighbours = graph.Neighbours(node);
        var weights = graph.Weights(node);
        var degree = graph.Degrees[node];
        for (var at = 0; at < weights.Length; at++)
        {
            if (weights[at] >= upper || (2 * weights[at] >= degree && sets.IsAlone(node)))
                sets.Join(node, neighbours[at]);
        }
    }

    void TestTriangles(int centre, long upper, DisjointSets sets)
    {
        var neighbours = graph.Neighbours(centre);
        var weights = graph.Weights(centre);
        examined[centre] = true;
        for (var at = 0; at < neighbours.Length; at++) weightFromCentre[neighbours[at]] = weights[at];
        foreach (var neighbour in neighbours)
        {
            if (examined[neighbour]) continue;
            examined[neighbour] = true;
            if (PassesOnTriangles(centre, neighbour, upper, sets)) sets.Join(centre, neighbour);
        }

        foreach (var neighbour in neighbours) weightFromCentre[neighbour] = 0;
    }

    // Test 3: one triangle holds half of the weight of both ends. Test 4: the edge and all its triangles carry U.
    bool PassesOnTriangles(int centre, int other, long upper, DisjointSets sets)
    {
        var corners = graph.Neighbours(other);
        var weights = graph.Weights(other);
        var direct = weightFromCentre[other];
        var movable = sets.IsAlone(centre) && sets.IsAlone(other);
        var flow = direct;
        for (var at = 0; at < corners.Length; at++)
        {
            var fromCentre = weightFromCentre[corners[at]];
            if (fromCentre == 0) continue;
            flow += Math.Min(fromCentre, weights[at]);
            if (movable
                && 2 * (direct + fromCentre) >= graph.Degrees[centre]
                && 2 * (direct + weights[at]) >= graph.Degrees[other]) return true;
        }

        return flow >= upper;
    }
}
