using System.Globalization;
using Congest.CompilerServices;
using Congest.Engine;

namespace Congest;

/// <summary>
/// A fixed-point number that takes two words in a message: one for the sign and the whole part, and one for the
/// fraction. It converts to and from <see cref="double"/>, in which its arithmetic is done.
/// </summary>
/// <remarks>
/// A node rounds to a multiple of 2^−word as it converts, so what it holds is exactly what its neighbours receive. A
/// value that was made outside any node is rounded when it is sent.
/// </remarks>
public readonly record struct Real : IPayload<Real>, IComparable<Real>
{
    internal Real(double value) => Value = value;

    /// <summary>The number.</summary>
    public double Value { get; }

    /// <summary>Rounds a number. Whether its whole part fits is checked when it is sent.</summary>
    public static implicit operator Real(double value) => new(
        Partition.Running?.WordBits is { } bits ? Math.ScaleB(Units(value, bits), -bits) : value);

    /// <summary>Unwraps the number.</summary>
    public static implicit operator double(Real number) => number.Value;

    /// <inheritdoc />
    public int CompareTo(Real other) => Value.CompareTo(other.Value);

    /// <inheritdoc />
    public override string ToString() => Value.ToString(CultureInfo.InvariantCulture);

    static void IPayload<Real>.Write(ref MessageWriter writer, Real value) => writer.WriteReal(value, nameof(Real));

    static Real IPayload<Real>.Read(ref MessageReader reader) => reader.ReadReal();

    // Adding 0 turns −0 into the 0 that would arrive.
    internal static double Units(double value, int wordBits) => Math.Round(Math.ScaleB(value, wordBits)) + 0.0;
}
