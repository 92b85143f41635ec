using Congest.Graphs;

namespace Congest.Sequential;

/// <summary>Thorup's greedy tree packing: each tree is a minimum spanning tree under the loads so far.</summary>
sealed class GreedyPacking
{
    readonly int nodeCount;
    readonly long seed;
    readonly DisjointSets sets;
    readonly Edge[] tree;
    readonly LoadedEdge[] taken;
    readonly ulong[] ties;

    // Always by (L + 1)/w. A tree changes n - 1 loads, so those edges are sorted and merged back in.
    readonly LoadedEdge[] edges;

    public GreedyPacking(ContractedGraph graph, long seed)
    {
        this.seed = seed;
        nodeCount = graph.NodeCount;
        sets = new DisjointSets(nodeCount);
        tree = new Edge[nodeCount - 1];
        taken = new LoadedEdge[nodeCount - 1];
        edges = new LoadedEdge[graph.ArcCount / 2];
        ties = new ulong[graph.ArcCount / 2];

        var count = 0;
        for (var node = 0; node < nodeCount; node++)
        {
            var neighbours = graph.Neighbours(node);
            var weights = graph.Weights(node);
            for (var at = 0; at < neighbours.Length; at++)
            {
                if (neighbours[at] < node) continue;
                edges[count] = new LoadedEdge(node, neighbours[at], weights[at], Load: 0);
                count++;
            }
        }

        Array.Sort(edges);
    }

    public Certificate Certificate { get; private set; } = new(Trees: 0, Load: 0, Weight: 1);

    /// <summary>Packs one more tree, and gives its edges from the cheapest. The graph must be connected.</summary>
    /// <param name="free">If given, it chooses leaves of the tree, whose edges take no load.</param>
    public ReadOnlySpan<Edge> AddTree(FreeLeaves? free)
    {
        var left = TakeTree();
        free?.Choose(tree);
        var (trees, load, weight) = Certificate;
        foreach (ref var edge in taken.AsSpan())
        {
            if (free is not null && (free.Contains(edge.From) || free.Contains(edge.To))) continue;
            edge = edge with { Load = edge.Load + 1 };
            if (Math.BigMul(edge.Load, weight) > Math.BigMul(load, edge.Weight))
                (load, weight) = (edge.Load, edge.Weight);
        }

        MergeTakenEdgesBack(left);
        Certificate = new Certificate(trees + 1, load, weight);
        return tree;
    }

    /// <summary>The components of the edges with a relative load below l_a.</summary>
    public DisjointSets ComponentsOfLightLoads(Plan plan) =>
        Components(edge => plan.IsLight(edge.Load, edge.Weight, Certificate));

    /// <summary>The components of the edges that have too much spare room to lie in a cut lighter than U.</summary>
    public DisjointSets ComponentsOutsideLighterCuts(long upper) =>
        Components(edge => Certificate.RulesOut(edge.Load, edge.Weight, cutsUpTo: upper - 1));

    // Kruskal's algorithm. It moves the edges that it leaves to the front, and returns their number.
    int TakeTree()
    {
        sets.Reset(nodeCount);
        var count = 0;
        var left = 0;
        var shuffled = 0;
        for (var at = 0; at < edges.Length; at++)
        {
            var isComplete = count == tree.Length;
            if (at == shuffled && !isComplete) shuffled = ShuffleTies(at);
            var edge = edges[at];
            if (!isComplete && sets.Join(edge.From, edge.To))
            {
                tree[count] = new Edge(edge.From, edge.To, edge.Weight);
                taken[count] = edge;
                count++;
            }
            else
            {
                edges[left] = edge;
                left++;
            }
        }

        return left;
    }

    // The edges that were left stand sorted at the front, so a merge from the back overwrites none of them.
    void MergeTakenEdgesBack(int left)
    {
        Array.Sort(taken);
        var lastLeft = left - 1;
        var lastTaken = taken.Length - 1;
        for (var place = edges.Length - 1; lastTaken >= 0; place--)
        {
            if (lastLeft >= 0 && edges[lastLeft].CompareTo(taken[lastTaken]) > 0)
            {
                edges[place] = edges[lastLeft];
                lastLeft--;
            }
            else
            {
                edges[place] = taken[lastTaken];
                lastTaken--;
            }
        }
    }

    // Orders the next run of equal edges by a hash of their ends, the tree's number and the seed. Returns its end.
    int ShuffleTies(int start)
    {
        var salt = Stir(Stir((ulong)seed) ^ (ulong)Certificate.Trees);
        var end = start;
        while (end < edges.Length && edges[end].CompareTo(edges[start]) == 0)
        {
            var bothEnds = (ulong)edges[end].From << 32 | (uint)edges[end].To;
            ties[end] = Stir(salt ^ bothEnds);
            end++;
        }

        if (end - start > 1) Array.Sort(ties, edges, start, end - start);
        return end;

        static ulong Stir(ulong bits)
        {
            bits = (bits ^ bits >> 31 ^ 0x9E3779B97F4A7C15) * 0xBF58476D1CE4E5B9;
            return (bits ^ bits >> 29) * 0x94D049BB133111EB;
        }
    }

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
        // By (L + 1)/w, which refines the order of the paper's multigraph.
        public int CompareTo(LoadedEdge other) =>
            Math.BigMul(Load + 1, other.Weight).CompareTo(Math.BigMul(other.Load + 1, Weight));
    }
}
