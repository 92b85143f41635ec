using System.ComponentModel;
using System.Runtime.CompilerServices;
using Congest.Engine;

namespace Congest;

public abstract partial class ProgramNode
{
    Frame? spareFrames;
    InboxBuffer? buffers;
    long resumeRound;
    string? lastMethod;
    int lastLine;
    Activity activity;

    enum Activity : byte { Unstarted, Running, Waiting, Listening, Returned }

    /// <summary>The call that is waiting. Its callers hang from it.</summary>
    internal Frame? Innermost { get; set; }

    internal bool IsWaiting => activity is Activity.Waiting or Activity.Listening;

    internal (string Method, int Line) LastWait => (lastMethod ?? "", lastLine);

    Programs Programs => OwnScheduler.Programs!;

    /// <summary>For generated code: calls the program.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract NodeTask StartGeneratedProgram();

    /// <summary>For generated code: some message has arrived.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void NoteGeneratedArrival()
    {
        if (activity != Activity.Listening) return;
        CancelAlarm();
        activity = Activity.Waiting;
        resumeRound = Round;
    }

    /// <summary>For generated code: puts a message in the inbox, unless the program has returned.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void KeepGenerated<T>(int tag, T message, Port from) where T : struct
    {
        if (activity == Activity.Returned) return;
        var buffer = BufferOf<T>() ?? AddBuffer<T>(tag);
        buffer.Add(message, from);
    }

    /// <summary>For generated code: the handlers have run, so the program goes on if its wait is over.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void ResumeGeneratedProgram() => ResumeIfDue();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void ResumeIfDue()
    {
        if (resumeRound == Round) Resume();
    }

    void Resume()
    {
        Programs.Due.Remove(OwnIndex);
        var isStart = activity == Activity.Unstarted;
        activity = Activity.Running;
        resumeRound = Never;
        if (isStart) Start();
        else Continue();
        if (activity == Activity.Running)
            throw Misuse("Its program awaited something that is neither a wait nor a NodeTask method.");
    }

    /// <summary>A finished frame of this kind, so that a procedure in a loop allocates only once.</summary>
    internal TFrame? TakeSpareFrame<TFrame>() where TFrame : Frame
    {
        Frame? before = null;
        for (var frame = spareFrames; frame is not null; frame = frame.Caller)
        {
            if (frame is not TFrame found)
            {
                before = frame;
                continue;
            }

            if (before is null) spareFrames = frame.Caller;
            else before.Caller = frame.Caller;
            found.IsDone = false;
            found.Failure = null;
            return found;
        }

        return null;
    }

    internal void CancelAlarm()
    {
        if (resumeRound != Never && resumeRound > Round) Programs.Alarms.Cancel(resumeRound);
    }

    NodeTask Wait(long round, Activity kind, string method, int line)
    {
        if (activity != Activity.Running)
            throw Misuse("It began a wait outside its program, or during another. Await each wait where it is called.");
        EmptyInbox();
        if (round <= Round)
        {
            if (Programs.SpinGuard.Allows(OwnIndex, round, method, line)) return default;

            // The run has failed. The program is left waiting, since it might catch an exception and go round again.
            round = Never;
        }

        if (round != Never) round = OwnScheduler.OrCrash(OwnIndex, round);
        activity = kind;
        resumeRound = round;
        lastLine = line;
        if (!ReferenceEquals(lastMethod, method)) lastMethod = method;
        if (round != Never) Programs.Alarms.Set(OwnIndex, round);
        Programs.BeginUnwinding();
        return new(Frame.OfWait);
    }

    void Start()
    {
        var program = StartGeneratedProgram();
        if (program.IsCompleted) Return();
    }

    // A finished frame is spare at once: its caller takes the result before it can call anything else.
    void Continue()
    {
        var frame = Innermost!;
        frame.Resume();
        while (frame.IsDone)
        {
            Innermost = frame.Caller;
            frame.Caller = spareFrames;
            spareFrames = frame;
            if (Innermost is null)
            {
                frame.Failure?.Throw();
                Return();
                return;
            }

            frame = Innermost;
            frame.Resume();
        }
    }

    void Return()
    {
        if (IsWaiting) throw Misuse("Its program returned from a wait that it never awaited.");
        EmptyInbox();
        activity = Activity.Returned;
        spareFrames = null;
        Programs.Returned++;
    }

    void EmptyInbox()
    {
        if (buffers is null) return;
        Programs.Return(buffers);
        buffers = null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    InboxBuffer<T>? BufferOf<T>()
    {
        for (var buffer = buffers; buffer is not null; buffer = buffer.Next)
        {
            if (buffer is InboxBuffer<T> found) return found;
        }

        return null;
    }

    InboxBuffer<T> AddBuffer<T>(int tag)
    {
        var buffer = Programs.TakeBuffer<T>(tag);
        buffer.Next = buffers;
        buffers = buffer;
        return buffer;
    }

    ModelViolationException Misuse(string cause) => OwnScheduler.Violation(OwnIndex, null, cause);
}
