using System.Runtime.CompilerServices;

namespace Congest.Engine;

/// <summary>
/// Holds one node's messages of one type until its next wait begins. Most waits end in the round in which their
/// messages arrive, so one buffer serves node after node and stays in the cache.
/// </summary>
abstract class InboxBuffer
{
    public int Tag { get; init; }

    /// <summary>The node's buffer for another type, or the next spare one.</summary>
    public InboxBuffer? Next { get; set; }

    public int Count { get; protected set; }

    /// <summary>How often it has been emptied, by which an inbox can tell that it is out of date.</summary>
    public long Version { get; private set; }

    public void Empty()
    {
        Count = 0;
        Version++;
    }
}

sealed class InboxBuffer<T> : InboxBuffer
{
    (T Message, Port From)[] items = new (T, Port)[2];

    public ref readonly (T Message, Port From) this[int index] => ref items[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T message, Port from)
    {
        if (Count == items.Length) Array.Resize(ref items, 2 * Count);
        ref var item = ref items[Count];
        item.Message = message;
        item.From = from;
        Count++;
    }
}
