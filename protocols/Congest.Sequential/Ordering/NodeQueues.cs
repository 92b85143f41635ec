using System.Runtime.CompilerServices;

namespace Congest.Sequential;

/// <summary>Nodes by rising keys, highest first. A node may come out again, under a key that it had before.</summary>
interface INodeQueue
{
    void Raise(int node, long key);

    bool TryPop(out int node);
}

/// <summary>A stack of nodes for each key, for small keys.</summary>
struct BucketQueue(int highestKey, BucketQueue.Entry[] entries) : INodeQueue
{
    // Entry 0 is never used, so that 0 can end a stack.
    readonly int[] tops = new int[highestKey + 1];
    int used, highest;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Raise(int node, long key)
    {
        used++;
        entries[used] = new Entry(node, tops[key]);
        tops[key] = used;
        highest = Math.Max(highest, (int)key);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryPop(out int node)
    {
        while (highest > 0 && tops[highest] == 0) highest--;
        var top = tops[highest];
        node = entries[top].Node;
        if (top == 0) return false;
        tops[highest] = entries[top].Below;
        // Reusing the newest entry at once keeps the stacks in the cache.
        if (top == used) used--;
        return true;
    }

    public readonly record struct Entry(int Node, int Below);
}

/// <summary>A binary heap that knows where each node stands, for any keys.</summary>
struct HeapQueue(HeapQueue.Entry[] heap, int[] places) : INodeQueue
{
    // The heap starts at place 1, so that 0 can mean that a node is not in it.
    int count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Raise(int node, long key)
    {
        var place = places[node];
        if (place == 0)
        {
            count++;
            place = count;
        }

        SiftUp(new Entry(node, key), place);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryPop(out int node)
    {
        node = heap[1].Node;
        if (count == 0) return false;
        var last = heap[count];
        count--;

        // The hole sinks to a leaf, and the last entry rises from there.
        var hole = 1;
        while (2 * hole <= count)
        {
            var left = 2 * hole;
            var isRightHigher = heap[left + 1].Key > heap[left].Key && left < count;
            var child = left + (isRightHigher ? 1 : 0);
            Put(heap[child], hole);
            hole = child;
        }

        if (count > 0) SiftUp(last, hole);
        places[node] = 0;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    readonly void SiftUp(Entry entry, int hole)
    {
        while (hole > 1 && heap[hole / 2].Key < entry.Key)
        {
            Put(heap[hole / 2], hole);
            hole /= 2;
        }

        Put(entry, hole);
    }

    readonly void Put(Entry entry, int place)
    {
        heap[place] = entry;
        places[entry.Node] = place;
    }

    public readonly record struct Entry(int Node, long Key);
}
