using System.Runtime.CompilerServices;

namespace Congest.Engine;

/// <summary>What the programs of one partition share in one run: their alarms, and the spare buffers.</summary>
sealed class Programs(Scheduler scheduler, RunSettings run)
{
    InboxBuffer?[] spareBuffers = [];

    // Frames are made as the stack unwinds from a wait, so each new one is the caller of the one before.
    Frame? newest;

    public static Programs Running => Partition.Running?.Scheduler?.Programs ?? throw Frame.AwaitedOutsideProgram();

    /// <summary>Apart from those of WakeAt, so that a wait calls no handler.</summary>
    public Alarms Alarms { get; } = new();

    /// <summary>The nodes whose alarm has rung in this round, and that have not yet been resumed.</summary>
    public SparseBitSet Due { get; } = new(scheduler.Slice.Ids.Length);

    public SpinGuard SpinGuard { get; } = new(scheduler, run);

    public int Returned { get; set; }

    public void BeginUnwinding() => newest = null;

    /// <summary>Puts a frame on the stack of the node that is running.</summary>
    public Frame<TResult, TMachine> Suspend<TResult, TMachine>() where TMachine : IAsyncStateMachine
    {
        var node = scheduler.CurrentProgram;
        var frame = node.TakeSpareFrame<Frame<TResult, TMachine>>() ?? new();
        if (newest is null)
        {
            frame.Caller = node.Innermost;
            node.Innermost = frame;
        }
        else
        {
            frame.Caller = newest.Caller;
            newest.Caller = frame;
        }

        newest = frame;
        return frame;
    }

    public InboxBuffer<T> TakeBuffer<T>(int tag)
    {
        if (tag >= spareBuffers.Length) Array.Resize(ref spareBuffers, tag + 1);
        if (spareBuffers[tag] is not InboxBuffer<T> buffer) return new() { Tag = tag };
        SpareBuffer(tag) = buffer.Next;
        return buffer;
    }

    public void Return(InboxBuffer? buffers)
    {
        while (buffers is { } buffer)
        {
            buffer.Empty();
            ref var spare = ref SpareBuffer(buffer.Tag);
            buffers = buffer.Next;
            buffer.Next = spare;
            spare = buffer;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    ref InboxBuffer? SpareBuffer(int tag) => ref spareBuffers.AsSpan()[tag];
}
