using System.Buffers.Binary;
using System.IO.Compression;

namespace Congest.Graphs;

/// <summary>Brings a file into memory, out of its gzip wrapping if it has one.</summary>
static class FileBytes
{
    const long MostDeflateRatio = 1032, MostBytesOnTrust = 256 << 20;

    static ReadOnlySpan<byte> GzipMagic => [0x1F, 0x8B];

    static ReadOnlySpan<byte> EndMark => "\0end of the last member\0"u8;

    public static FileStream Open(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = fault switch
            {
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => "there is no such file",
                _ when Directory.Exists(path) => "this is a folder, not a file",
                _ => $"the file cannot be opened ({fault.Message.TrimEnd('.')})",
            };
            throw new GraphFileException(path, 0, cause, "Check the path");
        }
    }

    public static ArraySegment<byte> ReadAll(Reading file, Stream stream)
    {
        try
        {
            var bytes = ReadToEnd(file, stream, stream.CanSeek ? stream.Length - stream.Position : 0);
            return bytes.AsSpan().StartsWith(GzipMagic) ? Gunzip(file, bytes) : bytes;
        }
        catch (IOException fault)
        {
            throw file.Error(0, $"reading failed ({fault.Message.TrimEnd('.')})", "Check the file and try again");
        }
    }

    static ArraySegment<byte> ReadToEnd(Reading file, Stream stream, long expected)
    {
        if (expected > Limits.TextBytes) throw TooLarge(file);
        var buffer = GC.AllocateUninitializedArray<byte>((int)Math.Max(expected + 1, 4096));
        var length = 0;
        while (stream.Read(buffer.AsSpan(length)) is > 0 and var count)
        {
            length += count;
            if (length > Limits.TextBytes) throw TooLarge(file);
            if (length < buffer.Length) continue;
            var larger = GC.AllocateUninitializedArray<byte>((int)Math.Min(2L * length, Limits.TextBytes + 1));
            buffer.CopyTo(larger, 0);
            buffer = larger;
        }

        return new ArraySegment<byte>(buffer, 0, length);
    }

    static ArraySegment<byte> Gunzip(Reading file, ArraySegment<byte> packed)
    {
        // GZipStream takes a truncated stream for a whole one. So a member of our own is appended, which comes out
        // only if every member before it ended with the right checksum.
        using var members = new MemoryStream(packed.Count + 100);
        members.Write(packed);
        using (var last = new GZipStream(members, CompressionLevel.Fastest, leaveOpen: true)) last.Write(EndMark);

        // The last four bytes state the size, but only that of the last member, and only if the file is whole.
        long stated = packed.Count < 4 ? 0 : BinaryPrimitives.ReadUInt32LittleEndian(packed.AsSpan()[^4..]);
        if (stated > MostDeflateRatio * packed.Count) stated = 0;
        if (stated > Limits.TextBytes)
        {
            throw file.Error(0, $"the gzip data unpacks to over the limit of {Limits.TextBytes} bytes, or is cut short",
                "Check that this is the file you meant, or take a part of it");
        }

        try
        {
            // Memory goes only to a size that is modest or has been counted.
            var buffer = new byte[stated <= MostBytesOnTrust ? stated + EndMark.Length : 0];
            var length = Unpack(file, members, buffer);
            if (length > buffer.Length) Unpack(file, members, buffer = GC.AllocateUninitializedArray<byte>(length));
            return buffer.AsSpan(0, length).EndsWith(EndMark)
                ? new ArraySegment<byte>(buffer, 0, length - EndMark.Length)
                : throw new InvalidDataException();
        }
        catch (InvalidDataException)
        {
            throw file.Error(0, "the gzip data is damaged or incomplete", Reading.CutShort);
        }
    }

    /// <summary>Unpacks what fits into the buffer, and counts the rest.</summary>
    static int Unpack(Reading file, MemoryStream members, byte[] buffer)
    {
        members.Position = 0;
        using var unpacked = new GZipStream(members, CompressionMode.Decompress, leaveOpen: true);
        var length = unpacked.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        var overflow = new byte[1 << 18];
        while (unpacked.Read(overflow) is > 0 and var count)
        {
            if ((length += count) > Limits.TextBytes + EndMark.Length) throw TooLarge(file);
        }

        return length;
    }

    static GraphFileException TooLarge(Reading file) => file.OverLimit(0, "the size in bytes", Limits.TextBytes);
}
