using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Congest.Engine;

/// <summary>Rebuilds what a <see cref="ValuePacker"/> wrote in another process of the same job.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2057", Justification = "This same program made a value of each type.")]
[UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "This same program made a value of each type.")]
sealed class ValueUnpacker(BinaryReader input)
{
    readonly List<object?> objects = [];
    readonly List<Type> types = [];

    public static T[] Unpack<T>(ulong[] words)
    {
        using var input = new BinaryReader(new WordStream(words));
        return (T[])new ValueUnpacker(input).Fill(new T[input.ReadInt32()], typeof(T));
    }

    Array Fill(Array items, Type type)
    {
        if (type.IsValueType && ValueShape.Of(type).PlainSize is { } size)
        {
            for (var at = 0L; at < items.LongLength * size; at += WordStream.LongestSpan)
                input.BaseStream.ReadExactly(ValueShape.BytesOf(items, size, at));
        }
        else
        {
            for (var index = 0; index < items.Length; index++) items.SetValue(Read(type), index);
        }

        return items;
    }

    object? Read(Type declared)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (declared.IsValueType && Nullable.GetUnderlyingType(declared) is null)
            return ReadContent(declared, number: null);

        var number = input.ReadInt32();
        if (number < objects.Count) return number == ValuePacker.Null ? null : objects[number];
        objects.Add(null);

        var type = input.ReadInt32();
        if (type == types.Count) types.Add(Type.GetType(input.ReadString(), throwOnError: true)!);
        var value = ReadContent(types[type], number);
        objects[number] = value;
        return value;
    }

    object ReadContent(Type type, int? number)
    {
        var shape = ValueShape.Of(type);
        if (type == typeof(string)) return input.ReadString();
        if (shape.PlainSize is not null) return Fill(Array.CreateInstance(type, 1), type).GetValue(0)!;
        if (shape.Hashed is { } hashed)
            return hashed.Rebuild(Fill(Array.CreateInstance(hashed.Item, input.ReadInt32()), hashed.Item));

        // An object is numbered before it is filled, since its content may lead back to it.
        var value = type.IsArray
            ? Array.CreateInstance(type.GetElementType()!, input.ReadInt32())
            : RuntimeHelpers.GetUninitializedObject(type);
        if (number is { } known) objects[known] = value;
        if (value is Array items) return Fill(items, type.GetElementType()!);
        foreach (var field in shape.Fields) field.SetValue(value, Read(field.FieldType));
        return value;
    }
}
