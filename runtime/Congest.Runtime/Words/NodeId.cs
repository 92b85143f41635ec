using System.Globalization;
using System.Runtime.CompilerServices;
using Congest.CompilerServices;

namespace Congest;

/// <summary>The ID of a node. It takes one word in a message.</summary>
/// <param name="Value">The number.</param>
public readonly record struct NodeId(long Value) : IPayload<NodeId>, IComparable<NodeId>
{
    /// <summary>Wraps a number. Whether it fits in a word is checked when it is sent.</summary>
    public static implicit operator NodeId(long value) => new(value);

    /// <summary>Unwraps the number.</summary>
    public static implicit operator long(NodeId word) => word.Value;

    /// <inheritdoc />
    public int CompareTo(NodeId other) => Value.CompareTo(other.Value);

    /// <inheritdoc />
    public override string ToString() => Value.ToString(CultureInfo.InvariantCulture);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void IPayload<NodeId>.Write(ref MessageWriter writer, NodeId value) =>
        writer.WriteWord(value, nameof(NodeId));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static NodeId IPayload<NodeId>.Read(ref MessageReader reader) => reader.ReadWord();
}
