namespace Congest.Graphs;

/// <summary>
/// SplitMix64 (Steele, Lea and Flood, 2014). Unlike <see cref="Random"/>, its stream is ours to keep the same.
/// </summary>
sealed class SplitMix(long seed, SplitMix.Purpose purpose)
{
    /// <summary>Keeps the streams apart when one seed is used for a graph, its weights and its IDs.</summary>
    public enum Purpose { Edges = 1, Weights, Ids, Order, Sample }

    const ulong GoldenGamma = 0x9E3779B97F4A7C15;

    ulong state = Mix(Mix((ulong)seed) + (ulong)purpose * GoldenGamma);

    /// <summary>A uniform whole number from 0 to bound - 1, without bias (Lemire, 2019).</summary>
    public long Below(long bound)
    {
        while (true)
        {
            var high = Math.BigMul(Next(), (ulong)bound, out var low);
            if (low >= (ulong)bound || low >= (ulong)-bound % (ulong)bound) return (long)high;
        }
    }

    public int Below(int bound) => (int)Below((long)bound);

    public double Uniform() => (Next() >> 11) * (1.0 / (1L << 53));

    public void Shuffle<T>(T[] items)
    {
        for (var last = items.Length - 1; last > 0; last--)
        {
            var other = Below(last + 1);
            (items[last], items[other]) = (items[other], items[last]);
        }
    }

    public int[] Permutation(int count)
    {
        int[] order = [.. Enumerable.Range(0, count)];
        Shuffle(order);
        return order;
    }

    /// <summary>A uniform set of distinct numbers below a bound, in one draw each (Floyd's algorithm).</summary>
    public long[] Distinct(int count, long bound)
    {
        var seen = new HashSet<long>(count);
        var chosen = new long[count];
        for (var at = 0; at < count; at++)
        {
            var top = bound - count + at;
            var draw = Below(top + 1);
            seen.Add(chosen[at] = seen.Contains(draw) ? top : draw);
        }

        return chosen;
    }

    ulong Next() => Mix(state += GoldenGamma);

    static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
