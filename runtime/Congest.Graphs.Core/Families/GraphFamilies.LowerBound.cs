namespace Congest.Graphs;

public static partial class GraphFamilies
{
    /// <summary>
    /// The family of Das Sarma et al. (2011), which has diameter O(log n) and hides set disjointness in its minimum
    /// cut. There is one heavy path for each element, and a heavy balanced tree whose j-th leaf has an edge of weight 1
    /// to the j-th node of every path. Path i is tied to the first leaf by a heavy edge unless x[i], and to the last
    /// leaf unless y[i]. The minimum cut is <paramref name="pathLength"/> if the sets meet, and otherwise at least four
    /// times that, so even a 3-approximation tells the two apart.
    /// </summary>
    /// <param name="x">For each element, whether the first set holds it.</param>
    /// <param name="y">For each element, whether the second set holds it.</param>
    /// <param name="pathLength">The nodes in a path. Path i starts at index i · pathLength; the tree is last.</param>
    public static Graph LowerBound(IReadOnlyList<bool> x, IReadOnlyList<bool> y, int pathLength)
    {
        Require(x.Count == y.Count, $"The two sets need the same length, not {x.Count} and {y.Count}.");
        RequireLowerBound(x.Count, pathLength);
        var heavy = 4L * pathLength;
        var firstLeaf = x.Count * pathLength;
        var nodeCount = firstLeaf + pathLength;
        var edges = new List<Edge>();
        for (var path = 0; path < x.Count; path++)
        {
            for (var step = 0; step < pathLength; step++)
            {
                var node = path * pathLength + step;
                var tied = (step == 0 && !x[path]) || (step == pathLength - 1 && !y[path]);
                edges.Add(new Edge(node, firstLeaf + step, tied ? heavy : 1));
                if (step > 0) edges.Add(new Edge(node - 1, node, heavy));
            }
        }

        TreeOver(firstLeaf, pathLength);
        return Graph.FromEdges(nodeCount, edges);

        int TreeOver(int leaf, int count)
        {
            if (count == 1) return leaf;
            var root = nodeCount++;
            edges.Add(new Edge(root, TreeOver(leaf, count / 2), heavy));
            edges.Add(new Edge(root, TreeOver(leaf + count / 2, count - count / 2), heavy));
            return root;
        }
    }

    /// <summary>The family on random sets, which share one element if <paramref name="meet"/>, else none.</summary>
    public static Graph LowerBound(int paths, int pathLength, bool meet, long seed)
    {
        RequireLowerBound(paths, pathLength);
        var random = new SeededRandom(seed, SeededRandom.Purpose.Edges);
        var (x, y) = (new bool[paths], new bool[paths]);
        for (var element = 0; element < paths; element++)
        {
            var holder = random.Below(3);
            (x[element], y[element]) = (holder == 0, holder == 1);
        }

        var shared = random.Below(paths);
        if (meet)
        {
            x[shared] = true;
            y[shared] = true;
        }

        return LowerBound(x, y, pathLength);
    }

    static void RequireLowerBound(int paths, int pathLength)
    {
        Require(paths >= 1, $"The lower-bound family needs at least 1 path, not {paths}.");
        Require(pathLength >= 2, $"The lower-bound family needs paths of at least 2 nodes, not {pathLength}.");
        RequireSize((paths + 2L) * pathLength - 1, (2L * pathLength - 1) * paths + 2L * pathLength - 2);
    }
}
