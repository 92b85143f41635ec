using System.Runtime.CompilerServices;
using Congest.Graphs;

namespace Congest.Sequential;

/// <summary>
/// A graph whose nodes stand for sets of original nodes, and which shrinks in place. It has no edges of weight 0.
/// </summary>
sealed class ContractedGraph
{
    // The original nodes in a node form a chain. Chains are only ever joined end to end, so a stretch stays valid.
    readonly int[] nextOriginal;
    readonly int[] newIndex, firstMember, nextMember, arcTo;
    Rows rows, spare;

    // Arcs are read from here until the first contraction: on a mesh, copying them took a third of the whole run.
    Graph? original;

    public ContractedGraph(Graph graph)
    {
        var n = graph.NodeCount;
        NodeCount = n;
        rows = new Rows(n, 2 * graph.EdgeCount);
        spare = new Rows(n, 2 * graph.EdgeCount);
        nextOriginal = Scratch<int>(n);
        newIndex = Scratch<int>(n);
        firstMember = Scratch<int>(n);
        nextMember = Scratch<int>(n);
        arcTo = Scratch<int>(n);
        original = graph;
        var hasZero = false;
        for (var node = 0; node < n; node++)
        {
            var weights = graph.Weights(node);
            var degree = 0L;
            foreach (var weight in weights)
            {
                degree += weight;
                hasZero |= weight == 0;
            }

            rows.Offsets[node + 1] = rows.Offsets[node] + weights.Length;
            rows.Degrees[node] = degree;
            rows.Chains[node] = new Chain(node, node);
        }

        if (hasZero) DropWeightlessEdges(graph);
    }

    public int OriginalNodeCount => nextOriginal.Length;

    public int NodeCount { get; private set; }

    /// <summary>The number of arcs: an edge is an arc from each of its ends.</summary>
    public int ArcCount => rows.Offsets[NodeCount];

    /// <summary>The total weight at each node.</summary>
    public ReadOnlySpan<long> Degrees => rows.Degrees.AsSpan(0, NodeCount);

    public int FirstArc(int node) => rows.Offsets[node];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Neighbours(int node) =>
        original is null ? rows.Neighbours.AsSpan(FirstArc(node)..FirstArc(node + 1)) : original.Neighbours(node);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<long> Weights(int node) =>
        original is null ? rows.Weights.AsSpan(FirstArc(node)..FirstArc(node + 1)) : original.Weights(node);

    public Chain Originals(int node) => rows.Chains[node];

    public void Mark(Chain chain, bool[] originals)
    {
        for (var node = chain.First; node != chain.Last; node = nextOriginal[node]) originals[node] = true;
        originals[chain.Last] = true;
    }

    public int[] NodeOfEachOriginal()
    {
        var nodeOf = new int[OriginalNodeCount];
        for (var node = 0; node < NodeCount; node++)
        {
            var chain = Originals(node);
            for (var member = chain.First; member != chain.Last; member = nextOriginal[member]) nodeOf[member] = node;
            nodeOf[chain.Last] = node;
        }

        return nodeOf;
    }

    /// <summary>Makes one node of each set, in linear time. Parallel edges merge, and loops go.</summary>
    public void Contract(DisjointSets sets)
    {
        ListMembers(sets);
        NodeCount = sets.Count;
        arcTo.AsSpan(0, NodeCount).Fill(-1);
        for (var node = 0; node < NodeCount - 1; node++) MergeRows(node);
        MirrorLastRow();
        (rows, spare) = (spare, rows);
        original = null;
    }

    static T[] Scratch<T>(int length) => GC.AllocateUninitializedArray<T>(length);

    void DropWeightlessEdges(Graph graph)
    {
        original = Graph.FromEdges(NodeCount, graph.Edges.Where(edge => edge.Weight > 0));
        for (var node = 0; node < NodeCount; node++) rows.Offsets[node + 1] = FirstArc(node) + Weights(node).Length;
    }

    void ListMembers(DisjointSets sets)
    {
        var largest = sets.LargestRoot;
        var others = 0;
        for (var node = 0; node < NodeCount; node++)
        {
            if (!sets.IsRoot(node)) continue;
            var set = node == largest ? sets.Count - 1 : others;
            if (node != largest) others++;
            newIndex[node] = set;
            firstMember[set] = node;
            nextMember[node] = -1;
            spare.Chains[set] = rows.Chains[node];
        }

        for (var node = NodeCount - 1; node >= 0; node--)
        {
            if (sets.IsRoot(node)) continue;
            var set = newIndex[sets.Find(node)];
            newIndex[node] = set;
            nextMember[node] = firstMember[set];
            firstMember[set] = node;
            nextOriginal[spare.Chains[set].Last] = rows.Chains[node].First;
            spare.Chains[set] = spare.Chains[set] with { Last = rows.Chains[node].Last };
        }
    }

    void MergeRows(int node)
    {
        var (mergedNeighbours, mergedWeights) = (spare.Neighbours, spare.Weights);
        var start = spare.Offsets[node];
        var end = start;
        var degree = 0L;
        for (var member = firstMember[node]; member >= 0; member = nextMember[member])
        {
            var neighbours = Neighbours(member);
            var weights = Weights(member);
            for (var at = 0; at < neighbours.Length; at++)
            {
                var neighbour = newIndex[neighbours[at]];
                if (neighbour == node) continue;
                degree += weights[at];
                var arc = arcTo[neighbour];
                if (arc >= start)
                {
                    mergedWeights[arc] += weights[at];
                    continue;
                }

                arcTo[neighbour] = end;
                mergedNeighbours[end] = neighbour;
                mergedWeights[end] = weights[at];
                end++;
            }
        }

        spare.Offsets[node + 1] = end;
        spare.Degrees[node] = degree;
    }

    // The last node is the largest set, often most of the graph. The other rows give its arcs without reading it.
    void MirrorLastRow()
    {
        var last = NodeCount - 1;
        var end = spare.Offsets[last];
        var degree = 0L;
        for (var node = 0; node < last; node++)
        {
            for (var arc = spare.Offsets[node]; arc < spare.Offsets[node + 1]; arc++)
            {
                if (spare.Neighbours[arc] != last) continue;
                spare.Neighbours[end] = node;
                spare.Weights[end] = spare.Weights[arc];
                degree += spare.Weights[arc];
                end++;
            }
        }

        spare.Offsets[NodeCount] = end;
        spare.Degrees[last] = degree;
    }

    public readonly record struct Chain(int First, int Last);

    readonly struct Rows(int nodes, int arcs)
    {
        public int[] Offsets { get; } = new int[nodes + 1];

        public int[] Neighbours { get; } = Scratch<int>(arcs);

        public long[] Weights { get; } = Scratch<long>(arcs);

        public long[] Degrees { get; } = Scratch<long>(nodes);

        public Chain[] Chains { get; } = Scratch<Chain>(nodes);
    }
}
