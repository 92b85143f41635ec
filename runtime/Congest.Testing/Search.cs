using Congest.Graphs;

namespace Congest.Testing;

/// <summary>Breadth-first search on one machine, which shares no code with any protocol.</summary>
static class Search
{
    public static bool IsConnected(Graph graph) => !Hops(graph, 0).Contains(null);

    public static int?[] Hops(Graph graph, int source)
    {
        var hops = new int?[graph.NodeCount];
        hops[source] = 0;
        Queue<int> frontier = new([source]);
        while (frontier.TryDequeue(out var node))
        {
            foreach (var neighbour in graph.Neighbours(node))
            {
                if (hops[neighbour] is not null) continue;
                hops[neighbour] = hops[node] + 1;
                frontier.Enqueue(neighbour);
            }
        }

        return hops;
    }
}
