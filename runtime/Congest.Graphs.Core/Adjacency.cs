namespace Congest.Graphs;

/// <summary>
/// Compressed sparse rows: the neighbours of node v stand, ascending, from Offsets[v] to Offsets[v + 1].
/// </summary>
sealed record Adjacency(int[] Offsets, int[] Neighbours, long[] Weights, long TotalWeight)
{
    public static Adjacency Build(int nodeCount, ReadOnlySpan<Edge> edges)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(nodeCount);
        var offsets = new int[nodeCount + 1];
        long total = 0;
        foreach (var edge in edges)
        {
            if ((uint)edge.From >= nodeCount || (uint)edge.To >= nodeCount || edge.Weight < 0)
                throw new ArgumentException($"{edge} needs ends from 0 to {nodeCount - 1} and a weight of 0 or more.");
            if (edge.From == edge.To) continue;
            if (edge.Weight > Graph.MaxTotalWeight - total)
                throw new ArgumentException("The total weight does not fit in 62 bits.");
            total += edge.Weight;
            offsets[edge.From + 1]++;
            offsets[edge.To + 1]++;
        }

        for (var node = 0; node < nodeCount; node++) offsets[node + 1] += offsets[node];
        var neighbours = new int[offsets[^1]];
        var weights = new long[offsets[^1]];
        var next = offsets[..^1];
        foreach (var (from, to, weight) in edges)
        {
            if (from == to) continue;
            AddArc(from, to, weight);
            AddArc(to, from, weight);
        }

        MergeParallelEdges(offsets, neighbours, weights);
        return new Adjacency(offsets, neighbours, weights, total);

        void AddArc(int tail, int head, long weight)
        {
            neighbours[next[tail]] = head;
            weights[next[tail]] = weight;
            next[tail]++;
        }
    }

    /// <summary>The edges among some nodes, which are given in ascending order and numbered afresh.</summary>
    public Adjacency Induced(int[] kept)
    {
        var renumbered = new int[Offsets.Length - 1];
        Array.Fill(renumbered, -1);
        var room = 0;
        for (var node = 0; node < kept.Length; node++)
        {
            renumbered[kept[node]] = node;
            room += Offsets[kept[node] + 1] - Offsets[kept[node]];
        }

        var offsets = new int[kept.Length + 1];
        var neighbours = new int[room];
        var weights = new long[room];
        long twiceTotal = 0;
        var end = 0;
        for (var node = 0; node < kept.Length; node++)
        {
            for (var at = Offsets[kept[node]]; at < Offsets[kept[node] + 1]; at++)
            {
                if (renumbered[Neighbours[at]] < 0) continue;
                neighbours[end] = renumbered[Neighbours[at]];
                weights[end] = Weights[at];
                twiceTotal += Weights[at];
                end++;
            }

            offsets[node + 1] = end;
        }

        return new Adjacency(offsets, neighbours, weights, twiceTotal / 2);
    }

    static void MergeParallelEdges(int[] offsets, int[] neighbours, long[] weights)
    {
        int kept = 0, start = 0;
        for (var node = 0; node + 1 < offsets.Length; node++)
        {
            var end = offsets[node + 1];
            neighbours.AsSpan(start..end).Sort(weights.AsSpan(start..end));
            for (var at = start; at < end; at++)
            {
                if (kept > offsets[node] && neighbours[kept - 1] == neighbours[at])
                {
                    weights[kept - 1] += weights[at];
                    continue;
                }

                neighbours[kept] = neighbours[at];
                weights[kept] = weights[at];
                kept++;
            }

            offsets[node + 1] = kept;
            start = end;
        }
    }
}
