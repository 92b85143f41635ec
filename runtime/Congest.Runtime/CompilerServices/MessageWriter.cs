using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using Congest.Engine;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Congest.CompilerServices;

/// <summary>For generated code: packs one message, field by field, and then sends it once.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct MessageWriter
{
    readonly Outbox outbox;
    readonly int node;
    ulong unfinished;
    int length;

    [MethodImpl(AggressiveInlining)]
    internal MessageWriter(Outbox outbox, int node)
    {
        this.outbox = outbox;
        this.node = node;
        length = Mailbox.HeaderBits;
    }

    /// <summary>Writes one bit.</summary>
    [MethodImpl(AggressiveInlining)]
    public void WriteBool(bool value) => Append(value ? 1UL : 0, 1);

    /// <summary>Writes one word. The name of the field is for the error if the value does not fit.</summary>
    [MethodImpl(AggressiveInlining)]
    public void WriteWord(long value, string field)
    {
        if ((ulong)value > outbox.LargestWord) outbox.RejectWord(field, value);
        Append((ulong)value, outbox.WordBits);
    }

    /// <summary>Writes an integer in several words.</summary>
    [MethodImpl(AggressiveInlining)]
    public void WriteWords(Int128 value, int words, bool hasSign, string field)
    {
        var width = words * outbox.WordBits;
        var beyond = value >> Math.Min(127, hasSign ? width - 1 : width);
        if (beyond != 0 && !(hasSign && beyond == -1))
            outbox.Reject(Overflows.OfWords(field, value, words, hasSign, outbox.WordBits));
        while (width > 64)
        {
            Append((ulong)value, 64);
            value >>= 64;
            width -= 64;
        }

        Append((ulong)value & BitMath.Mask(width), width);
    }

    /// <summary>Writes a fixed-point number in two words.</summary>
    public void WriteReal(Real value, string field)
    {
        var units = Real.Units(value.Value, outbox.WordBits);
        var fits = Math.Abs(units) < Math.ScaleB(1, 2 * outbox.WordBits - 1);
        if (!fits) outbox.Reject(Overflows.OfReal(field, value.Value, outbox.WordBits));
        WriteWords(fits ? (Int128)units : 0, 2, hasSign: true, field);
    }

    /// <summary>Writes a value from 0 to 2^width − 1, in 0 to 64 bits.</summary>
    [MethodImpl(AggressiveInlining)]
    public void WriteBits(ulong value, int width, string field)
    {
        if (width < 64 && value >> width != 0) outbox.RejectBits(field, (long)value, width, signed: false);
        Append(value, width);
    }

    /// <summary>Writes a value from −2^(width−1) to 2^(width−1) − 1, in 1 to 64 bits.</summary>
    [MethodImpl(AggressiveInlining)]
    public void WriteSigned(long value, int width, string field)
    {
        if (BitMath.SignExtend(value, width) != value) outbox.RejectBits(field, value, width, signed: true);
        Append((ulong)value & BitMath.Mask(width), width);
    }

    /// <summary>
    /// Writes the size of a collection in Elias's gamma code, which takes 2⌊log₂(count + 1)⌋ + 1 bits.
    /// </summary>
    public void WriteLength(int count)
    {
        var digits = BitOperations.Log2((uint)count + 1);
        Append(1UL << digits, digits + 1);
        Append((uint)count + 1 - (1U << digits), digits);
    }

    /// <summary>
    /// Makes the send fail, for a value that has no encoding. The reason completes "The message cannot be sent:".
    /// </summary>
    public readonly void Reject(string reason) => outbox.Reject(reason);

    /// <summary>Sends the message to one port.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly void Send(Port port) => outbox.Send(node, outbox.IndexOf(node, port), Finish());

    /// <summary>Sends the message to every port but one. Null leaves none out.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly void SendAll(Port? except = null) => outbox.SendAll(node, IndexOf(except), Finish());

    /// <summary>Sends the message to a set of ports.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly void SendAll(PortSet to) => outbox.SendAll(node, to, Finish());

    /// <summary>Puts the message in one port's queue.</summary>
    public readonly void Enqueue(Port port) => outbox.Enqueue(node, outbox.IndexOf(node, port), Finish());

    /// <summary>Puts the message in the queue of every port but one. Null leaves none out.</summary>
    public readonly void EnqueueAll(Port? except = null) => outbox.EnqueueAll(node, IndexOf(except), Finish());

    /// <summary>Puts the message in the queues of a set of ports.</summary>
    public readonly void EnqueueAll(PortSet to) => outbox.EnqueueAll(node, to, Finish());

    /// <summary>Addresses the message by ID, for a protocol of the clique or of LOCAL.</summary>
    public readonly LetterWriter AsLetter(bool isQueued) => new(outbox.Scheduler, node, Finish(), isQueued);

    [MethodImpl(AggressiveInlining)]
    readonly int IndexOf(Port? port) => outbox.IndexOfSkipped(node, port);

    [MethodImpl(AggressiveInlining)]
    void Append(ulong value, int width)
    {
        var offset = length & 63;
        unfinished |= value << offset;
        if (offset + width >= 64)
        {
            outbox.SetDraft(length >> 6, unfinished);
            unfinished = value >> 1 >> (63 - offset);
        }

        length += width;
    }

    [MethodImpl(AggressiveInlining)]
    readonly int Finish()
    {
        outbox.SetDraft(length >> 6, unfinished);
        return length;
    }
}
