namespace Congest.Protocols;

/// <summary>
/// A random circulation on the edges of positive weight (Pritchard and Thurimella, 2011). Each edge outside a BFS
/// forest has a random label, and each tree edge the XOR of the labels that leave its subtree. A bridge has label 0 and
/// the edges of a cut pair have equal labels; with high probability, no others do.
/// </summary>
/// <param name="Forest">The BFS forest.</param>
/// <param name="Outside">Each node's other edges of positive weight.</param>
/// <param name="Labels">Their labels.</param>
/// <param name="Above">The label of the edge to each node's parent.</param>
sealed record Circulation(Forest Forest, PerNode<PortSet> Outside, PerNode<PortMap<Label>> Labels, PerNode<Label> Above)
{
    /// <summary>A BFS tree of each component of the edges of positive weight.</summary>
    public static Forest PositiveForest(BfsTree bfs)
    {
        using var step = bfs.Network.Step("span the positive edges");
        var weightless = bfs.CountOf(bfs.Parent.Map(static parent => parent?.Weight == 0));
        return weightless == 0 ? bfs : Forest.Spanning(bfs, bfs.Network.EdgeWeights().Positive());
    }

    /// <summary>h + 1 rounds.</summary>
    public static Circulation Draw(Forest forest)
    {
        var network = forest.Network;
        using var step = network.Step("label the edges");
        var outside = network.EdgeWeights().Positive().Except(forest.Links.Map(static links => links.Edges));
        var drawn = DrawLabels.Run(network, outside, network.WordBits, Until.Round(1));
        var above = forest.Convergecast(drawn.Sum, static (one, other) => one ^ other);
        return new Circulation(forest, outside, drawn.Labels, above);
    }

    /// <summary>The weight of the edge to each node's parent, if it is a bridge.</summary>
    public PerNode<Weight?> Bridges => Forest.Parent.Zip(Above, static (up, label) => label.IsZero ? up?.Weight : null);

    /// <summary>
    /// Each node learns, of the edges of weight 1 above it and at it, which form cut pairs. 2h + 1 rounds.
    /// </summary>
    public PerNode<IReadOnlyList<CutClass>> FindCutClasses()
    {
        var network = Forest.Network;
        var height = Forest.Height;
        using var step = network.Step("match labels");
        return MatchLabels.Run(
            network, Forest.Links, Forest.Depth, height, Above, Outside, Labels, Until.Round(2 * height + 1)).Classes;
    }
}
