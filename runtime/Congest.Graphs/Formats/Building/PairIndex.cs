namespace Congest.Graphs;

/// <summary>The listed edges, loops aside, sorted so that the entries for one pair of nodes stand together.</summary>
sealed class PairIndex
{
    readonly int[] starts;

    // Under its lower end, an edge is the higher end, then a bit for its direction, then its place in the listing.
    readonly long[] entries;

    public PairIndex(int nodeCount, ReadOnlySpan<int> ends)
    {
        starts = new int[nodeCount + 1];
        for (var at = 0; at < ends.Length; at += 2)
        {
            if (ends[at] != ends[at + 1]) starts[Math.Min(ends[at], ends[at + 1])]++;
        }

        for (var node = 0; node < nodeCount; node++) starts[node + 1] += starts[node];
        entries = GC.AllocateUninitializedArray<long>(starts[nodeCount]);
        for (var at = ends.Length - 2; at >= 0; at -= 2)
        {
            int from = ends[at], to = ends[at + 1];
            if (from == to) continue;
            var entry = (long)Math.Max(from, to) << 33 | (from > to ? 1L << 32 : 0) | (uint)(at / 2);
            entries[--starts[Math.Min(from, to)]] = entry;
        }

        for (var node = 0; node < nodeCount; node++) entries.AsSpan(starts[node], starts[node + 1] - starts[node]).Sort();
    }

    public int NodeCount => starts.Length - 1;

    public int EntryCount => entries.Length;

    public static int EdgeOf(long entry) => (int)entry;

    public static bool IsReversed(long entry) => (entry & 1L << 32) != 0;

    public Enumerator GetEnumerator() => new(starts, entries);

    public readonly ref struct Pair(int low, ReadOnlySpan<long> entries)
    {
        public int Low => low;

        public int High => (int)(Entries[0] >> 33);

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
            while (end < starts[low + 1] && entries[end] >> 33 == entries[start] >> 33) end++;
            return true;
        }
    }
}
