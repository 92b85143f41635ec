using System.Numerics;

namespace Congest.Engine;

/// <summary>
/// The nodes that own 64 consecutive slots, in 12 bytes where a number for each slot would fill four cache lines.
/// </summary>
/// <param name="First">The owner of the first slot.</param>
/// <param name="Starts">A bit for each later slot that is the first of the next node.</param>
readonly record struct BlockOwners(int First, ulong Starts)
{
    /// <summary>Gives a node its slots. Nodes must claim in order.</summary>
    public static void Claim(BlockOwners[] blocks, int node, int firstSlot, int endSlot)
    {
        if (firstSlot == endSlot) return;
        if (firstSlot % 64 != 0)
            blocks[firstSlot >> 6] =
                blocks[firstSlot >> 6] with { Starts = blocks[firstSlot >> 6].Starts | 1UL << firstSlot };
        for (var block = (firstSlot + 63) >> 6; block << 6 < endSlot; block++) blocks[block] = new(node, 0);
    }

    /// <summary>The owner of the lowest of some slots.</summary>
    public int OfLowest(ulong slots) => First + BitOperations.PopCount(Starts & UpToLowest(slots));

    /// <summary>Those of some slots that have the same owner as the lowest.</summary>
    public ulong SharingLowest(ulong slots)
    {
        var laterStarts = Starts & ~UpToLowest(slots);
        return slots & (laterStarts - 1) & ~laterStarts;
    }

    static ulong UpToLowest(ulong bits) => bits ^ (bits - 1);
}
