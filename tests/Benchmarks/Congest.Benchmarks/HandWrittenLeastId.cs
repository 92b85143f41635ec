using Congest.Graphs;

namespace Congest.Benchmarks;

/// <summary>
/// The same work with no checks, no counts and no objects: one 64-bit slot for each directed edge, double-buffered,
/// and each sender writes into the receiver's inbox.
/// </summary>
sealed unsafe class HandWrittenLeastId
{
    readonly int[] offsets, targets;
    readonly long[] least, first, second;

    public HandWrittenLeastId(Graph graph)
    {
        offsets = new int[graph.NodeCount + 1];
        for (var node = 0; node < graph.NodeCount; node++)
            offsets[node + 1] = offsets[node] + graph.Neighbours(node).Length;
        targets = [.. Enumerable.Range(0, graph.NodeCount).SelectMany(node =>
            graph.Neighbours(node).ToArray().Select(other =>
                offsets[other] + graph.Neighbours(other).BinarySearch(node)))];
        (least, first, second) = (new long[graph.NodeCount], new long[targets.Length], new long[targets.Length]);
    }

    public long[] Run()
    {
        fixed (int* offset = offsets, target = targets)
        fixed (long* state = least, one = first, other = second)
        {
            for (var node = 0; node < least.Length; node++)
            {
                state[node] = node;
                for (var slot = offset[node]; slot < offset[node + 1]; slot++) one[target[slot]] = node;
            }

            for (var round = 1; round <= LeastId.Rounds; round++)
            {
                if (round % 2 == 1) Step(least.Length, offset, target, state, one, other);
                else Step(least.Length, offset, target, state, other, one);
            }
        }

        return least;
    }

    static void Step(int nodes, int* offset, int* target, long* state, long* inbox, long* outbox)
    {
        for (nint node = 0; node < nodes; node++)
        {
            nint start = offset[node], end = offset[node + 1];
            var value = state[node];
            for (var slot = start; slot < end; slot++) value = Min(value, inbox[slot]);
            state[node] = value;
            for (var slot = start; slot < end; slot++) outbox[target[slot]] = value;
        }
    }

    // Math.Min is a branch here, which the random graph would make unpredictable.
    static long Min(long one, long other) => one + (other - one & other - one >> 63);
}
