using System.Collections;
using System.Runtime.CompilerServices;

namespace Congest.Engine;

/// <summary>
/// Copies values of any type, private fields and all, for <see cref="ValueUnpacker"/> in another process. It carries
/// slices, outputs for the observer and agreed values. Messages have their own codecs and never come this way.
/// </summary>
sealed class ValuePacker(BinaryWriter output)
{
    public const int Null = -1;

    // An object or a type is spelled out once, and given by its number after that.
    readonly Dictionary<object, int> objects = new(ReferenceEqualityComparer.Instance);
    readonly Dictionary<Type, int> types = [];

    public static ReadOnlyMemory<ulong> Pack<T>(T[] values)
    {
        // Measured first, so that a large slice is not copied again and again as a buffer grows.
        var words = new ulong[(WriteAll(values, to: null) + sizeof(ulong) - 1) / sizeof(ulong)];
        WriteAll(values, words);
        return words;
    }

    static long WriteAll<T>(T[] values, ulong[]? to)
    {
        using var output = new BinaryWriter(new WordStream(to));
        output.Write(values.Length);
        new ValuePacker(output).WriteItems(values, typeof(T));
        return output.BaseStream.Position;
    }

    void WriteItems(Array items, Type type)
    {
        if (type.IsValueType && ValueShape.Of(type).PlainSize is { } size)
        {
            for (var at = 0L; at < items.LongLength * size; at += WordStream.LongestSpan)
                output.BaseStream.Write(ValueShape.BytesOf(items, size, at));
        }
        else
        {
            foreach (var item in items) Write(item, type);
        }
    }

    void Write(object? value, Type declared)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (declared.IsValueType && Nullable.GetUnderlyingType(declared) is null)
        {
            WriteContent(value!, declared);
            return;
        }

        var isNew = value is not null && objects.TryAdd(value, objects.Count);
        output.Write(value is null ? Null : objects[value]);
        if (!isNew) return;

        var type = value!.GetType();
        var isNewType = types.TryAdd(type, types.Count);
        output.Write(types[type]);
        if (isNewType) output.Write(type.AssemblyQualifiedName!);
        WriteContent(value, type);
    }

    void WriteContent(object value, Type type)
    {
        var shape = ValueShape.Of(type);
        if (value is string text) output.Write(text);
        else if (value is Array array) WriteArray(array, type.GetElementType()!);
        else if (shape.PlainSize is not null) WriteItems(ArrayOf(type, [value]), type);
        else if (shape.Hashed is { } hashed) WriteArray(ArrayOf(hashed.Item, [.. (IEnumerable)value]), hashed.Item);
        else foreach (var field in shape.Fields) Write(field.GetValue(value), field.FieldType);
    }

    void WriteArray(Array items, Type type)
    {
        output.Write(items.Length);
        WriteItems(items, type);
    }

    static Array ArrayOf(Type type, object?[] items)
    {
        var array = Array.CreateInstance(type, items.Length);
        Array.Copy(items, array, items.Length);
        return array;
    }
}
