namespace Congest.Graphs;

/// <summary>The listed edges, loops aside, sorted so that the entries for one pair of nodes stand together.</summary>
sealed class PairIndex
{
    const int BatchSize = 256;

    readonly int[] starts;

    // Where each node's neighbours will stand once repeats are merged, and where its higher ones will begin.
    readonly int[] offsets, firstHigher;

    // Under its lower end, an edge is the higher end, then a bit for its direction, then its place in the listing.
    readonly long[] entries;

    public PairIndex(int nodeCount, ReadOnlySpan<int> ends)
    {
        starts = new int[nodeCount + 1];
        for (var at = 0; at < ends.Length; at += 2)
        {
            if (ends[at] != ends[at + 1]) starts[Lower(ends[at], ends[at + 1])]++;
        }

        for (var node = 0; node < nodeCount; node++) starts[node + 1] += starts[node];
        entries = GC.AllocateUninitializedArray<long>(starts[nodeCount]);
        for (var first = 0; first < ends.Length / 2; first += BatchSize)
            Place(ends.Slice(2 * first, Math.Min(2 * BatchSize, ends.Length - 2 * first)), first);

        (offsets, firstHigher) = (new int[nodeCount + 1], new int[nodeCount]);
        for (var node = 0; node < nodeCount; node++) Row(node).Sort();
        for (var node = 0; node < nodeCount; node++) CountPairs(node);
        for (var node = 0; node < nodeCount; node++)
        {
            firstHigher[node] += offsets[node];
            offsets[node + 1] += firstHigher[node];
        }
    }

    public int PairCount => offsets[^1] / 2;

    public int EntryCount => entries.Length;

    public static int EdgeOf(long entry) => (int)entry;

    public static bool IsReversed(long entry) => (entry & 1L << 32) != 0;

    public Enumerator GetEnumerator() => new(starts, entries);

    /// <summary>The places in the listing of the edges between two nodes, in ascending order.</summary>
    public int[] Between(int one, int other)
    {
        var (low, high) = (Math.Min(one, other), Math.Max(one, other));
        var row = Row(low);
        var at = row.BinarySearch((long)high << 33);
        List<int> edges = [];
        for (at = at < 0 ? ~at : at; at < row.Length && HighOf(row[at]) == high; at++) edges.Add(EdgeOf(row[at]));
        edges.Sort();
        return [.. edges];
    }

    /// <summary>The graph, in which a pair has the sum of its entries' weights.</summary>
    /// <param name="listedWeights">By place in the listing. If there are none, every entry weighs 1.</param>
    /// <param name="once">Whether a pair weighs 1 however often it is listed, where there are no weights.</param>
    public Adjacency ToAdjacency(ReadOnlySpan<ulong> listedWeights, bool once)
    {
        var neighbours = GC.AllocateUninitializedArray<int>(offsets[^1]);
        var weights = GC.AllocateUninitializedArray<long>(offsets[^1]);
        var total = FillHigher(neighbours, weights, listedWeights, once);
        var allWeighOne = listedWeights.IsEmpty && total == PairCount;
        if (allWeighOne) weights.AsSpan().Fill(1);
        MirrorToLower(neighbours, allWeighOne ? null : weights);
        return new Adjacency(offsets, neighbours, weights, total);
    }

    // Without a branch, which would be mispredicted for every other edge.
    static int Lower(int one, int other) => other + ((one - other) & (one - other) >> 31);

    static int HighOf(long entry) => (int)(entry >> 33);

    Span<long> Row(int node) => entries.AsSpan(starts[node], starts[node + 1] - starts[node]);

    // Here and below, scattered accesses are made a batch at a time in a tight loop, so that their waits overlap.
    void Place(ReadOnlySpan<int> ends, int firstEdge)
    {
        Span<int> places = stackalloc int[BatchSize];
        Span<long> batch = stackalloc long[BatchSize];
        var count = 0;
        for (var at = 0; at < ends.Length; at += 2)
        {
            int from = ends[at], to = ends[at + 1];
            if (from == to) continue;
            var (low, reversed) = (Lower(from, to), (long)((uint)(to - from) >> 31));
            places[count] = low;
            batch[count++] = (long)(from + to - low) << 33 | reversed << 32 | (uint)(firstEdge + at / 2);
        }

        foreach (ref var place in places[..count]) place = --starts[place];
        for (var at = 0; at < count; at++) entries[places[at]] = batch[at];
    }

    void CountPairs(int low)
    {
        var previous = -1;
        foreach (var entry in Row(low))
        {
            if (HighOf(entry) == previous) continue;
            previous = HighOf(entry);
            offsets[low + 1]++;
            firstHigher[previous]++;
        }
    }

    long FillHigher(int[] neighbours, long[] weights, ReadOnlySpan<ulong> listedWeights, bool once)
    {
        var batch = new long[BatchSize];
        batch.AsSpan().Fill(1);
        long total = 0;
        for (int at = 0, low = -1, high = -1, slot = 0; at < entries.Length; at++)
        {
            if (at % BatchSize == 0 && !listedWeights.IsEmpty)
            {
                var ahead = entries.AsSpan(at, Math.Min(BatchSize, entries.Length - at));
                for (var next = 0; next < ahead.Length; next++) batch[next] = (long)listedWeights[EdgeOf(ahead[next])];
            }

            for (; starts[low + 1] <= at; high = -1) slot = firstHigher[++low] - 1;
            if (high != HighOf(entries[at]))
            {
                neighbours[++slot] = high = HighOf(entries[at]);
                weights[slot] = 0;
            }
            else if (once && listedWeights.IsEmpty)
            {
                continue;
            }

            weights[slot] += batch[at % BatchSize];
            total += batch[at % BatchSize];
        }

        return total;
    }

    // Lower ends come in ascending order, so every node's neighbours end up sorted.
    void MirrorToLower(int[] neighbours, long[]? weights)
    {
        var next = offsets[..^1];
        int[] lows = new int[BatchSize], sources = new int[BatchSize], targets = new int[BatchSize];
        for (int low = 0, slot = firstHigher[0], left = PairCount; left > 0; left -= BatchSize)
        {
            var count = Math.Min(left, BatchSize);
            for (var at = 0; at < count; at++)
            {
                while (slot == offsets[low + 1]) slot = firstHigher[++low];
                (lows[at], sources[at]) = (low, slot++);
            }

            for (var at = 0; at < count; at++) targets[at] = next[neighbours[sources[at]]]++;
            for (var at = 0; at < count; at++) neighbours[targets[at]] = lows[at];
            if (weights is null) continue;
            for (var at = 0; at < count; at++) weights[targets[at]] = weights[sources[at]];
        }
    }

    public readonly ref struct Pair(int low, ReadOnlySpan<long> entries)
    {
        public int Low => low;

        public ReadOnlySpan<long> Entries { get; } = entries;
    }

    public struct Enumerator(int[] starts, long[] entries)
    {
        int low, start, end;

        public readonly Pair Current => new(low, entries.AsSpan(start, end - start));

        public bool MoveNext()
        {
            start = end++;
            if (start == entries.Length) return false;
            while (starts[low + 1] <= start) low++;
            while (end < starts[low + 1] && HighOf(entries[end]) == HighOf(entries[start])) end++;
            return true;
        }
    }
}
