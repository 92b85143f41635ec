namespace Congest.Protocols;

/// <summary>A value that a node may lack.</summary>
[Message]
readonly partial record struct Optional<[MaxWidth(5)] T>(T? Value) where T : struct, IPayload<T>;

/// <summary>The lesser and the greater of two values. Of equal ones, the first.</summary>
static class Order
{
    public static T Min<T>(T one, T other) where T : struct, IComparable<T> => other.CompareTo(one) < 0 ? other : one;

    public static T Max<T>(T one, T other) where T : struct, IComparable<T> => other.CompareTo(one) > 0 ? other : one;

    public static T? Min<T>(T? one, T? other) where T : struct, IComparable<T> =>
        one is { } first && other is { } second ? Min(first, second) : one ?? other;
}
