using System.Collections.Immutable;
using System.Numerics;
using Congest.Engine;

namespace Congest;

// A set is one bit for each port, and a pointer into the engine's table of ports. The first 64 bits need no
// allocation. A hub's further blocks are a tree that versions of the set share, so one change costs O(log degree).
public readonly partial struct PortSet
{
    // In place of the first slot: the set was made outside any node, and keeps its ports in a table of its own.
    const int Detached = -1;

    readonly object? store;
    readonly ulong firstBlock;
    readonly int first;
    readonly int count;

    PortSet(Port[] table, int first, ulong firstBlock, ImmutableList<ulong>? laterBlocks, int count)
    {
        store = laterBlocks is null ? table : new Hub(table, laterBlocks);
        this.first = first;
        this.firstBlock = firstBlock;
        this.count = count;
    }

    Port[] Table => store is Hub hub ? hub.Table : (Port[])store!;

    ImmutableList<ulong>? LaterBlocks => (store as Hub)?.LaterBlocks;

    /// <summary>The members, if all are among the first 64 ports; otherwise 0.</summary>
    internal ulong OnlyBlock => BitOperations.PopCount(firstBlock) == count ? firstBlock : 0;

    int Offset => Math.Max(first, 0);

    internal static PortSet FromBlocks(Port[] table, int first, ReadOnlySpan<ulong> blocks)
    {
        var count = 0;
        foreach (var block in blocks) count += BitOperations.PopCount(block);
        return count == 0 ? default : new(table, first, blocks[0], blocks.Length > 1 ? [.. blocks[1..]] : null, count);
    }

    /// <summary>Whether the set was surely made from the ports that start at this place in a table.</summary>
    internal bool IsFrom(Port[] table, int start) => first == start && (store == table || Table == table);

    bool SharesTable(PortSet other) => IsFrom(other.Table, other.first);

    bool HasBit(int index) => index >= 0 && (Block(BlockOf(index)) & MaskOf(index)) != 0;

    static int BlockOf(int index) => index >> 6;

    static ulong MaskOf(int index) => 1UL << (index & 63);

    ulong Block(int block)
    {
        if (block == 0) return firstBlock;
        return block <= LaterBlocks?.Count ? LaterBlocks[block - 1] : 0;
    }

    ulong[] Blocks() => [firstBlock, .. LaterBlocks ?? []];

    (Port[] Table, int First) TableWith(Port port)
    {
        if (port.HostIndex < 0) throw port.NotOwn();
        if (Count == 0 && Partition.Running?.Slice is { } slice && slice.FirstSlotOf(port) is { } start)
            return (slice.Ports, start);

        var table = Count == 0 ? [] : Table;
        var place = Count == 0 ? Detached : first;
        var at = Math.Max(place, 0) + port.HostIndex;
        if (place == Detached && at >= table.Length) Array.Resize(ref table, 2 * at + 1);
        if (place == Detached && table[at].HostIndex < 0) table[at] = port;
        return at < table.Length && table[at].Matches(port) ? (table, place) : throw port.NotOwn();
    }

    PortSet Flip(int index, Port[] table, int start)
    {
        var block = BlockOf(index);
        var count = Count + (HasBit(index) ? -1 : 1);
        var bits = Block(block) ^ MaskOf(index);
        if (block == 0) return new(table, start, bits, LaterBlocks, count);
        var later = LaterBlocks ?? [];
        if (later.Count < block) later = later.AddRange(new ulong[block - later.Count]);
        return new(table, start, firstBlock, later.SetItem(block - 1, bits), count);
    }

    PortSet Combine(PortSet other, Func<ulong, ulong, ulong> combine)
    {
        if (store is not Hub && other.store is not Hub)
            return FromBlocks(Table, first, [combine(firstBlock, other.firstBlock)]);
        var own = Blocks();
        var others = other.Blocks();
        Array.Resize(ref own, Math.Max(own.Length, others.Length));
        for (var block = 0; block < others.Length; block++) own[block] = combine(own[block], others[block]);
        return FromBlocks(Table, first, own);
    }

    sealed record Hub(Port[] Table, ImmutableList<ulong> LaterBlocks);
}
