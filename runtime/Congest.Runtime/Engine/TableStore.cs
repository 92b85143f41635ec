using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Congest.Engine;

/// <summary>
/// The stores of one partition in one run. Closing them makes their tables safe to share between threads.
/// </summary>
sealed class TableStores
{
    [NonSerialized] readonly Dictionary<Type, object> byRowType = [];

    public bool IsOpen { get; private set; } = true;

    public TableStore<T> For<T>() where T : struct
    {
        ref var store = ref CollectionsMarshal.GetValueRefOrAddDefault(byRowType, typeof(T), out _);
        store ??= new TableStore<T>(this, []);
        return (TableStore<T>)store;
    }

    public void Close() => IsOpen = false;
}

/// <summary>The rows behind many tables, each a prefix. A table whose next row differs moves to a fork.</summary>
sealed class TableStore<T>(TableStores owner, List<T> rows) where T : struct
{
    [NonSerialized] Dictionary<(int Count, T Row), TableStore<T>>? forks;

    public bool IsOpen => owner.IsOpen;

    public ReadOnlySpan<T> Rows => CollectionsMarshal.AsSpan(rows);

    /// <summary>
    /// The store that holds this one's first <paramref name="count"/> rows and then <paramref name="row"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TableStore<T> Continue(int count, T row) =>
        count < rows.Count && EqualityComparer<T>.Default.Equals(rows[count], row) ? this : Extend(count, row);

    TableStore<T> Extend(int count, T row)
    {
        if (count == rows.Count)
        {
            rows.Add(row);
            return this;
        }

        forks ??= [];
        if (forks.TryGetValue((count, row), out var fork)) return fork;
        fork = new(owner, [.. Rows[..count], row]);
        forks[(count, row)] = fork;
        return fork;
    }
}
