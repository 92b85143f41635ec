using Congest.Graphs;

namespace Congest.Sequential;

/// <summary>Z: leaves of a tree, no two of them adjacent, whose tree edges take no load.</summary>
sealed class FreeLeaves(ContractedGraph graph)
{
    readonly bool[] isFree = new bool[graph.NodeCount];
    readonly int[] treeDegrees = new int[graph.NodeCount];

    public List<int> Nodes { get; } = [];

    public bool Contains(int node) => isFree[node];

    /// <summary>Takes the edges from the cheapest, and prefers the dearest. The root, node 0, is never free.</summary>
    public void Choose(ReadOnlySpan<Edge> tree)
    {
        isFree.AsSpan().Clear();
        treeDegrees.AsSpan().Clear();
        Nodes.Clear();
        foreach (var (from, to, _) in tree)
        {
            treeDegrees[from]++;
            treeDegrees[to]++;
        }

        for (var at = tree.Length - 1; at >= 0; at--)
        {
            TryToFree(tree[at].From);
            TryToFree(tree[at].To);
        }
    }

    /// <summary>The virtual edges in the place of a free leaf, given each node's place in preorder.</summary>
    public IEnumerable<(int One, int Other, long Doubled)> VirtualEdges(int leaf, int[] places)
    {
        var (ends, weights) = (graph.Neighbours(leaf).ToArray(), graph.Weights(leaf).ToArray());
        Array.Sort(Array.ConvertAll(ends, end => places[end]), ends);
        Array.Sort(Array.ConvertAll(graph.Neighbours(leaf).ToArray(), end => places[end]), weights);
        return Circle.Chords(weights).Select(chord => (ends[chord.One], ends[chord.Other], chord.Doubled));
    }

    /// <summary>Whether a leaf has more weight to the nodes of one side than to the rest.</summary>
    public bool LeansTo(int leaf, Func<int, bool> side)
    {
        long towards = 0;
        for (var at = 0; at < graph.Neighbours(leaf).Length; at++)
            towards += side(graph.Neighbours(leaf)[at]) ? graph.Weights(leaf)[at] : 0;
        return towards > graph.Degrees[leaf] - towards;
    }

    void TryToFree(int node)
    {
        if (node == 0 || treeDegrees[node] != 1) return;
        foreach (var neighbour in graph.Neighbours(node))
        {
            if (isFree[neighbour]) return;
        }

        isFree[node] = true;
        Nodes.Add(node);
    }
}
