using System.Collections.Immutable;

namespace Congest.Protocols;

/// <summary>Ways to move k values over the BFS tree in O(h + k) rounds.</summary>
public static class Pipelines
{
    // A key and a word take two of the six words.
    internal const int PairsPerRound = 3;

    /// <summary>All nodes learn the rows that the root has. Those of other nodes are ignored.</summary>
    public static Table<T> Publish<[MaxWidth(6)] T>(this BfsTree bfs, PerNode<IReadOnlyList<T>> rows)
        where T : struct
    {
        var announcement = rows.Zip(bfs.IsRoot, bfs.Height, static (rows, isRoot, height) =>
            isRoot ? new Announcement<T>(rows, height) : null);
        return PipelinedBroadcast<T>.Run(bfs.Network, bfs.Children, announcement, Until.Announced).Table.Agreed();
    }

    /// <summary>
    /// All nodes learn the numbers that the root has. They travel at the width of the largest, so every message
    /// is full.
    /// </summary>
    public static ImmutableArray<long> PublishNumbers(this BfsTree bfs, PerNode<IReadOnlyList<long>> numbers)
    {
        var wordBits = bfs.Network.WordBits;
        var rows = numbers.Zip(bfs.IsRoot, wordBits, static (numbers, isRoot, wordBits) =>
            isRoot ? PackedNumbers.Pack(numbers, wordBits) : []);
        return PackedNumbers.Unpack(bfs.Publish(rows), wordBits);
    }

    /// <summary>The root learns all the items that any node has. The others are left with none.</summary>
    public static PerNode<IReadOnlyList<T>> Collect<[MaxWidth(6)] T>(this BfsTree bfs, PerNode<IReadOnlyList<T>> items)
        where T : struct =>
        Upcast<T>.Run(bfs.Network, bfs.Parent, items, bfs.Quiet).Collected;

    /// <summary>All nodes learn all the items that any of them has.</summary>
    public static Table<T> Share<[MaxWidth(6)] T>(this BfsTree bfs, PerNode<IReadOnlyList<T>> items)
        where T : struct =>
        bfs.Publish(bfs.Collect(items));

    /// <summary>All nodes learn the sum under each key from 0 to <paramref name="keys"/> − 1.</summary>
    public static ImmutableArray<Weight> SumByKey(
        this BfsTree bfs, PerNode<IReadOnlyList<Keyed<Weight>>> items, int keys)
    {
        if (keys == 0) return [];

        // Everyone knows the keys, so the sums go down without them.
        var sums = bfs.CombineByKey(items, Combining.Sum, keys).Zip(bfs.IsRoot, keys, InOrder);
        return [.. bfs.PublishNumbers(sums).Select(sum => (Weight)sum)];

        static IReadOnlyList<long> InOrder(IReadOnlyList<Keyed<Weight>> sums, bool isRoot, int keys)
        {
            if (!isRoot) return [];
            var all = new long[keys];
            foreach (var (key, sum) in sums)
            {
                if (key >= keys) throw new ArgumentException($"The key {key} is not below {keys}.");
                all[key] = sum;
            }

            return all;
        }
    }

    /// <summary>The root learns the combination under each key. At most h + keys/3 rounds.</summary>
    internal static PerNode<IReadOnlyList<Keyed<T>>> CombineByKey<[MaxWidth(1, 3)] T>(
        this BfsTree bfs, PerNode<IReadOnlyList<Keyed<T>>> items, [NodeCode] Func<T, T, T> combine, long keys)
        where T : struct =>
        KeyedConvergecast<T>.Run(bfs.Network, bfs.Links, items, (Count?)null, combine, bfs.ForPairs(keys)).Kept;

    /// <summary>
    /// The root answers up to <paramref name="most"/> items of an upcast, in their order. Each answer goes only to
    /// where its item came from, and arrives under that item's place. At most h + most/3 rounds.
    /// </summary>
    internal static PerNode<IReadOnlyList<Keyed<T>>> Answer<[MaxWidth(1, 3)] T>(
        this BfsTree bfs, PerNode<ReturnAddresses> origins, PerNode<IReadOnlyList<T>> answers, long most)
        where T : struct =>
        Reply<T>.Run(bfs.Network, origins, answers, bfs.ForPairs(most)).Received;

    static Until ForPairs(this BfsTree bfs, long pairs) => bfs.Quiet.OrRound(bfs.Height + pairs / PairsPerRound);
}
