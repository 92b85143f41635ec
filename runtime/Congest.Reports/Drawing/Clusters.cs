using Congest.Graphs;

namespace Congest.Reports;

/// <summary>Gathers a large graph into a few hundred clusters of nearby nodes, each of one colour.</summary>
static class Clusters
{
    const int MaxNodesDrawnSingly = 1_500;
    const int Wanted = 400;

    /// <summary>Each node's cluster, numbered from 0. In a small graph each node is its own.</summary>
    public static int[] Of(Graph graph, int[] colours)
    {
        var n = graph.NodeCount;
        if (n <= MaxNodesDrawnSingly) return [.. Enumerable.Range(0, n)];

        int[] clusters = [.. Enumerable.Repeat(-1, n)];
        var queue = new Queue<int>();
        var seenColours = new HashSet<int>();
        for (var node = 0; node < n; node++)
        {
            // Multiples of the golden ratio choose centres evenly, in whatever order the nodes stand.
            var isCentre = (ulong)node * 0x9E3779B97F4A7C15 < ulong.MaxValue / (ulong)n * Wanted;
            if (!seenColours.Add(colours[node]) && !isCentre) continue;
            clusters[node] = queue.Count;
            queue.Enqueue(node);
        }

        var count = queue.Count;
        while (queue.TryDequeue(out var node))
        {
            foreach (var neighbour in graph.Neighbours(node))
            {
                if (clusters[neighbour] >= 0 || colours[neighbour] != colours[node]) continue;
                clusters[neighbour] = clusters[node];
                queue.Enqueue(neighbour);
            }
        }

        // What no centre reached becomes one cluster for each colour, since there may be very many such pieces.
        var strays = new Dictionary<int, int>();
        for (var node = 0; node < n; node++)
        {
            if (clusters[node] >= 0) continue;
            strays.TryAdd(colours[node], count + strays.Count);
            clusters[node] = strays[colours[node]];
        }

        return clusters;
    }
}
