using System.Collections;

namespace Congest;

/// <summary>All the ports of one node.</summary>
public readonly struct PortList : IReadOnlyList<Port>
{
    readonly Port[] all;
    readonly int first;

    internal PortList(Port[] all, int first, int count) => (this.all, this.first, Count) = (all, first, count);

    /// <summary>The number of ports: the node's degree.</summary>
    public int Count { get; }

    /// <summary>The port with this <see cref="Port.Index"/>.</summary>
    public Port this[int index] => Span[index];

    ReadOnlySpan<Port> Span => new(all, first, Count);

    /// <summary>The ports in a set, in order.</summary>
    public IEnumerable<Port> In(PortSet set)
    {
        foreach (var index in set.Indices) yield return this[index];
    }

    /// <summary>The ports that meet a condition.</summary>
    public PortSet ToSet(Func<Port, bool> condition)
    {
        PortSet set = default;
        foreach (var port in Span)
        {
            if (condition(port)) set = set.With(port);
        }

        return set;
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

    IEnumerator<Port> IEnumerable<Port>.GetEnumerator() =>
        new ArraySegment<Port>(all ?? [], first, Count).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => ((IEnumerable<Port>)this).GetEnumerator();
}
