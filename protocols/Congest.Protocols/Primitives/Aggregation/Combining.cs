namespace Congest.Protocols;

/// <summary>A value that a node may lack.</summary>
[Message]
readonly partial record struct Optional<[MaxWidth(5)] T>(T? Value) where T : struct;

/// <summary>The usual ways to combine two values. Of equal ones, Min and Max give the first.</summary>
static class Combining
{
    public static Weight Sum(Weight one, Weight other) => one + other;

    public static Count Sum(Count one, Count other) => one + other;

    public static T Min<T>(T one, T other) where T : struct, IComparable<T> => other.CompareTo(one) < 0 ? other : one;

    public static T Max<T>(T one, T other) where T : struct, IComparable<T> => other.CompareTo(one) > 0 ? other : one;

    public static Optional<T> Least<[MaxWidth(5)] T>(Optional<T> one, Optional<T> other)
        where T : struct, IComparable<T>
    {
        if (one.Value is not { } first) return other;
        if (other.Value is not { } second) return one;
        return new Optional<T>(Min(first, second));
    }
}
