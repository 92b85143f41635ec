using System.Collections;
using System.Runtime.CompilerServices;
using Congest.Engine;

namespace Congest;

/// <summary>
/// An immutable list for rows that every node receives. Nodes that append the same rows share one copy, so a table of
/// k rows costs k and not n·k. A node still sees only the rows that it appended itself.
/// </summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1710", Justification = "The papers call it a table.")]
public readonly struct Table<T> : IReadOnlyList<T>, IEquatable<Table<T>> where T : struct
{
    readonly TableStore<T>? store;

    internal Table(TableStore<T> store, int count) => (this.store, Count) = (store, count);

    /// <summary>The number of rows.</summary>
    public int Count { get; }

    /// <summary>A row.</summary>
    public T this[int index] => Rows[index];

    ReadOnlySpan<T> Rows => store is null ? [] : store.Rows[..Count];

    /// <summary>Whether two tables hold the same rows.</summary>
    public static bool operator ==(Table<T> left, Table<T> right) => left.Equals(right);

    /// <summary>Whether two tables differ.</summary>
    public static bool operator !=(Table<T> left, Table<T> right) => !left.Equals(right);

    /// <summary>The table with one more row. Only the protocol that called <c>NewTable</c> may append.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Table<T> Append(T row) =>
        store is { IsOpen: true } ? new(store.Continue(Count, row), Count + 1) : throw NotOpen();

    /// <inheritdoc />
    public bool Equals(Table<T> other) =>
        Count == other.Count && (store == other.store || Rows.SequenceEqual(other.Rows));

    /// <inheritdoc />
    public override bool Equals(object? obj) => obj is Table<T> other && Equals(other);

    /// <inheritdoc />
    public override int GetHashCode() => Count;

    /// <inheritdoc />
    public IEnumerator<T> GetEnumerator()
    {
        for (var index = 0; index < Count; index++) yield return this[index];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    static InvalidOperationException NotOpen() =>
        new("Append only to a table that came from NewTable in this protocol.");
}
