namespace Congest.Sequential;

/// <summary>
/// Nagamochi and Ibaraki's scan (1992), which always visits the node most heavily attached to those visited. When an
/// edge brings a node's attachment to k, no cut lighter than k separates its ends. Attachments above k count as k,
/// which keeps the proof and saves work (Henzinger, Noe and Schulz, 2019).
/// </summary>
sealed class AdjacencyScan(ContractedGraph graph)
{
    const long Visited = -1;

    readonly long[] attachments = new long[graph.NodeCount];
    readonly int[] order = new int[graph.NodeCount];
    BucketQueue.Entry[]? bucketEntries;
    HeapQueue.Entry[]? heap;
    int[]? heapPlaces;

    /// <summary>The nodes in the order of the last scan, if the graph is connected.</summary>
    public ReadOnlySpan<int> Order => order.AsSpan(0, graph.NodeCount);

    /// <summary>
    /// Joins nodes that no cut lighter than k separates, and offers the cuts between visited and unvisited nodes.
    /// </summary>
    public void Run(long k, DisjointSets inseparable, LightestCut lightest)
    {
        // Walking down the buckets costs up to k a node, so k must be about as small as a node's own row.
        if (k <= 64 + 4L * graph.ArcCount / graph.NodeCount)
        {
            bucketEntries ??= GC.AllocateUninitializedArray<BucketQueue.Entry>(graph.ArcCount / 2 + 2);
            Run(new BucketQueue((int)k, bucketEntries), k, inseparable, lightest);
        }
        else
        {
            heap ??= new HeapQueue.Entry[graph.NodeCount + 2];
            heapPlaces ??= new int[graph.NodeCount];
            Run(new HeapQueue(heap, heapPlaces), k, inseparable, lightest);
        }
    }

    void Run<TQueue>(TQueue queue, long k, DisjointSets inseparable, LightestCut lightest)
        where TQueue : struct, INodeQueue
    {
        var attached = attachments.AsSpan(0, graph.NodeCount);
        attached.Clear();
        var degrees = graph.Degrees;
        var visited = 0;
        var cut = 0L;
        var bestVisited = 0;
        var bestCut = lightest.Value;
        var enough = k;
        queue.Raise(0, 0);
        while (queue.TryPop(out var node))
        {
            if (attached[node] == Visited) continue;
            cut += degrees[node] - 2 * attached[node];
            attached[node] = Visited;
            order[visited] = node;
            visited++;
            if (cut < bestCut && visited < attached.Length)
            {
                bestVisited = visited;
                bestCut = cut;
                enough = Math.Min(k, cut);
            }

            var neighbours = graph.Neighbours(node);
            var weights = graph.Weights(node);
            // Backwards, so that a tie goes to the lowest index, and a mesh is walked along its rows in memory.
            for (var at = neighbours.Length - 1; at >= 0; at--)
            {
                var neighbour = neighbours[at];
                var before = attached[neighbour];
                if (before == Visited) continue;
                var after = before + weights[at];
                attached[neighbour] = after;
                if (after >= enough) inseparable.Join(node, neighbour);
                if (before < k) queue.Raise(neighbour, Math.Min(after, k));
            }
        }

        lightest.Offer(bestCut, order.AsSpan(0, bestVisited));
    }
}
