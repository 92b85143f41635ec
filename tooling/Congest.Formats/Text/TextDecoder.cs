using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Congest.Graphs;

/// <summary>Turns text as people save it into UTF-8 with line feeds, so that no reader meets anything else.</summary>
static class TextDecoder
{
    const byte DosEndOfFile = 0x1A;

    public static ArraySegment<byte> Decode(Reading file, ArraySegment<byte> bytes)
    {
        ForeignFormats.RefuseBinary(file, bytes);
        var text = ToUtf8(file, bytes);
        while (text.AsSpan().StartsWith("\uFEFF"u8)) text = text[3..];
        text = text[..UnifyLineEnds(text.AsSpan().TrimEnd(DosEndOfFile))];
        if (text.AsSpan().Contains((byte)0))
            throw file.Error(0, "this is not a text file", "Export the graph as CSV, GraphML or another text format");
        if (text.AsSpan().Trim(" \t\n"u8).IsEmpty)
            throw file.Error(0, "the file is empty", "Give a graph of two nodes or more");
        return text;
    }

    static ArraySegment<byte> ToUtf8(Reading file, ArraySegment<byte> bytes)
    {
        var marked = bytes.AsSpan() switch
        {
            [0xFF, 0xFE, 0, 0, ..] => "utf-32",
            [0, 0, 0xFE, 0xFF, ..] => "utf-32BE",
            [0xFF, 0xFE, ..] => "utf-16",
            [0xFE, 0xFF, ..] => "utf-16BE",
            [0xEF, 0xBB, 0xBF, ..] => null,
            _ when file.Options.Encoding is { } given => given,
            [> 0, 0, > 0, 0, ..] => "utf-16",
            [0, > 0, 0, > 0, ..] => "utf-16BE",
            _ => null,
        };
        if (marked is not null) return Transcode(file, bytes, marked);
        if (Utf8.IsValid(bytes)) return bytes;
        if (DeclaredByXml(bytes) is { } declared) return Transcode(file, bytes, declared);
        file.Guess("The file is not UTF-8, so it was read as Windows-1252",
            "Confirm that with --encoding windows-1252, or name another code page if labels look wrong");
        return MendWithWindows1252(file, bytes);
    }

    static string? DeclaredByXml(ReadOnlySpan<byte> bytes)
    {
        if (!bytes.StartsWith("<?xml"u8)) return null;
        var parts = Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, 200)]).Split('>')[0].Split('"', '\'');
        var at = Array.FindIndex(parts, part => part.Contains("encoding", StringComparison.Ordinal)) + 1;
        return at > 0 && at < parts.Length && !parts[at].Equals("utf-8", StringComparison.OrdinalIgnoreCase)
            ? parts[at]
            : null;
    }

    static ArraySegment<byte> Transcode(Reading file, ArraySegment<byte> bytes, string name)
    {
        try
        {
            var (encoder, decoder) = (EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
            var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name, encoder, decoder) ??
                Encoding.GetEncoding(name, encoder, decoder);
            return Encoding.Convert(encoding, Encoding.UTF8, bytes.Array!, bytes.Offset, bytes.Count);
        }
        catch (Exception fault) when (fault is ArgumentException or NotSupportedException)
        {
            var cause = fault is DecoderFallbackException
                ? $"the text is not valid {name}"
                : $"{name} is no known encoding";
            throw file.Error(0, cause, "Save the file as UTF-8, or give --encoding a name such as windows-1250");
        }
    }

    // What is valid UTF-8 stays, so a label means one node even in a file that was pasted together from both kinds.
    static ArraySegment<byte> MendWithWindows1252(Reading file, ReadOnlySpan<byte> bytes)
    {
        var legacy = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        var spellings = new byte[]?[256];
        var mended = new MemoryStream(bytes.Length);
        while (bytes.IndexOfAnyInRange((byte)0x80, (byte)0xFF) is >= 0 and var at)
        {
            var valid = Rune.DecodeFromUtf8(bytes[at..], out _, out var length) == OperationStatus.Done;
            if (mended.Length + bytes.Length > Limits.TextBytes)
                throw file.OverLimit(0, "the size in bytes", Limits.TextBytes);
            mended.Write(bytes[..(valid ? at + length : at)]);
            if (!valid) mended.Write(spellings[bytes[at]] ??= Encoding.Convert(legacy, Encoding.UTF8, [bytes[at]]));
            bytes = bytes[(at + (valid ? length : 1))..];
        }

        mended.Write(bytes);
        return new ArraySegment<byte>(mended.GetBuffer(), 0, (int)mended.Length);
    }

    static int UnifyLineEnds(Span<byte> text)
    {
        var kept = text.IndexOf((byte)'\r');
        if (kept < 0) return text.Length;
        for (var at = kept; at < text.Length; at++)
        {
            var next = text[at];
            // CR CR LF is one line end: a program that writes CR LF through a text-mode file on Windows makes it.
            if (next == '\r' && text[(at + 1)..] is [(byte)'\n', ..] or [(byte)'\r', (byte)'\n', ..]) continue;
            text[kept++] = next == '\r' ? (byte)'\n' : next;
        }

        return kept;
    }
}
