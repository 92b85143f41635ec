namespace Congest.Sequential;

/// <summary>
/// A node of the cactus as it hangs from node 0. It stands for one side of a minimum cut: the nodes of its own, which
/// are a class, and those of its children. The top one is the whole graph, and no cut.
/// </summary>
sealed class NestedCut
{
    /// <summary>
    /// Whether the children lie round a cycle, in their order. Then every run of them is the side of a minimum cut too,
    /// and there are no nodes besides theirs.
    /// </summary>
    public bool IsCycle { get; init; }

    public LinkedList<NestedCut> Children { get; } = [];

    /// <summary>The nodes of the graph that are in no child, in ascending order.</summary>
    public List<int> Own { get; } = [];

    /// <summary>This one and all below it, parents first. The nesting can be as deep as the graph is large.</summary>
    public List<NestedCut> WithDescendants()
    {
        List<NestedCut> all = [this];
        for (var place = 0; place < all.Count; place++) all.AddRange(all[place].Children);
        return all;
    }
}
