namespace Congest.Protocols;

/// <summary>A value under a key. They are ordered by key alone.</summary>
/// <param name="Key">The key.</param>
/// <param name="Value">The value.</param>
[Message]
public readonly partial record struct Keyed<[MaxWidth(5)] T>(Count Key, T Value) : IComparable<Keyed<T>>
    where T : struct
{
    /// <inheritdoc />
    public int CompareTo(Keyed<T> other) => Key.CompareTo(other.Key);
}
