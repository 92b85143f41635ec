namespace Congest.Graphs;

public static partial class GraphFamilies
{
    /// <summary>The same graph with uniform random weights from min to max, both included.</summary>
    public static Graph WithRandomWeights(Graph graph, long min, long max, long seed)
    {
        Require(min >= 0 && min <= max, $"Weights need a range with 0 <= min <= max, not {min} to {max}.");
        Require(max <= Graph.MaxTotalWeight / Math.Max(1, graph.EdgeCount),
            $"The total of {graph.EdgeCount} weights of up to {max} may not fit in 62 bits.");
        var random = new SeededRandom(seed, SeededRandom.Purpose.Weights);
        var edges = graph.Edges.Select(edge => edge with { Weight = min + random.Below(max - min + 1) });
        return WithNamesOf(graph, [.. Enumerable.Range(0, graph.NodeCount)], Graph.FromEdges(graph.NodeCount, edges));
    }

    /// <summary>The same graph with distinct random IDs below n², or below 256 if that is more.</summary>
    public static Graph WithScatteredIds(Graph graph, long seed)
    {
        var random = new SeededRandom(seed, SeededRandom.Purpose.Ids);
        var ids = random.Distinct(graph.NodeCount, Math.Max(256, (long)graph.NodeCount * graph.NodeCount));
        random.Shuffle(ids);
        return graph.WithIds(ids);
    }

    /// <summary>
    /// The same graph with its nodes in a random order. Each node keeps its label, and the IDs stay with the indices,
    /// so that a protocol sees the same shape under other IDs.
    /// </summary>
    public static Graph Shuffled(Graph graph, long seed)
    {
        var oldIndex = new SeededRandom(seed, SeededRandom.Purpose.Order).Permutation(graph.NodeCount);
        var newIndex = new int[oldIndex.Length];
        for (var node = 0; node < oldIndex.Length; node++) newIndex[oldIndex[node]] = node;
        var edges = graph.Edges.Select(edge => new Edge(newIndex[edge.From], newIndex[edge.To], edge.Weight));
        return WithNamesOf(graph, oldIndex, Graph.FromEdges(graph.NodeCount, edges));
    }

    static Graph WithNamesOf(Graph original, int[] oldIndex, Graph graph)
    {
        // Names are stored only where they differ from the default, which saves a string a node.
        var nodes = Enumerable.Range(0, graph.NodeCount);
        if (nodes.Any(node => original.Id(node) != node)) graph = graph.WithIds(nodes.Select(original.Id));
        var labels = oldIndex.Select(original.Label);
        return labels.SequenceEqual(nodes.Select(graph.Label)) ? graph : graph.WithLabels(labels);
    }
}
