using System.Collections.Immutable;

namespace Congest.Protocols;

/// <summary>Ways to make k values common knowledge in O(h + k) rounds.</summary>
public static class Pipelines
{
    /// <summary>All nodes learn the rows that the root has. The other nodes give none.</summary>
    public static Table<T> Publish<[MaxWidth(6)] T>(this BfsTree bfs, PerNode<IReadOnlyList<T>> rows)
        where T : struct, IPayload<T> =>
        Publish(bfs, rows, bfs.Quiet);

    /// <summary>All nodes learn all the items that any of them has.</summary>
    public static Table<T> Share<[MaxWidth(6)] T>(this BfsTree bfs, PerNode<IReadOnlyList<T>> items)
        where T : struct, IPayload<T> =>
        bfs.Publish(Upcast<T>.Run(bfs.Network, bfs.Parent, items, bfs.Quiet).Collected);

    /// <summary>All nodes learn the sum under each key from 0 to <paramref name="keys"/> − 1.</summary>
    public static ImmutableArray<Weight> SumByKey(
        this BfsTree bfs, PerNode<IReadOnlyList<Keyed<Weight>>> items, int keys)
    {
        if (keys == 0) return [];
        var sums = KeyedConvergecast<Weight>.Run(
            bfs.Network, bfs.Links, items, ownKey: (Count?)null, Combining.Sum, bfs.Quiet).Kept;

        // Everyone knows the keys, so the sums go down without them, six to a message.
        var rows = sums.Zip(bfs.IsRoot, keys, static (sums, isRoot, keys) => isRoot ? SixSums.Pack(sums, keys) : []);
        return SixSums.Unpack(Publish(bfs, rows, Until.Round(bfs.Height + SixSums.RowsFor(keys) - 1)), keys);
    }

    static Table<T> Publish<[MaxWidth(6)] T>(BfsTree bfs, PerNode<IReadOnlyList<T>> rows, Until until)
        where T : struct, IPayload<T> =>
        PipelinedBroadcast<T>.Run(bfs.Network, bfs.Children, rows, until).Table.Agreed();
}
