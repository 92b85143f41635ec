using System.Collections.Immutable;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Congest;

/// <summary>An immutable set of one node's ports. The default is empty. <see cref="PortList.In"/> lists them.</summary>
public readonly struct PortSet
{
    // One bit a port. The first 64 need no allocation; a hub's further blocks are shared between versions of the set.
    readonly ulong firstBlock;
    readonly ImmutableList<ulong>? laterBlocks;

    PortSet(ulong firstBlock, ImmutableList<ulong>? laterBlocks) =>
        (this.firstBlock, this.laterBlocks) = (firstBlock, laterBlocks);

    /// <summary>The number of ports in the set.</summary>
    public int Count => BitOperations.PopCount(firstBlock) + (laterBlocks?.Sum(BitOperations.PopCount) ?? 0);

    internal bool IsSurelyEmpty => firstBlock == 0 && laterBlocks is null;

    internal IndexEnumerator Indices => new(this);

    /// <summary>Whether the set holds a port.</summary>
    public bool Contains(Port port) => (Block(port.Index >> 6) >> port.Index & 1) != 0;

    /// <summary>The set with a port added. Null adds nothing.</summary>
    public PortSet With(Port? port) => port is { Index: var i } ? WithBlock(i >> 6, Block(i >> 6) | 1UL << i) : this;

    /// <summary>The set with a port removed. Null removes nothing.</summary>
    public PortSet Without(Port? port) =>
        port is { Index: var i } ? WithBlock(i >> 6, Block(i >> 6) & ~(1UL << i)) : this;

    /// <summary>The ports that are in either set.</summary>
    public PortSet Union(PortSet other) => Combine(other, static (own, others) => own | others);

    /// <summary>The ports of this set that are not in the other.</summary>
    public PortSet Except(PortSet other) => Combine(other, static (own, others) => own & ~others);

    /// <inheritdoc />
    public override string ToString()
    {
        List<int> indices = [];
        foreach (var index in Indices) indices.Add(index);
        return $"ports {{{string.Join(", ", indices)}}}";
    }

    PortSet Combine(PortSet other, Func<ulong, ulong, ulong> combine)
    {
        var result = new PortSet(combine(firstBlock, other.firstBlock), laterBlocks);
        for (var block = other.laterBlocks?.Count ?? 0; block > 0; block--)
            result = result.WithLaterBlock(block, combine(Block(block), other.Block(block)));
        return result;
    }

    ulong Block(int block) => block == 0 ? firstBlock : block <= laterBlocks?.Count ? laterBlocks[block - 1] : 0;

    PortSet WithBlock(int block, ulong bits) => block == 0 ? new(bits, laterBlocks) : WithLaterBlock(block, bits);

    PortSet WithLaterBlock(int block, ulong bits)
    {
        var blocks = laterBlocks ?? [];
        if (blocks.Count < block) blocks = blocks.AddRange(new ulong[block - blocks.Count]);
        return new(firstBlock, blocks.SetItem(block - 1, bits));
    }

    internal struct IndexEnumerator(PortSet set)
    {
        readonly ImmutableList<ulong>? laterBlocks = set.laterBlocks;
        ulong bits = set.firstBlock;
        int block;

        public int Current { get; private set; }

        public readonly IndexEnumerator GetEnumerator() => this;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            while (bits == 0)
            {
                if (laterBlocks is null || block == laterBlocks.Count) return false;
                bits = laterBlocks[block++];
            }

            Current = block * 64 + BitOperations.TrailingZeroCount(bits);
            bits &= bits - 1;
            return true;
        }
    }
}
