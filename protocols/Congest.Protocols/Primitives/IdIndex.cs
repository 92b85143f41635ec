using System.Collections.Immutable;

namespace Congest.Protocols;

/// <summary>
/// An immutable index from IDs to numbers, of which an ID may have several, for tables that all nodes hold.
/// </summary>
sealed class IdIndex
{
    readonly ImmutableArray<long> ids, numbers;

    public IdIndex(int count, Func<int, (NodeId Id, long Number)> entry)
    {
        var (keys, values) = (new long[count], new long[count]);
        for (var i = 0; i < count; i++) (keys[i], values[i]) = entry(i);
        Array.Sort(keys, values);
        (ids, numbers) = ([.. keys], [.. values]);
    }

    public ReadOnlySpan<long> this[NodeId id]
    {
        get
        {
            var start = ids.AsSpan().BinarySearch(id.Value);
            if (start < 0) return [];
            var end = start + 1;
            while (start > 0 && ids[start - 1] == id.Value) start--;
            while (end < ids.Length && ids[end] == id.Value) end++;
            return numbers.AsSpan()[start..end];
        }
    }
}
