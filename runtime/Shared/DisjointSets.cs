using System.Runtime.CompilerServices;

namespace Congest;

/// <summary>Union-find over the numbers from 0, by size and with path halving.</summary>
/// <param name="capacity">The room to start with. Items come from <see cref="Reset"/> or <see cref="Add"/>.</param>
sealed class DisjointSets(int capacity)
{
    // A root holds minus the size of its set.
    int[] parents = new int[capacity];
    int items;

    /// <summary>The number of sets.</summary>
    public int Count { get; private set; }

    public int LargestRoot { get; private set; }

    /// <summary>A set for each number below <paramref name="count"/>.</summary>
    public static DisjointSets Singletons(int count)
    {
        var sets = new DisjointSets(count);
        sets.Reset(count);
        return sets;
    }

    /// <summary>Starts again with a set for each number below <paramref name="count"/>.</summary>
    public void Reset(int count)
    {
        parents.AsSpan(0, count).Fill(-1);
        items = count;
        Count = count;
        LargestRoot = 0;
    }

    /// <summary>Puts the next number in a set of its own, and returns it.</summary>
    public int Add()
    {
        var item = items;
        if (item == parents.Length) Array.Resize(ref parents, 2 * item + 1);
        parents[item] = -1;
        items++;
        Count++;
        return item;
    }

    public bool IsRoot(int item) => parents[item] < 0;

    public bool IsAlone(int item) => parents[item] == -1;

    /// <summary>The root of an item's set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(int item)
    {
        var parents = this.parents;
        while (parents[item] >= 0)
        {
            var parent = parents[item];
            var grandparent = parents[parent];
            if (grandparent < 0) return parent;
            parents[item] = grandparent;
            item = grandparent;
        }

        return item;
    }

    /// <summary>Joins the sets of two items, and says whether they were apart.</summary>
    public bool Join(int first, int second)
    {
        var large = Find(first);
        var small = Find(second);
        if (large == small) return false;
        if (parents[large] > parents[small]) (large, small) = (small, large);
        parents[large] += parents[small];
        parents[small] = large;
        if (small == LargestRoot || parents[large] < parents[LargestRoot]) LargestRoot = large;
        Count--;
        return true;
    }
}
