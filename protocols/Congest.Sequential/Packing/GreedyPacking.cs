using Congest.Graphs;

namespace Congest.Sequential;

/// <summary>Thorup's greedy tree packing: each tree is a minimum spanning tree under the loads so far.</summary>
sealed class GreedyPacking
{
    readonly int nodeCount;
    readonly DisjointSets sets;
    readonly Edge[] tree;
    readonly LoadedEdge[] taken;

    // Always in Kruskal's order. A tree changes n - 1 loads, so those edges are sorted and merged back in.
    readonly LoadedEdge[] edges;

    // μ is the load per unit of weight of this edge.
    LoadedEdge busiest = new(0, 0, Weight: 1, Load: 0);

    public GreedyPacking(ContractedGraph graph)
    {
        nodeCount = graph.NodeCount;
        (sets, tree, taken) = (new DisjointSets(nodeCount), new Edge[nodeCount - 1], new LoadedEdge[nodeCount - 1]);
        edges = new LoadedEdge[graph.ArcCount / 2];
        for (int node = 0, count = 0; node < nodeCount; node++)
        {
            var neighbours = graph.Neighbours(node);
            for (var at = 0; at < neighbours.Length; at++)
            {
                if (node < neighbours[at]) edges[count++] = new(node, neighbours[at], graph.Weights(node)[at], Load: 0);
            }
        }

        Array.Sort(edges);
    }

    public long Trees { get; private set; }

    /// <summary>⌈2t / μ⌉: a cut that every tree crosses twice weighs at least this.</summary>
    public long TwiceCrossedBound =>
        long.CreateSaturating(Integers.DivideRoundingUp(2 * (Int128)Trees * busiest.Weight, busiest.Load));

    /// <summary>Packs one more tree. The graph must be connected.</summary>
    public ReadOnlySpan<Edge> AddTree()
    {
        sets.Reset(nodeCount);
        var (count, left) = (0, 0);
        foreach (var edge in edges)
        {
            if (count < tree.Length && sets.Join(edge.From, edge.To))
            {
                tree[count] = new Edge(edge.From, edge.To, edge.Weight);
                var loaded = taken[count++] = edge with { Load = edge.Load + 1 };
                if (Math.BigMul(loaded.Load, busiest.Weight) > Math.BigMul(busiest.Load, loaded.Weight))
                    busiest = loaded;
            }
            else edges[left++] = edge;
        }

        Array.Sort(taken);
        for (var free = edges.Length - 1; count > 0; free--)
            edges[free] = left > 0 && edges[left - 1].CompareTo(taken[count - 1]) > 0 ? edges[--left] : taken[--count];
        Trees++;
        return tree;
    }

    /// <summary>
    /// The components of the edges with a relative load below l_a = (1 - 2ε′) / pack_val. As in the paper, an edge of
    /// weight w is w copies, which share its load evenly.
    /// </summary>
    public DisjointSets ComponentsOfLightLoads(double epsilonPrime)
    {
        var threshold = (1 - 2 * epsilonPrime) * (double)Integers.DivideRoundingUp(busiest.Load, busiest.Weight);
        return Components(edge => edge.Load / edge.Weight < threshold);
    }

    /// <summary>
    /// The components of the edges that have too much spare room to lie in a cut lighter than U, given that every tree
    /// crosses such a cut twice: μ·w(e) - L(e) > μ·(U - 1) - 2t.
    /// </summary>
    public DisjointSets ComponentsOutsideLighterCuts(long upper) => Components(edge =>
        Math.BigMul(busiest.Load, edge.Weight - upper + 1) > Math.BigMul(busiest.Weight, edge.Load - 2 * Trees));

    DisjointSets Components(Func<LoadedEdge, bool> includes)
    {
        sets.Reset(nodeCount);
        foreach (var edge in edges)
        {
            if (includes(edge)) sets.Join(edge.From, edge.To);
        }

        return sets;
    }

    readonly record struct LoadedEdge(int From, int To, long Weight, long Load) : IComparable<LoadedEdge>
    {
        // By (L + 1) / w, which refines the order of the paper's multigraph, and then by ends.
        public int CompareTo(LoadedEdge other) =>
            Math.BigMul(Load + 1, other.Weight).CompareTo(Math.BigMul(other.Load + 1, Weight)) is not 0 and var order
                ? order
                : Scattered.CompareTo(other.Scattered);

        // With ties in plain index order, random regular graphs took up to three times as many trees.
        ulong Scattered => (((ulong)From << 32) + (ulong)To) * 0x9E3779B97F4A7C15;
    }
}
