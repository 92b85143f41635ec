using Congest.Graphs;

namespace Congest.Engine;

/// <summary>
/// Where each node lives. Nodes are placed in breadth-first order, which keeps neighbours close in memory, and that
/// order is cut into partitions of about equal work, which keeps most edges inside one.
/// </summary>
sealed class Layout
{
    static int made;

    readonly int[]? shuffledPorts;

    public Layout(Graph graph, int partitions, long? portSeed)
    {
        Graph = graph;
        NodeAt = new int[graph.NodeCount];
        PlaceOf = new int[graph.NodeCount];
        IsConnected = PlaceBreadthFirst() == 1;

        FirstSlot = new int[graph.NodeCount + 1];
        for (var place = 0; place < NodeAt.Length; place++)
            FirstSlot[place + 1] = FirstSlot[place] + graph.Neighbours(NodeAt[place]).Length;

        Bounds = Divide(Math.Min(partitions, graph.NodeCount));
        if (portSeed is { } seed) shuffledPorts = ShufflePorts(seed);
    }

    public Graph Graph { get; }

    /// <summary>Where the stamps of this network's ports start, far from those before it. None is negative.</summary>
    public int FirstStamp { get; } = (int)(SplitMix.Mix((ulong)Interlocked.Increment(ref made)) >> 34);

    public bool IsConnected { get; }

    public int[] NodeAt { get; }

    public int[] PlaceOf { get; }

    /// <summary>By place: the first of the node's slots, among those of the whole network.</summary>
    public int[] FirstSlot { get; }

    /// <summary>Partition p holds the places from Bounds[p] up to Bounds[p + 1], and at least one.</summary>
    public int[] Bounds { get; }

    /// <summary>The slot of the edge to a node's i-th neighbour in the graph.</summary>
    public int SlotOf(int node, int neighbourIndex)
    {
        var first = FirstSlot[PlaceOf[node]];
        return first + (shuffledPorts is null ? neighbourIndex : shuffledPorts[first + neighbourIndex]);
    }

    int PlaceBreadthFirst()
    {
        Array.Fill(PlaceOf, -1);
        var placed = 0;
        var components = 0;
        var next = 0;
        for (var start = 0; start < NodeAt.Length; start++)
        {
            if (PlaceOf[start] >= 0 || Graph.Neighbours(start).IsEmpty) continue;
            components++;
            Place(start);
            for (; next < placed; next++)
            {
                foreach (var neighbour in Graph.Neighbours(NodeAt[next]))
                {
                    if (PlaceOf[neighbour] < 0) Place(neighbour);
                }
            }
        }

        // Nodes without ports go last, so that the owners of consecutive slots are consecutive.
        components += NodeAt.Length - placed;
        for (var node = 0; placed < NodeAt.Length; node++)
        {
            if (PlaceOf[node] < 0) Place(node);
        }

        return components;

        void Place(int node)
        {
            NodeAt[placed] = node;
            PlaceOf[node] = placed;
            placed++;
        }
    }

    int[] Divide(int partitions)
    {
        var bounds = new int[partitions + 1];
        var work = (long)FirstSlot[^1] + NodeAt.Length;
        for (var part = 1; part <= partitions; part++)
        {
            var end = bounds[part - 1] + 1;
            while (end < NodeAt.Length - (partitions - part) && FirstSlot[end] + end < work * part / partitions) end++;
            bounds[part] = end;
        }

        return bounds;
    }

    int[] ShufflePorts(long seed)
    {
        var ports = new int[FirstSlot[^1]];
        for (var place = 0; place < NodeAt.Length; place++)
        {
            var state = SplitMix.Seed(seed, run: -1, Graph.Id(NodeAt[place]));
            var own = ports.AsSpan(FirstSlot[place]..FirstSlot[place + 1]);
            for (var port = 0; port < own.Length; port++)
            {
                var other = (int)SplitMix.Below(port + 1, ref state);
                own[port] = own[other];
                own[other] = port;
            }
        }

        return ports;
    }
}
