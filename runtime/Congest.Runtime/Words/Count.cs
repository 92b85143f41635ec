using System.Globalization;
using System.Runtime.CompilerServices;
using Congest.CompilerServices;

namespace Congest;

/// <summary>A number of nodes, edges or hops. It takes one word in a message.</summary>
/// <param name="Value">The number.</param>
public readonly record struct Count(long Value) : IPayload<Count>, IComparable<Count>
{
    /// <summary>Wraps a number. Whether it fits in a word is checked when it is sent.</summary>
    public static implicit operator Count(long value) => new(value);

    /// <summary>Unwraps the number.</summary>
    public static implicit operator long(Count word) => word.Value;

    /// <summary>Adds.</summary>
    public static Count operator +(Count left, Count right) => left.Value + right.Value;

    /// <summary>Subtracts.</summary>
    public static Count operator -(Count left, Count right) => left.Value - right.Value;

    /// <inheritdoc />
    public int CompareTo(Count other) => Value.CompareTo(other.Value);

    /// <inheritdoc />
    public override string ToString() => Value.ToString(CultureInfo.InvariantCulture);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void IPayload<Count>.Write(ref MessageWriter writer, Count value) => writer.WriteWord(value, nameof(Count));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static Count IPayload<Count>.Read(ref MessageReader reader) => reader.ReadWord();
}
