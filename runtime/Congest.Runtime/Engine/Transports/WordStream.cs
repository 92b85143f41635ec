using System.Runtime.InteropServices;

namespace Congest.Engine;

/// <summary>The bytes of some words, read or written in place. With no words, it only counts what is written.</summary>
sealed class WordStream(ulong[]? words) : Stream
{
    /// <summary>The most bytes for one write. A span counts in an int, and the words may outgrow it.</summary>
    public const int LongestSpan = 1 << 30;

    public override bool CanRead => true;

    public override bool CanWrite => true;

    public override bool CanSeek => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get; set; }

    Span<byte> Rest
    {
        get
        {
            var ahead = words.AsSpan((int)(Position / sizeof(ulong)));
            var window = ahead[..Math.Min(ahead.Length, LongestSpan / sizeof(ulong) + 1)];
            return MemoryMarshal.AsBytes(window)[(int)(Position % sizeof(ulong))..];
        }
    }

    public override int Read(Span<byte> buffer)
    {
        var count = Math.Min(buffer.Length, Rest.Length);
        Rest[..count].CopyTo(buffer);
        Position += count;
        return count;
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        if (words is not null) buffer.CopyTo(Rest);
        Position += buffer.Length;
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
