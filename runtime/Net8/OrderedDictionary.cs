using System.Collections.ObjectModel;
using System.Diagnostics.CodeAnalysis;

namespace System.Collections.Generic;

/// <summary>As much of .NET 9's class as the libraries use. Polyfill does not have it.</summary>
sealed class OrderedDictionary<TKey, TValue> : IReadOnlyDictionary<TKey, TValue> where TKey : notnull
{
    readonly Dictionary<TKey, int> places = [];
    readonly List<TKey> keys = [];
    readonly List<TValue> values = [];

    public int Count => keys.Count;

    public ReadOnlyCollection<TKey> Keys => keys.AsReadOnly();

    public ReadOnlyCollection<TValue> Values => values.AsReadOnly();

    IEnumerable<TKey> IReadOnlyDictionary<TKey, TValue>.Keys => keys;

    IEnumerable<TValue> IReadOnlyDictionary<TKey, TValue>.Values => values;

    public TValue this[TKey key]
    {
        get => values[places[key]];
        set
        {
            if (!TryAdd(key, value, out var place)) values[place] = value;
        }
    }

    public bool TryAdd(TKey key, TValue value) => TryAdd(key, value, out _);

    public bool TryAdd(TKey key, TValue value, out int index)
    {
        if (places.TryGetValue(key, out index)) return false;
        index = Count;
        places[key] = index;
        keys.Add(key);
        values.Add(value);
        return true;
    }

    public int IndexOf(TKey key) => places.GetValueOrDefault(key, -1);

    public KeyValuePair<TKey, TValue> GetAt(int index) => new(keys[index], values[index]);

    public bool ContainsKey(TKey key) => places.ContainsKey(key);

    public bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        var isThere = places.TryGetValue(key, out var place);
        value = isThere ? values[place] : default;
        return isThere;
    }

    public IEnumerator<KeyValuePair<TKey, TValue>> GetEnumerator() =>
        Enumerable.Range(0, Count).Select(GetAt).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
