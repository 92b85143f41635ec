using System.Globalization;
using System.Runtime.CompilerServices;
using Congest.CompilerServices;

namespace Congest;

/// <summary>A weight, or a sum of weights. It takes one word in a message.</summary>
/// <param name="Value">The number.</param>
public readonly record struct Weight(long Value) : IPayload<Weight>, IComparable<Weight>
{
    /// <summary>Wraps a number. Whether it fits in a word is checked when it is sent.</summary>
    public static implicit operator Weight(long value) => new(value);

    /// <summary>Unwraps the number.</summary>
    public static implicit operator long(Weight word) => word.Value;

    /// <summary>Adds.</summary>
    public static Weight operator +(Weight left, Weight right) => left.Value + right.Value;

    /// <summary>Subtracts.</summary>
    public static Weight operator -(Weight left, Weight right) => left.Value - right.Value;

    /// <inheritdoc />
    public int CompareTo(Weight other) => Value.CompareTo(other.Value);

    /// <inheritdoc />
    public override string ToString() => Value.ToString(CultureInfo.InvariantCulture);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void IPayload<Weight>.Write(ref MessageWriter writer, Weight value) =>
        writer.WriteWord(value, nameof(Weight));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static Weight IPayload<Weight>.Read(ref MessageReader reader) => reader.ReadWord();
}
