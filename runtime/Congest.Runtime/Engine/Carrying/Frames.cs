using System.Numerics;

namespace Congest.Engine;

enum FrameKind { Message, Mark, Result }

/// <summary>The head of a frame. Its <paramref name="Length"/> bits of content follow it in the stream.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Address">The inner node that a message is for on its way down a tree, or from on its way up.</param>
/// <param name="Copy">The copy that a message belongs to.</param>
/// <param name="Length">The bits of a message or a result.</param>
readonly record struct FrameHead(FrameKind Kind, long Address = 0, int Copy = 0, long Length = 0);

/// <summary>The format of a link's stream. docs/model.md describes it.</summary>
sealed class Frames(int wordBits, int copies, int detectorBits)
{
    readonly int copyBits = copies > 1 ? BitOperations.Log2((uint)copies - 1) + 1 : 0;

    public void Write(Link link, FrameHead head)
    {
        var bits = link.Outgoing;
        bits.WriteFlag(head.Kind == FrameKind.Message);
        if (head.Kind != FrameKind.Message && link.Role == LinkRole.Child)
            bits.WriteFlag(head.Kind == FrameKind.Result);
        if (head.Kind == FrameKind.Mark)
        {
            // The detector is charged and not run, so its bits take their room and say nothing.
            for (var left = detectorBits; left > 0; left -= 64) bits.Write(0, Math.Min(left, 64));
            return;
        }

        if (head.Kind == FrameKind.Message && link.Role != LinkRole.Across) bits.Write((ulong)head.Address, wordBits);
        if (head.Kind == FrameKind.Message) bits.Write((ulong)head.Copy, copyBits);
        bits.WriteNumber((ulong)head.Length);
    }

    /// <summary>Reads the head of the next frame, if all of that frame has arrived.</summary>
    public FrameHead? TryRead(Link link)
    {
        var bits = link.Incoming;
        if (bits.Count == 0) return null;
        var start = bits.Position;
        var head = Read(link);
        if (bits.Count >= head.Length) return head;
        bits.Position = start;
        return null;
    }

    FrameHead Read(Link link)
    {
        var bits = link.Incoming;
        if (bits.ReadFlag())
        {
            var address = link.Role == LinkRole.Across ? link.FarAddress : (long)bits.Read(wordBits);
            var copy = (int)bits.Read(copyBits);
            return new(FrameKind.Message, address, copy, (long)bits.ReadNumber());
        }

        if (link.Role == LinkRole.Parent && bits.ReadFlag())
            return new(FrameKind.Result, Length: (long)bits.ReadNumber());
        bits.Position += detectorBits;
        return new(FrameKind.Mark);
    }
}
