using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Congest.CompilerServices;

/// <summary>
/// Packs the argument of a type parameter: a payload, a bool, or a tuple of these, whose items may be nullable. The
/// compiler has checked that it is one of them, and has counted the same bits.
/// </summary>
abstract class Codec<T>
{
    // The JIT compiler knows the exact class of a static read-only field, so it inlines the calls.
    public static readonly Codec<T> Instance = Create();

    public abstract void Write(ref MessageWriter writer, T value);

    public abstract T Read(ref MessageReader reader);

    [UnconditionalSuppressMessage("Trimming", "IL2055", Justification = "The codecs ask nothing of their arguments.")]
    [UnconditionalSuppressMessage("Trimming", "IL2072", Justification = "Their constructors are kept below.")]
    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicParameterlessConstructor, typeof(NullableCodec<>))]
    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicParameterlessConstructor, typeof(TupleCodec<,>))]
    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicParameterlessConstructor, typeof(TupleCodec<,,>))]
    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicParameterlessConstructor, typeof(TupleCodec<,,,>))]
    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicParameterlessConstructor, typeof(TupleCodec<,,,,>))]
    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicParameterlessConstructor, typeof(TupleCodec<,,,,,>))]
    static Codec<T> Create()
    {
        if (default(T) is ICodecSource payload) return (Codec<T>)payload.CreateGeneratedCodec();
        if (new BoolCodec() is Codec<T> ofBool) return ofBool;
        if (OpenCodec() is not { } open) return new MissingCodec<T>();
        return (Codec<T>)Activator.CreateInstance(open.MakeGenericType(typeof(T).GenericTypeArguments))!;
    }

    static Type? OpenCodec()
    {
        var open = typeof(T).IsGenericType ? typeof(T).GetGenericTypeDefinition() : null;
        if (open == typeof(Nullable<>)) return typeof(NullableCodec<>);
        if (open == typeof(ValueTuple<,>)) return typeof(TupleCodec<,>);
        if (open == typeof(ValueTuple<,,>)) return typeof(TupleCodec<,,>);
        if (open == typeof(ValueTuple<,,,>)) return typeof(TupleCodec<,,,>);
        if (open == typeof(ValueTuple<,,,,>)) return typeof(TupleCodec<,,,,>);
        return open == typeof(ValueTuple<,,,,,>) ? typeof(TupleCodec<,,,,,>) : null;
    }
}

sealed class PayloadCodec<T> : Codec<T> where T : struct, IPayload<T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override void Write(ref MessageWriter writer, T value) => T.Write(ref writer, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override T Read(ref MessageReader reader) => T.Read(ref reader);
}

sealed class BoolCodec : Codec<bool>
{
    public override void Write(ref MessageWriter writer, bool value) => writer.WriteBool(value);

    public override bool Read(ref MessageReader reader) => reader.ReadBool();
}

sealed class NullableCodec<T> : Codec<T?> where T : struct
{
    public override void Write(ref MessageWriter writer, T? value)
    {
        writer.WriteBool(value.HasValue);
        if (value is { } given) Codec<T>.Instance.Write(ref writer, given);
    }

    public override T? Read(ref MessageReader reader) => reader.ReadBool() ? Codec<T>.Instance.Read(ref reader) : null;
}

/// <summary>Stops a send that the compiler would have refused, had its analyzers run.</summary>
sealed class MissingCodec<T> : Codec<T>
{
    public override void Write(ref MessageWriter writer, T value) =>
        writer.Reject($"{typeof(T).Name} has no bounded width. Use NodeId, Count, Weight or a partial [Message].");

    public override T Read(ref MessageReader reader) => default!;
}
