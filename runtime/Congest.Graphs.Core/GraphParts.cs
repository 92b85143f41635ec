namespace Congest.Graphs;

/// <summary>Parts of a graph. A part keeps its nodes' order, their labels, and any IDs that they were given.</summary>
public static class GraphParts
{
    /// <summary>Each node's connected component, numbered from 0 by least node. An edge of weight 0 connects.</summary>
    public static int[] Components(this Graph graph)
    {
        var component = new int[graph.NodeCount];
        Array.Fill(component, -1);
        var queue = new Queue<int>();
        var count = 0;
        for (var first = 0; first < graph.NodeCount; first++)
        {
            if (component[first] >= 0) continue;
            component[first] = count;
            queue.Enqueue(first);
            while (queue.TryDequeue(out var node))
            {
                foreach (var neighbour in graph.Neighbours(node))
                {
                    if (component[neighbour] >= 0) continue;
                    component[neighbour] = count;
                    queue.Enqueue(neighbour);
                }
            }

            count++;
        }

        return component;
    }

    /// <summary>The connected component with the most nodes, and the first of them if several tie.</summary>
    public static Graph LargestComponent(this Graph graph)
    {
        var component = graph.Components();
        var sizes = new int[graph.NodeCount];
        foreach (var number in component) sizes[number]++;
        var largest = 0;
        for (var number = 1; number < sizes.Length; number++)
        {
            if (sizes[number] > sizes[largest]) largest = number;
        }

        return graph.Induced(node => component[node] == largest);
    }

    /// <summary>The largest subgraph in which every node has k neighbours or more. It may be empty.</summary>
    public static Graph KCore(this Graph graph, int k)
    {
        var degree = new int[graph.NodeCount];
        var peeled = new Stack<int>();
        for (var node = 0; node < graph.NodeCount; node++)
        {
            degree[node] = graph.Neighbours(node).Length;
            if (degree[node] < k) peeled.Push(node);
        }

        while (peeled.TryPop(out var node))
        {
            foreach (var neighbour in graph.Neighbours(node))
            {
                if (degree[neighbour] == k) peeled.Push(neighbour);
                degree[neighbour]--;
            }
        }

        return graph.Induced(node => degree[node] >= k);
    }
}
