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

        List<int> centres = [];
        HashSet<int> seenColours = [];
        for (var node = 0; node < n; node++)
        {
            // Multiples of the golden ratio choose centres evenly, in whatever order the nodes stand.
            var isCentre = (ulong)node * 0x9E3779B97F4A7C15 < ulong.MaxValue / (ulong)n * Wanted;
            if (seenColours.Add(colours[node]) || isCentre) centres.Add(node);
        }

        var clusters = Grow(graph, centres, colours);
        if (!clusters.Contains(-1)) return clusters;

        // A scattered colour, as of an independent set, leaves very many nodes that no centre reaches. They are
        // gathered by colour within wider regions, so few that this about doubles the clusters at most.
        var regions = Grow(graph, [.. centres.Where((_, at) => at % seenColours.Count == 0)], new int[n]);
        var strays = new Dictionary<(int Region, int Colour), int>();
        for (var node = 0; node < n; node++)
        {
            if (clusters[node] >= 0) continue;
            var kind = (regions[node], colours[node]);
            strays.TryAdd(kind, centres.Count + strays.Count);
            clusters[node] = strays[kind];
        }

        return clusters;
    }

    // Each node's nearest centre along nodes of its own colour, or -1.
    static int[] Grow(Graph graph, List<int> centres, int[] colours)
    {
        int[] nearest = [.. Enumerable.Repeat(-1, graph.NodeCount)];
        foreach (var (at, centre) in centres.Index()) nearest[centre] = at;
        var queue = new Queue<int>(centres);
        while (queue.TryDequeue(out var node))
        {
            foreach (var neighbour in graph.Neighbours(node))
            {
                if (nearest[neighbour] >= 0 || colours[neighbour] != colours[node]) continue;
                nearest[neighbour] = nearest[node];
                queue.Enqueue(neighbour);
            }
        }

        return nearest;
    }
}
