using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using static System.FormattableString;

namespace Congest.Testing;

/// <summary>
/// Runs a check on a thread of its own, and gives up on it when a node's code loops with no wait, which the engine has
/// no way to stop.
/// </summary>
/// <remarks>
/// The stuck thread is aborted, to free its core and to learn its line. Nothing relies on that: the runtime cannot
/// always abort, and on Linux a second abort of one thread has been seen never to arrive.
/// </remarks>
[SuppressMessage("Design", "CA1001", Justification = "A stuck thread may outlive the check, and its token.")]
sealed class WatchedCheck(Action<Trial> check, Trial trial)
{
    const int StackBytes = 16 << 20;
    static readonly TimeSpan TimeToAbort = TimeSpan.FromSeconds(10);

    // The result is the stuck node, or null if the check has ended.
    readonly TaskCompletionSource<StuckNode?> outcome = new();
    readonly CancellationTokenSource abort = new();
    ExceptionDispatchInfo? failure;
    Thread? thread;
    string? stoppedAt;

    // A project that will be published that way turns dynamic code off even while it runs on the usual runtime.
    static bool IsNativeAot => !RuntimeFeature.IsDynamicCodeSupported && JitInfo.GetCompiledMethodCount() == 0;

    /// <exception cref="StuckException">A node was stuck for as long as <paramref name="patience"/>.</exception>
    public void Run(TimeSpan patience)
    {
        // A node that stands at a breakpoint is not stuck.
        if (patience == Timeout.InfiniteTimeSpan || Debugger.IsAttached)
        {
            check(trial);
            return;
        }

        using var watch = Observer.WatchForStuckNode(trial.Network, patience, node => outcome.TrySetResult(node));
        thread = new Thread(RunCheck, StackBytes) { IsBackground = true, Name = "Congest trial" };
        thread.Start();
        if (outcome.Task.Result is not { } stuck)
        {
            failure?.Throw();
            return;
        }

        Abort();
        throw new StuckException(
            Invariant($"{stuck}: Its code has run for {patience.TotalSeconds} s without returning or waiting. ")
            + (stoppedAt is null ? "" : $"It was stopped at {stoppedAt}. ")
            + "If that is no endless loop, raise ProtocolTest.StuckAfter.");
    }

    void RunCheck()
    {
        try
        {
#pragma warning disable SYSLIB0046 // An abort can leave state half changed. The trial's network is never used again.
            if (IsNativeAot) check(trial);
            else ControlledExecution.Run(() => check(trial), abort.Token);
#pragma warning restore SYSLIB0046
        }
        catch (Exception exception)
        {
            failure = ExceptionDispatchInfo.Capture(exception);
        }

        outcome.TrySetResult(null);
    }

    void Abort()
    {
        if (IsNativeAot) return;
        AppDomain.CurrentDomain.FirstChanceException += NoteLine;

        // Cancelling blocks until the abort has arrived.
        new Thread(abort.Cancel) { IsBackground = true }.Start();
        thread!.Join(TimeToAbort);
        AppDomain.CurrentDomain.FirstChanceException -= NoteLine;
    }

    // Only here is the stack still whole: a program's state machine catches the abort, and the runtime raises it anew.
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "A frame without its method is skipped.")]
    void NoteLine(object? sender, FirstChanceExceptionEventArgs thrown)
    {
        if (Thread.CurrentThread != thread || thrown.Exception is not ThreadAbortException) return;
        foreach (var frame in new StackTrace(fNeedFileInfo: true).GetFrames())
        {
            var module = frame.GetMethod()?.Module;
            if (module == typeof(WatchedCheck).Module || module == typeof(Network).Module) continue;
            if (frame.GetFileName() is not { } path) continue;
            stoppedAt ??= Invariant($"{Path.GetFileName(path)}, line {frame.GetFileLineNumber()}");
        }
    }
}

sealed class StuckException(string message) : Exception(message);
