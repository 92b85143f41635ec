namespace Congest.CompilerServices;

// A tuple travels item by item. C# evaluates the items of a new one from left to right.
sealed class TupleCodec<T1, T2> : Codec<(T1, T2)>
{
    public override void Write(ref MessageWriter writer, (T1, T2) value)
    {
        Codec<T1>.Instance.Write(ref writer, value.Item1);
        Codec<T2>.Instance.Write(ref writer, value.Item2);
    }

    public override (T1, T2) Read(ref MessageReader reader) => (
        Codec<T1>.Instance.Read(ref reader),
        Codec<T2>.Instance.Read(ref reader));
}

sealed class TupleCodec<T1, T2, T3> : Codec<(T1, T2, T3)>
{
    public override void Write(ref MessageWriter writer, (T1, T2, T3) value)
    {
        Codec<T1>.Instance.Write(ref writer, value.Item1);
        Codec<T2>.Instance.Write(ref writer, value.Item2);
        Codec<T3>.Instance.Write(ref writer, value.Item3);
    }

    public override (T1, T2, T3) Read(ref MessageReader reader) => (
        Codec<T1>.Instance.Read(ref reader),
        Codec<T2>.Instance.Read(ref reader),
        Codec<T3>.Instance.Read(ref reader));
}

sealed class TupleCodec<T1, T2, T3, T4> : Codec<(T1, T2, T3, T4)>
{
    public override void Write(ref MessageWriter writer, (T1, T2, T3, T4) value)
    {
        Codec<T1>.Instance.Write(ref writer, value.Item1);
        Codec<T2>.Instance.Write(ref writer, value.Item2);
        Codec<T3>.Instance.Write(ref writer, value.Item3);
        Codec<T4>.Instance.Write(ref writer, value.Item4);
    }

    public override (T1, T2, T3, T4) Read(ref MessageReader reader) => (
        Codec<T1>.Instance.Read(ref reader),
        Codec<T2>.Instance.Read(ref reader),
        Codec<T3>.Instance.Read(ref reader),
        Codec<T4>.Instance.Read(ref reader));
}

sealed class TupleCodec<T1, T2, T3, T4, T5> : Codec<(T1, T2, T3, T4, T5)>
{
    public override void Write(ref MessageWriter writer, (T1, T2, T3, T4, T5) value)
    {
        Codec<T1>.Instance.Write(ref writer, value.Item1);
        Codec<T2>.Instance.Write(ref writer, value.Item2);
        Codec<T3>.Instance.Write(ref writer, value.Item3);
        Codec<T4>.Instance.Write(ref writer, value.Item4);
        Codec<T5>.Instance.Write(ref writer, value.Item5);
    }

    public override (T1, T2, T3, T4, T5) Read(ref MessageReader reader) => (
        Codec<T1>.Instance.Read(ref reader),
        Codec<T2>.Instance.Read(ref reader),
        Codec<T3>.Instance.Read(ref reader),
        Codec<T4>.Instance.Read(ref reader),
        Codec<T5>.Instance.Read(ref reader));
}

sealed class TupleCodec<T1, T2, T3, T4, T5, T6> : Codec<(T1, T2, T3, T4, T5, T6)>
{
    public override void Write(ref MessageWriter writer, (T1, T2, T3, T4, T5, T6) value)
    {
        Codec<T1>.Instance.Write(ref writer, value.Item1);
        Codec<T2>.Instance.Write(ref writer, value.Item2);
        Codec<T3>.Instance.Write(ref writer, value.Item3);
        Codec<T4>.Instance.Write(ref writer, value.Item4);
        Codec<T5>.Instance.Write(ref writer, value.Item5);
        Codec<T6>.Instance.Write(ref writer, value.Item6);
    }

    public override (T1, T2, T3, T4, T5, T6) Read(ref MessageReader reader) => (
        Codec<T1>.Instance.Read(ref reader),
        Codec<T2>.Instance.Read(ref reader),
        Codec<T3>.Instance.Read(ref reader),
        Codec<T4>.Instance.Read(ref reader),
        Codec<T5>.Instance.Read(ref reader),
        Codec<T6>.Instance.Read(ref reader));
}
