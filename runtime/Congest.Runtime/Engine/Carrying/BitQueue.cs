using System.Numerics;

namespace Congest.Engine;

/// <summary>A first-in, first-out queue of bits.</summary>
/// <remarks>
/// A read may go past the end. It then gives zeros and leaves <see cref="Count"/> negative, so a parser can read a
/// whole header, look once, and go back to its <see cref="Position"/> if the rest has not arrived.
/// </remarks>
sealed class BitQueue
{
    ulong[] words = [];
    long end;

    /// <summary>Where the next read starts. It is good until the next write.</summary>
    public long Position { get; set; }

    public long Count => end - Position;

    /// <summary>Writes the lowest 0 to 64 bits of a value, whose other bits are clear.</summary>
    public void Write(ulong value, int width)
    {
        if (width == 0) return;
        if (end + width > 64L * words.Length) MakeRoom();
        var word = (int)(end / 64);
        var offset = (int)(end % 64);
        words[word] = offset == 0 ? value : words[word] | value << offset;
        if (offset + width > 64) words[word + 1] = value >> (64 - offset);
        end += width;
    }

    public ulong Read(int width)
    {
        var word = (int)(Position / 64);
        var offset = (int)(Position % 64);
        Position += width;
        if (width == 0 || Position > end) return 0;
        var value = words[word] >> offset;
        if (offset + width > 64) value |= words[word + 1] << (64 - offset);
        return value & BitMath.Mask(width);
    }

    public void WriteFlag(bool flag) => Write(flag ? 1UL : 0, 1);

    public bool ReadFlag() => Read(1) == 1;

    /// <summary>Writes a number of d binary digits as d ones, a zero, and its digits below the highest.</summary>
    public void WriteNumber(ulong number)
    {
        var digits = 64 - BitOperations.LeadingZeroCount(number);
        if (digits > 0) Write(BitMath.Mask(digits), digits);
        WriteFlag(false);
        if (digits > 1) Write(number & BitMath.Mask(digits - 1), digits - 1);
    }

    public ulong ReadNumber()
    {
        var digits = 0;
        while (ReadFlag()) digits++;
        return digits == 0 ? 0 : 1UL << (digits - 1) | Read(digits - 1);
    }

    public void MoveTo(BitQueue other, long bits)
    {
        for (var left = bits; left > 0; left -= 64)
        {
            var width = (int)Math.Min(left, 64);
            other.Write(Read(width), width);
        }
    }

    /// <summary>Writes all that this queue holds to another, and keeps it.</summary>
    public void CopyTo(BitQueue other)
    {
        var start = Position;
        MoveTo(other, Count);
        Position = start;
    }

    // Drops the words that have been read, and grows unless that has freed half.
    void MakeRoom()
    {
        var read = (int)(Position / 64);
        var unread = words.AsSpan(read);
        var target = 2 * (unread.Length + 1) <= words.Length
            ? words
            : new ulong[Math.Max(4, unread.Length * 3 / 2 + 1)];
        unread.CopyTo(target);
        words = target;
        Position -= 64L * read;
        end -= 64L * read;
    }
}
