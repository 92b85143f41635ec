using System.Collections;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Congest;

/// <summary>An immutable set of one node's ports, in the order of their indices. The default is empty.</summary>
[CollectionBuilder(typeof(PortSet), nameof(Of))]
[System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1710", Justification = "It is a set.")]
public readonly partial struct PortSet : IReadOnlyCollection<Port>, IEquatable<PortSet>
{
    /// <summary>The number of ports in the set.</summary>
    public int Count => count;

    /// <summary>Whether two sets hold the same ports.</summary>
    public static bool operator ==(PortSet left, PortSet right) => left.Equals(right);

    /// <summary>Whether two sets differ.</summary>
    public static bool operator !=(PortSet left, PortSet right) => !left.Equals(right);

    /// <summary>The set of some ports of one node.</summary>
    public static PortSet Of(params ReadOnlySpan<Port> ports)
    {
        PortSet set = default;
        foreach (var port in ports) set = set.With(port);
        return set;
    }

    /// <summary>Whether the set holds a port.</summary>
    public bool Contains(Port port) => HasBit(port.HostIndex) && Table[Offset + port.HostIndex].Matches(port);

    /// <summary>The set with a port added. Null adds nothing.</summary>
    /// <exception cref="ArgumentException">The port and the set belong to different nodes.</exception>
    public PortSet With(Port? port)
    {
        if (port is not { } added) return this;
        var (table, start) = TableWith(added);
        return HasBit(added.HostIndex) ? this : Flip(added.HostIndex, table, start);
    }

    /// <summary>The set with a port removed. Null removes nothing.</summary>
    public PortSet Without(Port? port) =>
        port is { } removed && Contains(removed) ? Flip(removed.HostIndex, Table, first) : this;

    /// <summary>The ports that are in either set.</summary>
    public PortSet Union(PortSet other) =>
        Count == 0 ? other
        : other.Count == 0 ? this
        : SharesTable(other) ? Combine(other, static (own, others) => own | others)
        : other.Aggregate(this, static (set, port) => set.With(port));

    /// <summary>The ports of this set that are not in the other.</summary>
    public PortSet Except(PortSet other) =>
        Count == 0 || other.Count == 0 ? this
        : SharesTable(other) ? Combine(other, static (own, others) => own & ~others)
        : other.Aggregate(this, static (set, port) => set.Without(port));

    /// <summary>The ports that are in both sets.</summary>
    public PortSet Intersect(PortSet other) => Except(Except(other));

    /// <summary>Whether two sets of one node hold the same ports.</summary>
    public bool Equals(PortSet other) =>
        Count == other.Count && firstBlock == other.firstBlock
        && (store is not Hub || Blocks().Zip(other.Blocks()).All(pair => pair.First == pair.Second));

    /// <inheritdoc />
    public override bool Equals(object? obj) => obj is PortSet other && Equals(other);

    /// <inheritdoc />
    public override int GetHashCode() => 31 * firstBlock.GetHashCode() + Count;

    /// <inheritdoc />
    public override string ToString() => $"ports {{{string.Join(", ", this.Select(port => port.Index))}}}";

    /// <summary>Walks the ports in order.</summary>
    public Enumerator GetEnumerator() => new(this);

    IEnumerator<Port> IEnumerable<Port>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Walks the ports of a set, and allocates nothing.</summary>
    public struct Enumerator : IEnumerator<Port>
    {
        readonly PortSet set;
        ulong bits;
        int block, left;

        internal Enumerator(PortSet set)
        {
            this.set = set;
            bits = set.firstBlock;
            left = set.Count;
        }

        /// <inheritdoc />
        public readonly Port Current => set.Table[set.Offset + Index];

        readonly object IEnumerator.Current => Current;

        internal int Index { get; private set; }

        /// <inheritdoc />
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            if (left == 0) return false;
            while (bits == 0)
            {
                block++;
                bits = set.Block(block);
            }

            Index = 64 * block + BitOperations.TrailingZeroCount(bits);
            bits &= bits - 1;
            left--;
            return true;
        }

        void IEnumerator.Reset() => this = new(set);

        readonly void IDisposable.Dispose() { }
    }
}
