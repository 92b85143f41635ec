using Congest.Graphs;

namespace Congest.Sequential;

/// <summary>
/// Finds how the minimum cuts of a connected graph nest. This is the recursion of Nagamochi, Nakao and Ibaraki (2000),
/// done in place: one flow shows all the cuts around a node, and every other cut lies within one of the parts that
/// they leave, or is a run of those parts round a cycle.
/// </summary>
/// <remarks>
/// Such a part is a region. Each node in turn sends λ + 1 out of its region, and then leaves the region. If the flow
/// gets out, no cut that is still unknown holds the node. The turns are in random order, so a flow soon meets a node
/// that has left, and a node is expected to be in O(log n) regions, however deeply the cuts nest.
/// </remarks>
sealed class CactusSearch
{
    const int Settled = -1;

    readonly Graph graph;
    readonly long minimum;
    readonly LocalFlow flow;
    readonly StrongComponents strongComponents;
    readonly int[] regions;

    // For each region, the cut that holds it. Regions are numbered as they are made.
    readonly List<NestedCut> cutOfRegion = [new()];

    CactusSearch(Graph graph, long minimum)
    {
        this.graph = graph;
        this.minimum = minimum;
        regions = new int[graph.NodeCount];
        var arcs = new ResidualGraph(graph);
        flow = new LocalFlow(arcs, regions);
        strongComponents = new StrongComponents(arcs);
    }

    /// <summary>For each node, the innermost cut that holds it. The root's is the top of the cactus.</summary>
    public static NestedCut[] Run(Graph graph, long minimum, int root, CancellationToken cancellation)
    {
        var search = new CactusSearch(graph, minimum);
        var homes = new NestedCut[graph.NodeCount];
        homes[root] = search.Settle(root);
        foreach (var node in Turns(graph))
        {
            if (node == root) continue;
            cancellation.ThrowIfCancellationRequested();
            search.FindCutsAround(node);
            homes[node] = search.Settle(node);
        }

        return homes;
    }

    // A node's chance to be next follows its number of edges, since a hub slows every search until it has had its turn.
    static int[] Turns(Graph graph)
    {
        var random = new Random(0);
        int[] nodes = [.. Enumerable.Range(0, graph.NodeCount)];
        var times = Array.ConvertAll(nodes, node => -Math.Log(1 - random.NextDouble()) / graph.Neighbours(node).Length);
        Array.Sort(times, nodes);
        return nodes;
    }

    NestedCut Settle(int node)
    {
        var home = cutOfRegion[regions[node]];
        regions[node] = Settled;
        return home;
    }

    void FindCutsAround(int node)
    {
        if (flow.TrySend(node, minimum + 1)) return;
        var outer = cutOfRegion[regions[node]];
        outer.Children.AddLast(Nest(strongComponents.Of(flow.LargestSide())));
    }

    // The first part is a cut, and it stays one as each further part is added (Picard and Queyranne, 1980).
    NestedCut Nest(List<List<int>> parts)
    {
        var firstRegion = cutOfRegion.Count;
        foreach (var part in parts) AddRegion(part);

        var inner = cutOfRegion[firstRegion];
        RegionRange firstChild = default;
        RegionRange lastChild = default;
        for (var region = firstRegion + 1; region < cutOfRegion.Count; region++)
        {
            var part = parts[region - firstRegion];
            var added = cutOfRegion[region];
            var itself = new RegionRange(region, region);
            if (Weigh(part, neighbour => neighbour != region) != minimum)
            {
                added.Children.AddLast(inner);
                inner = added;
            }
            else if (inner.IsCycle && 2 * Weigh(part, firstChild.Contains) == minimum)
            {
                inner.Children.AddFirst(added);
                firstChild = itself;
            }
            else if (inner.IsCycle && 2 * Weigh(part, lastChild.Contains) == minimum)
            {
                inner.Children.AddLast(added);
                lastChild = itself;
            }
            else
            {
                var cycle = new NestedCut { IsCycle = true };
                cycle.Children.AddLast(inner);
                cycle.Children.AddLast(added);
                inner = cycle;
                firstChild = new RegionRange(firstRegion, region - 1);
                lastChild = itself;
            }
        }

        return inner;
    }

    void AddRegion(List<int> nodes)
    {
        foreach (var node in nodes) regions[node] = cutOfRegion.Count;
        cutOfRegion.Add(new NestedCut());
    }

    long Weigh(List<int> nodes, Func<int, bool> countsRegion)
    {
        var total = 0L;
        foreach (var node in nodes)
        {
            var neighbours = graph.Neighbours(node);
            var weights = graph.Weights(node);
            for (var at = 0; at < neighbours.Length; at++)
            {
                if (countsRegion(regions[neighbours[at]])) total += weights[at];
            }
        }

        return total;
    }

    readonly record struct RegionRange(int First, int Last)
    {
        public bool Contains(int region) => First <= region && region <= Last;
    }
}
