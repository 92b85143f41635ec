using System.Runtime.CompilerServices;

namespace Congest.Sequential;

/// <summary>
/// Padberg and Rinaldi's last resort, a flow, for graphs in which a scan joins only a few nodes (tori, regular graphs).
/// Each node in turn sends U to the set of those before it and joins that set, or else shows a lighter cut. The turns
/// are scattered over the graph, so the k-th node meets the set after about n / k steps.
/// </summary>
sealed class AugmentingPaths(ContractedGraph graph)
{
    // A pass gives up after looking at each arc this often, so that flows never cost more than a constant factor.
    const int WorkPerArc = 100;
    const int InSink = int.MaxValue;

    readonly long[] residual = new long[graph.ArcCount];
    readonly int[] marks = new int[graph.NodeCount];
    readonly bool[] besideSink = new bool[graph.NodeCount];
    readonly int[] reached = new int[graph.NodeCount];
    readonly (int Place, int Arc)[] cameFrom = new (int, int)[graph.NodeCount];
    readonly List<(int Arc, long Amount)> changes = [];
    int search, workLeft;

    public void Run(DisjointSets sets, LightestCut lightest, CancellationToken cancellation)
    {
        var n = graph.NodeCount;
        search = 0;
        workLeft = (int)Math.Min((long)WorkPerArc * graph.ArcCount, int.MaxValue / 2);
        marks.AsSpan(0, n).Clear();
        besideSink.AsSpan(0, n).Clear();
        var sink = 0;
        for (var node = 0; node < n; node++)
        {
            graph.Weights(node).CopyTo(residual.AsSpan(graph.FirstArc(node)));
            if (graph.Degrees[node] > graph.Degrees[sink]) sink = node;
        }

        AddToSink(sink);
        var stride = ScatteringStride(n);
        for (var node = (sink + stride) % n; node != sink; node = (node + stride) % n)
        {
            if (cancellation.IsCancellationRequested) return;
            if (sets.Find(node) != sets.Find(sink) && !TrySettle(node, lightest)) return;
            sets.Join(sink, node);
            AddToSink(node);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    void AddToSink(int node)
    {
        marks[node] = InSink;
        foreach (var neighbour in graph.Neighbours(node)) besideSink[neighbour] = true;
    }

    // Steps of n / φ spread most evenly, and they visit every node if they share no factor with n.
    static int ScatteringStride(int n)
    {
        var stride = (int)(n * 0.6180339887498949);
        while (Integers.GreatestCommonDivisor(stride, n) != 1) stride++;
        return stride;
    }

    /// <summary>Ensures that no cut lighter than U separates the node from the sink, unless work runs out.</summary>
    bool TrySettle(int source, LightestCut lightest)
    {
        var missing = SendOverOneOrTwoArcs(source, lightest.Value);
        while (missing > 0 && workLeft > 0)
        {
            var arcIntoSink = FindPath(source, out var reachedCount);
            if (arcIntoSink >= 0)
            {
                missing -= Augment(reachedCount - 1, arcIntoSink);
                continue;
            }

            lightest.Offer(lightest.Value - missing, reached.AsSpan(0, reachedCount));
            missing = 0;
        }

        foreach (var (arc, amount) in changes) residual[arc] += amount;
        changes.Clear();
        return missing <= 0;
    }

    // Most of the flow goes this way, without a search that would read the source's row again for each path.
    long SendOverOneOrTwoArcs(int source, long missing)
    {
        var neighbours = graph.Neighbours(source);
        var first = graph.FirstArc(source);
        for (var at = 0; at < neighbours.Length; at++)
        {
            if (marks[neighbours[at]] != InSink) continue;
            var amount = residual[first + at];
            Send(first + at, amount);
            missing -= amount;
        }

        for (var at = 0; at < neighbours.Length && missing > 0 && workLeft > 0; at++)
        {
            if (!besideSink[neighbours[at]]) continue;
            var arc = first + at;
            while (residual[arc] > 0)
            {
                var onward = ArcIntoSink(neighbours[at]);
                if (onward < 0) break;
                var amount = Math.Min(residual[arc], residual[onward]);
                Send(onward, amount);
                Send(arc, amount);
                missing -= amount;
            }
        }

        return missing;
    }

    /// <summary>Searches breadth first for an arc with room into the sink. It leaves the last node reached.</summary>
    int FindPath(int source, out int reachedCount)
    {
        search++;
        var mark = search;
        marks[source] = mark;
        reached[0] = source;
        var count = 1;
        for (var head = 0; head < count; head++)
        {
            var neighbours = graph.Neighbours(reached[head]);
            var first = graph.FirstArc(reached[head]);
            workLeft -= neighbours.Length;
            for (var at = 0; at < neighbours.Length; at++)
            {
                var neighbour = neighbours[at];
                if (marks[neighbour] >= mark || residual[first + at] == 0) continue;
                marks[neighbour] = mark;
                reached[count] = neighbour;
                cameFrom[count] = (head, first + at);
                count++;

                var arc = besideSink[neighbour] ? ArcIntoSink(neighbour) : -1;
                if (arc < 0) continue;
                reachedCount = count;
                return arc;
            }
        }

        reachedCount = count;
        return -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    int ArcIntoSink(int node)
    {
        var neighbours = graph.Neighbours(node);
        var first = graph.FirstArc(node);
        for (var at = 0; at < neighbours.Length; at++)
        {
            if (marks[neighbours[at]] == InSink && residual[first + at] > 0) return first + at;
            workLeft--;
        }

        return -1;
    }

    long Augment(int last, int arcIntoSink)
    {
        var amount = residual[arcIntoSink];
        for (var place = last; place > 0; place = cameFrom[place].Place)
            amount = Math.Min(amount, residual[cameFrom[place].Arc]);
        for (var place = last; place > 0; place = cameFrom[place].Place)
        {
            var node = reached[place];
            var (before, arc) = cameFrom[place];
            Send(arc, amount);
            // No later path returns to the source or leaves the sink, so those reverse arcs can stay as they are.
            if (before > 0) Send(graph.FirstArc(node) + graph.Neighbours(node).IndexOf(reached[before]), -amount);
        }

        Send(arcIntoSink, amount);
        return amount;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    void Send(int arc, long amount)
    {
        residual[arc] -= amount;
        changes.Add((arc, amount));
    }
}
