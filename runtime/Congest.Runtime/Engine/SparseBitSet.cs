using System.Numerics;
using System.Runtime.CompilerServices;

namespace Congest.Engine;

/// <summary>
/// A set of small integers that is emptied in ascending order, 64 at a time, at a cost that follows its size and not
/// its capacity. Two summary levels say which blocks, and which groups of 64 blocks, hold anything.
/// </summary>
sealed class SparseBitSet(int capacity)
{
    readonly ulong[] groups = new ulong[(capacity >> 12) + 1];
    readonly ulong[] regions = new ulong[(capacity >> 18) + 1];
    int lowestRegion;
    int usedGroups;

    /// <summary>One bit a member. Whoever makes a block non-zero must call <see cref="MarkBlock"/>.</summary>
    public ulong[] Blocks { get; } = new ulong[(capacity >> 6) + 1];

    public bool IsEmpty => usedGroups == 0;

    public bool Contains(int member) => (Blocks[member >> 6] >> member & 1) != 0;

    /// <summary>Adds a member, and says whether it is new.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(int member)
    {
        ref var block = ref Blocks[member >> 6];
        var before = block;
        block = before | 1UL << member;
        if (before == 0) MarkBlock(member >> 6);
        return (before >> member & 1) == 0;
    }

    public void AddAll(int block, ulong members)
    {
        if (Blocks[block] == 0 && members != 0) MarkBlock(block);
        Blocks[block] |= members;
    }

    /// <summary>Removes a member, and says whether it was there. Its block may later be taken empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Remove(int member)
    {
        ref var block = ref Blocks[member >> 6];
        var before = block;
        block = before & ~(1UL << member);
        return block != before;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MarkBlock(int block)
    {
        ref var group = ref groups[block >> 6];
        if (group == 0)
        {
            regions[block >> 12] |= 1UL << (block >> 6);
            if (usedGroups == 0 || block >> 12 < lowestRegion) lowestRegion = block >> 12;
            usedGroups++;
        }

        group |= 1UL << block;
    }

    /// <summary>
    /// Removes the lowest block if it starts below <paramref name="limit"/>. Bit i stands for first + i.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryTake(out int first, out ulong members, int limit = int.MaxValue)
    {
        first = 0;
        members = 0;
        if (usedGroups == 0) return false;
        while (regions[lowestRegion] == 0) lowestRegion++;
        ref var region = ref regions[lowestRegion];
        var groupIndex = lowestRegion << 6 | BitOperations.TrailingZeroCount(region);
        ref var group = ref groups[groupIndex];
        var block = groupIndex << 6 | BitOperations.TrailingZeroCount(group);
        if (block << 6 >= limit) return false;

        first = block << 6;
        members = Blocks[block];
        Blocks[block] = 0;
        group &= group - 1;
        if (group == 0)
        {
            region &= region - 1;
            usedGroups--;
        }

        return true;
    }
}
