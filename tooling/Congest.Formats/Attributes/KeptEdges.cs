namespace Congest.Graphs;

/// <summary>What the graph itself forgets of each listed edge: its direction, attributes and own weight.</summary>
sealed class KeptEdges
{
    readonly List<bool?> directions = [];
    DecimalWeight[] weights = [];

    public AttributeTable Attributes { get; } = new();

    public void Add(bool? isDirected)
    {
        Attributes.Commit(directions.Count);
        directions.Add(isDirected);
    }

    /// <summary>To be called before repeats are merged, which clears some weights.</summary>
    public void RememberWeights(EdgeListing edges) =>
        weights = [.. Enumerable.Range(0, edges.Count).Select(edges.Weight)];

    public GraphAttributes Publish(Reading file, PairIndex pairs, Graph graph, WeightScaler scaler)
    {
        var (edges, isDirected) = (file.Edges, file.IsDirected);
        return new GraphAttributes(file.Nodes.Kept!, Attributes, graph.Origin, (node, neighbour) =>
            Array.ConvertAll(pairs.Between(graph.Origin(node), graph.Origin(neighbour)), edge =>
            {
                var leavesNode = edges.Ends[2 * edge] == graph.Origin(node);
                return new ListedEdge(Attributes, edge)
                {
                    From = leavesNode ? node : neighbour,
                    To = leavesNode ? neighbour : node,
                    IsDirected = directions[edge] ?? isDirected,
                    Weight = (long)scaler.InUnits(weights[edge]),
                };
            }));
    }
}
