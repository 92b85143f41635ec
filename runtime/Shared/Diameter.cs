using Congest.Graphs;

namespace Congest;

/// <summary>The diameter in hops or, if proving it would take too long, the longest distance that was found.</summary>
readonly record struct Diameter(int Hops, bool IsExact)
{
    // About a second of searching.
    const long UsualSteps = 200_000_000;
    const int LeastSearches = 4;

    /// <summary>Searches from the nodes whose bounds on eccentricity matter most (Takes and Kosters, 2011).</summary>
    public static Diameter Of(Graph connected, long steps = UsualSteps, CancellationToken cancellation = default)
    {
        var n = connected.NodeCount;
        var least = new int[n];
        var most = new int[n];
        var distances = new int[n];
        var queue = new int[n];
        Array.Fill(most, int.MaxValue);
        var searches = Math.Max(LeastSearches, steps / (2L * connected.EdgeCount + 3L * n));
        var longest = 0;
        var source = 0;
        for (var search = 0; search < searches && !cancellation.IsCancellationRequested; search++)
        {
            var eccentricity = Search(connected, source, distances, queue);
            longest = Math.Max(longest, eccentricity);
            int outermost = 0, innermost = -1;
            for (var node = 0; node < n; node++)
            {
                least[node] = Math.Max(least[node], Math.Max(distances[node], eccentricity - distances[node]));
                most[node] = Math.Min(most[node], eccentricity + distances[node]);
                if (most[node] > most[outermost]) outermost = node;
                if (least[node] < most[node] && (innermost < 0 || least[node] < least[innermost])) innermost = node;
            }

            if (most[outermost] <= longest) return new(longest, IsExact: true);
            source = search % 2 == 0 || innermost < 0 ? outermost : innermost;
        }

        return new(longest, IsExact: false);
    }

    static int Search(Graph graph, int source, int[] distances, int[] queue)
    {
        Array.Fill(distances, -1);
        distances[source] = 0;
        queue[0] = source;
        for (int head = 0, count = 1; head < count; head++)
        {
            foreach (var neighbour in graph.Neighbours(queue[head]))
            {
                if (distances[neighbour] >= 0) continue;
                distances[neighbour] = distances[queue[head]] + 1;
                queue[count] = neighbour;
                count++;
            }
        }

        return distances[queue[^1]];
    }
}
