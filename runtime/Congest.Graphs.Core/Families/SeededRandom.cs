namespace Congest.Graphs;

/// <summary>The draws that the families make, from one stream of <see cref="SplitMix"/>.</summary>
sealed class SeededRandom(long seed, SeededRandom.Purpose purpose)
{
    /// <summary>Keeps the streams apart when one seed is used for a graph, its weights and its IDs.</summary>
    public enum Purpose { Edges = 1, Weights, Ids, Order, Sample }

    ulong state = SplitMix.Scramble(SplitMix.Scramble((ulong)seed) + (ulong)purpose * SplitMix.Increment);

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

    public double Uniform() => SplitMix.ToFraction(Next());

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
            chosen[at] = seen.Contains(draw) ? top : draw;
            seen.Add(chosen[at]);
        }

        return chosen;
    }

    ulong Next() => SplitMix.Next(ref state);
}
