namespace Congest.Protocols;

/// <summary>
/// One node's merge of its own items with the ascending streams that its children send. An item can be taken once no
/// child could still send a smaller one.
/// </summary>
struct OrderedMerge<T> where T : IComparable<T>
{
    const int Own = -1;
    const int Closed = 1 << 30;

    readonly int degree;

    // Made on demand, since most nodes of a large network see no item at all.
    PriorityQueue<int, T>? sourcesByItem;
    int[]? heldByPort;
    int open, awaited;

    public OrderedMerge(IReadOnlyList<T> own, PortList ports, PortSet children)
    {
        (degree, open, awaited) = (ports.Count, children.Count, children.Count);
        for (var i = 0; i < own.Count; i++) (sourcesByItem ??= new(own.Count)).Enqueue(Own, own[i]);
    }

    /// <summary>Whether every stream has ended and every item has been taken.</summary>
    public readonly bool IsSpent => open == 0 && sourcesByItem is not { Count: > 0 };

    public void Add(T item, Port child)
    {
        if ((heldByPort ??= new int[degree])[child.Index]++ == 0) awaited--;
        (sourcesByItem ??= new()).Enqueue(child.Index, item);
    }

    public void Close(Port child)
    {
        open--;
        if (heldByPort is null || heldByPort[child.Index] == 0) awaited--;
        else heldByPort[child.Index] += Closed;
    }

    /// <summary>Takes the least item, if it is sure to be the least.</summary>
    public bool TryTake(out T item)
    {
        item = default!;
        return awaited == 0 && TryTakeIf(static (_, _) => true, item, out item);
    }

    /// <summary>Takes the least item in hand, if it matches one that was taken before.</summary>
    public bool TryTakeIf(Func<T, T, bool> matches, T earlier, out T item)
    {
        item = default!;
        if (sourcesByItem is null || !sourcesByItem.TryPeek(out var source, out item!) || !matches(earlier, item))
            return false;
        sourcesByItem.Dequeue();
        if (source != Own && --heldByPort![source] == 0) awaited++;
        return true;
    }
}
