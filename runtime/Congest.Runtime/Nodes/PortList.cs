using System.Collections;
using Congest.Engine;

namespace Congest;

/// <summary>All the ports of one node.</summary>
public readonly struct PortList : IReadOnlyList<Port>
{
    readonly Port[] all;
    readonly int first;

    internal PortList(Port[] all, int first, int count)
    {
        this.all = all;
        this.first = first;
        Count = count;
    }

    /// <summary>The number of ports: the node's degree.</summary>
    public int Count { get; }

    /// <summary>The port with this <see cref="Port.Index"/>.</summary>
    public Port this[int index] => Span[index];

    internal ArraySegment<Port> Segment => new(all ?? [], first, Count);

    bool IsOfSubgraph => Count > 0 && all[first].IsOfSubgraph;

    ReadOnlySpan<Port> Span => new(all, first, Count);

    /// <summary>The ports in a set, in order.</summary>
    public IEnumerable<Port> In(PortSet set)
    {
        foreach (var port in set) yield return this[IndexOf(port)];
    }

    /// <summary>All the ports, as a set.</summary>
    public PortSet ToSet() => Count is > 0 and <= 64 && !IsOfSubgraph
        ? PortSet.FromBlocks(all, first, [BitMath.Mask(Count)])
        : ToSet(static _ => true);

    /// <summary>The ports that meet a condition.</summary>
    public PortSet ToSet(Func<Port, bool> condition)
    {
        if (IsOfSubgraph)
            return this.Where(condition).Aggregate(default(PortSet), static (set, port) => set.With(port));
        var blocks = Count <= 64 ? stackalloc ulong[1] : new ulong[(Count + 63) >> 6];
        foreach (var port in Span)
        {
            if (condition(port)) blocks[port.HostIndex >> 6] |= 1UL << port.HostIndex;
        }

        return PortSet.FromBlocks(all, first, blocks);
    }

    /// <summary>A value for each port.</summary>
    public PortMap<T> ToMap<T>(Func<Port, T> value)
    {
        var map = new PortMap<T>(this);
        foreach (var port in Span) map[port] = value(port);
        return map;
    }

    /// <summary>Walks the ports in order.</summary>
    public ReadOnlySpan<Port>.Enumerator GetEnumerator() => Span.GetEnumerator();

    IEnumerator<Port> IEnumerable<Port>.GetEnumerator() => Segment.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => ((IEnumerable<Port>)this).GetEnumerator();

    internal int IndexOf(Port port) =>
        (uint)port.HostIndex < (uint)Count && all[first + port.HostIndex].Matches(port) ? port.HostIndex : Search(port);

    // A subgraph's list has gaps, but keeps the host's order.
    int Search(Port port)
    {
        var index = Span.BinarySearch(new HostOrder(port.HostIndex));
        return index >= 0 && this[index].Matches(port) ? index : throw port.NotOwn();
    }

    readonly struct HostOrder(int wanted) : IComparable<Port>
    {
        public int CompareTo(Port other) => wanted.CompareTo(other.HostIndex);
    }
}
