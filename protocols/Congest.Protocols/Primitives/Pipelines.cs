using System.Collections.Immutable;

namespace Congest.Protocols;

/// <summary>Ways to make k values common knowledge in O(h + k) rounds.</summary>
public static class Pipelines
{
    // A key and its sum take two of the six words.
    const int SumsPerRound = 3;

    /// <summary>All nodes learn the rows that the root has. Those of other nodes are ignored.</summary>
    public static Table<T> Publish<[MaxWidth(6)] T>(this BfsTree bfs, PerNode<IReadOnlyList<T>> rows)
        where T : struct, IPayload<T>
    {
        var announcement = rows.Zip(bfs.IsRoot, bfs.Height, static (rows, isRoot, height) =>
            isRoot ? new Announcement<T>(rows, height) : null);
        return PipelinedBroadcast<T>.Run(bfs.Network, bfs.Children, announcement, Until.Announced).Table.Agreed();
    }

    /// <summary>All nodes learn all the items that any of them has.</summary>
    public static Table<T> Share<[MaxWidth(6)] T>(this BfsTree bfs, PerNode<IReadOnlyList<T>> items)
        where T : struct, IPayload<T> =>
        bfs.Publish(Upcast<T>.Run(bfs.Network, bfs.Parent, items, bfs.Quiet).Collected);

    /// <summary>All nodes learn the sum under each key from 0 to <paramref name="keys"/> − 1.</summary>
    public static ImmutableArray<Weight> SumByKey(
        this BfsTree bfs, PerNode<IReadOnlyList<Keyed<Weight>>> items, int keys)
    {
        if (keys == 0) return [];
        var until = bfs.Quiet.OrRound(bfs.Height + keys / SumsPerRound);
        var sums = KeyedConvergecast<Weight>.Run(
            bfs.Network, bfs.Links, items, (Count?)null, Combining.Sum, until).Kept;

        // Everyone knows the keys, so the sums go down without them, six to a message.
        var rows = sums.Zip(bfs.IsRoot, keys, static (sums, isRoot, keys) => isRoot ? SixSums.Pack(sums, keys) : []);
        return SixSums.Unpack(bfs.Publish(rows), keys);
    }
}
