namespace Congest.Protocols;

/// <summary>
/// One node's merge of its own items with the ascending streams that its children send. An item can be taken once no
/// child could still send a smaller one.
/// </summary>
struct OrderedMerge<T> where T : IComparable<T>
{
    readonly T[] own;
    readonly int degree;

    // Made on demand, since most nodes of a large network are leaves.
    PriorityQueue<int, T>? portsByItem;
    Stream[]? streams;
    int taken, open, awaited, sources;

    /// <summary>Sorts the node's own items where they are.</summary>
    public OrderedMerge(T[] own, PortList ports, PortSet children)
    {
        own.AsSpan().Sort();
        this.own = own;
        degree = ports.Count;
        open = children.Count;
        awaited = children.Count;
        sources = children.Count + Math.Min(1, own.Length);
    }

    /// <summary>Whether every stream has ended and every item has been taken.</summary>
    public readonly bool IsSpent => open == 0 && taken == own.Length && portsByItem is not { Count: > 0 };

    /// <summary>Whether all items come from one child, and none is held. Its next need not be added then.</summary>
    public readonly bool IsOneStream => sources == 1 && awaited == 1;

    /// <summary>The number of items that a child has sent.</summary>
    public readonly int HeardFrom(Port child) => streams?[child.Index].Heard ?? 0;

    public void Add(T item, Port child)
    {
        streams ??= new Stream[degree];
        portsByItem ??= new();
        ref var stream = ref streams[child.Index];
        if (stream.Held == 0) awaited--;
        stream.Heard++;
        stream.Held++;
        portsByItem.Enqueue(child.Index, item);
    }

    public void Close(Port child)
    {
        open--;
        if (HeardFrom(child) == 0) sources--;
        if (streams is null || streams[child.Index].Held == 0) awaited--;
        else streams[child.Index].IsClosed = true;
    }

    /// <summary>Takes the least item, if it is sure to be the least.</summary>
    public bool TryTake(out T item)
    {
        item = default!;
        if (awaited > 0 || !TryPeek(out item, out var isOwn)) return false;
        Remove(isOwn);
        return true;
    }

    /// <summary>Takes the least item in hand, if it equals one that was taken before.</summary>
    public bool TryTakeEqual(T earlier, out T item)
    {
        if (!TryPeek(out item, out var isOwn) || item.CompareTo(earlier) != 0) return false;
        Remove(isOwn);
        return true;
    }

    readonly bool TryPeek(out T item, out bool isOwn)
    {
        item = default!;
        var holdsAny = portsByItem is not null && portsByItem.TryPeek(out _, out item!);
        isOwn = taken < own.Length && (!holdsAny || own[taken].CompareTo(item) < 0);
        if (isOwn) item = own[taken];
        return isOwn || holdsAny;
    }

    void Remove(bool isOwn)
    {
        if (isOwn)
        {
            taken++;
            return;
        }

        var port = portsByItem!.Dequeue();
        ref var stream = ref streams![port];
        stream.Held--;
        if (stream.Held == 0 && !stream.IsClosed) awaited++;
    }

    record struct Stream(int Heard, int Held, bool IsClosed);
}
