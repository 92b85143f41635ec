using System.Runtime.CompilerServices;

namespace Congest.Engine;

/// <summary>The low bits of a word. Every width here is from 1 to 64.</summary>
static class BitMath
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Mask(int width) => ulong.MaxValue >> (64 - width);

    /// <summary>Reads the low bits as a number in two's complement.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SignExtend(long bits, int width) => (bits << (64 - width)) >> (64 - width);
}
