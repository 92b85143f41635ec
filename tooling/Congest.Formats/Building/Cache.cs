using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace Congest.Graphs;

/// <summary>On a large file, waiting for labels was a quarter of the reading time. This overlaps the waits.</summary>
static class Cache
{
    /// <summary>Starts to load what will soon be read. It is only a hint, so a stale address does no harm.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Prefetch<T>(ref T place) where T : unmanaged
    {
        if (Sse.IsSupported) Sse.Prefetch0(Unsafe.AsPointer(ref place));
        else Volatile.Read(ref Unsafe.As<T, byte>(ref place));
    }
}
