using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Congest.Engine;

/// <summary>How the values of a type are copied to another process that runs the same program.</summary>
sealed class ValueShape
{
    static readonly ConcurrentDictionary<Type, ValueShape> Known = new();

    [UnconditionalSuppressMessage("Trimming", "IL2060", Justification = "The method asks nothing of its type.")]
    ValueShape(Type type)
    {
        if (type.IsPointer || type.IsSubclassOf(typeof(Delegate)) || type.Namespace == "System.Collections.Frozen"
            || type.IsVariableBoundArray)
            throw new NotSupportedException($"A value of type {type} cannot be copied between processes.");

        PlainSize = (int?)typeof(ValueShape).GetMethod(nameof(PlainSizeOf))!.MakeGenericMethod(type).Invoke(null, null);
        Hashed = HashedCollection.For(type);
        Fields = [.. Sharing.FieldsOf(type).Where(field => !field.IsDefined(typeof(NonSerializedAttribute)))];
    }

    /// <summary>The size in bytes, if the type holds no references and can be copied as it lies in memory.</summary>
    public int? PlainSize { get; }

    public HashedCollection? Hashed { get; }

    public List<FieldInfo> Fields { get; }

    public static ValueShape Of(Type type) => Known.GetOrAdd(type, static type => new ValueShape(type));

    public static int? PlainSizeOf<T>() =>
        RuntimeHelpers.IsReferenceOrContainsReferences<T>() ? null : Unsafe.SizeOf<T>();

    /// <summary>The bytes of an array from an offset: all the rest, or as many as one read or write takes.</summary>
    public static Span<byte> BytesOf(Array plain, int itemSize, long offset) => MemoryMarshal.CreateSpan(
        ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(plain), (nint)offset),
        (int)Math.Clamp(plain.LongLength * itemSize - offset, 0, WordStream.LongestSpan));
}

/// <summary>
/// A collection that must be rebuilt from its items, because hash codes differ from process to process.
/// </summary>
sealed record HashedCollection(Type Item, Func<Array, object> Rebuild)
{
    [UnconditionalSuppressMessage("Trimming", "IL2060", Justification = "The factories ask nothing of their types.")]
    public static HashedCollection? For(Type type)
    {
        var definition = type.IsGenericType ? type.GetGenericTypeDefinition() : null;
        var arguments = type.GenericTypeArguments;
        var factory = definition == typeof(Dictionary<,>) ? nameof(ToDictionary)
            : definition == typeof(ImmutableDictionary<,>) ? nameof(ToImmutableDictionary)
            : definition == typeof(HashSet<>) ? nameof(ToSet)
            : definition == typeof(ImmutableHashSet<>) ? nameof(ToImmutableSet)
            : null;
        if (factory is null) return null;
        var method = typeof(HashedCollection)
            .GetMethod(factory, BindingFlags.Static | BindingFlags.NonPublic)!.MakeGenericMethod(arguments);
        return new(method.GetParameters()[0].ParameterType.GetElementType()!, items => method.Invoke(null, [items])!);
    }

    static Dictionary<TKey, TValue> ToDictionary<TKey, TValue>(KeyValuePair<TKey, TValue>[] items)
        where TKey : notnull => new(items);

    static ImmutableDictionary<TKey, TValue> ToImmutableDictionary<TKey, TValue>(KeyValuePair<TKey, TValue>[] items)
        where TKey : notnull =>
        ImmutableDictionary.CreateRange(items);

    static HashSet<T> ToSet<T>(T[] items) => [.. items];

    static ImmutableHashSet<T> ToImmutableSet<T>(T[] items) => [.. items];
}
