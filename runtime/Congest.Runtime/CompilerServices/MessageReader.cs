using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using Congest.Engine;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Congest.CompilerServices;

/// <summary>For generated code: unpacks one item of a collection.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate T ItemDecoder<out T>(ref MessageReader reader);

/// <summary>For generated code: unpacks the messages in an <see cref="Inbox"/>.</summary>
/// <remarks>
/// It reads without bounds checks. That is safe because a codec reads exactly what its twin wrote, and every mailbox
/// ends in padding.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct MessageReader
{
    const int BitsInOneLoad = 56;

    readonly ref byte bytes;
    readonly ref int entries;
    readonly ref Port ports;
    readonly int wordBits;
    ulong unread;
    int slot;
    long position;
    long end;

    [MethodImpl(AggressiveInlining)]
    internal MessageReader(scoped in Inbox inbox)
    {
        bytes = ref Unsafe.As<ulong, byte>(ref inbox.Log);
        entries = ref inbox.Entries;
        ports = ref inbox.Ports;
        unread = inbox.Occupied;
        wordBits = inbox.WordBits;
    }

    /// <summary>The port by which the current message came.</summary>
    public readonly Port From => Unsafe.Add(ref ports, (uint)slot);

    internal readonly long Position => position;

    /// <summary>What has not been read of all that the current edge carried.</summary>
    internal readonly int BitsLeft => (int)(end - position);

    /// <summary>Moves to the next message, once all of this one has been read.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool NextMessage()
    {
        if (position < end) return true;
        if (unread == 0) return false;
        slot = BitOperations.TrailingZeroCount(unread);
        unread &= unread - 1;
        var entry = (nint)(uint)Unsafe.Add(ref entries, (uint)slot);
        end = 64L * entry + Mailbox.LengthOf(Unsafe.ReadUnaligned<ushort>(ref Unsafe.Add(ref bytes, 8 * entry)));
        position = 64L * entry + Mailbox.HeaderBits;
        return true;
    }

    /// <summary>Reads one bit.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool ReadBool() => Take(1) != 0;

    /// <summary>Reads one word.</summary>
    [MethodImpl(AggressiveInlining)]
    public long ReadWord() => (long)ReadBits(wordBits);

    /// <summary>Reads an integer of several words.</summary>
    [MethodImpl(AggressiveInlining)]
    public Int128 ReadWords(int words, bool hasSign)
    {
        var width = words * wordBits;
        if (width <= 64) return hasSign ? ReadSigned(width) : (Int128)ReadBits(width);
        var low = ReadBits(64);
        var rest = Math.Min(width - 64, 64);
        var high = hasSign ? (ulong)ReadSigned(rest) : ReadBits(rest);
        position += width - 64 - rest;
        return new(high, low);
    }

    /// <summary>Reads a fixed-point number of two words.</summary>
    public Real ReadReal() => new(Math.ScaleB((double)ReadWords(2, hasSign: true), -wordBits));

    /// <summary>Reads the size of a collection, and then its items.</summary>
    public T[] ReadItems<T>(ItemDecoder<T> decode)
    {
        var digits = 0;
        while (!ReadBool()) digits++;
        var items = new T[(1UL << digits | Take(digits)) - 1];
        for (var index = 0; index < items.Length; index++) items[index] = decode(ref this);
        return items;
    }

    /// <summary>Reads 0 to 64 bits.</summary>
    [MethodImpl(AggressiveInlining)]
    public ulong ReadBits(int width) => width <= BitsInOneLoad ? Take(width) : Take(32) | Take(width - 32) << 32;

    /// <summary>Reads a signed value of 1 to 64 bits.</summary>
    [MethodImpl(AggressiveInlining)]
    public long ReadSigned(int width) => BitMath.SignExtend((long)ReadBits(width), width);

    [MethodImpl(AggressiveInlining)]
    ulong Take(int width)
    {
        var bits = Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref bytes, (nint)(position >> 3))) >> ((int)position & 7);
        position += width;
        return bits & ~(ulong.MaxValue << width);
    }
}
