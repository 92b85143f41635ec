using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using static System.FormattableString;

namespace Congest.Testing;

/// <summary>Breaks a check off when a node's code loops with no wait, which the engine has no way to stop.</summary>
static class Interruption
{
    // The runtime does not allow one controlled execution inside another.
    [ThreadStatic] static bool isInside;

    // The author's line at which this thread was aborted.
    [ThreadStatic] static string? stoppedAt;

    /// <exception cref="StuckException">A node was stuck for as long as <paramref name="patience"/>.</exception>
    public static void Run(Action<Trial> check, Trial trial, TimeSpan patience)
    {
        // A node that stands at a breakpoint is not stuck. Native AOT has no controlled execution.
        if (isInside || patience == Timeout.InfiniteTimeSpan || Debugger.IsAttached || IsNativeAot())
        {
            check(trial);
            return;
        }

        StuckNode? stuck = null;
        using var abort = new CancellationTokenSource();
        using var watch = Observer.WatchForStuckNode(trial.Network, patience, node =>
        {
            stuck = node;
            AppDomain.CurrentDomain.FirstChanceException += NoteLine;
            _ = abort.CancelAsync();
        });
        isInside = true;
        stoppedAt = null;
        try
        {
#pragma warning disable SYSLIB0046 // An abort can leave state half changed. The trial's network is never used again.
            ControlledExecution.Run(() => check(trial), abort.Token);
#pragma warning restore SYSLIB0046
        }
        catch (OperationCanceledException) when (stuck is not null)
        {
            throw new StuckException(
                Invariant($"{stuck}: Its code has run for {patience.TotalSeconds} s without returning or waiting. ")
                + (stoppedAt is null ? "" : $"It was stopped at {stoppedAt}. ")
                + "If that is no endless loop, raise ProtocolTest.StuckAfter.");
        }
        finally
        {
            isInside = false;
            if (stuck is not null) AppDomain.CurrentDomain.FirstChanceException -= NoteLine;
        }
    }

    // Only here is the stack still whole: a program's state machine catches the abort, and the runtime raises it anew.
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "A frame without its method is skipped.")]
    static void NoteLine(object? sender, FirstChanceExceptionEventArgs thrown)
    {
        if (thrown.Exception is not ThreadAbortException || stoppedAt is not null) return;
        foreach (var frame in new StackTrace(fNeedFileInfo: true).GetFrames())
        {
            var module = frame.GetMethod()?.Module;
            if (module == typeof(Interruption).Module || module == typeof(Network).Module) continue;
            if (frame.GetFileName() is not { } path) continue;
            stoppedAt = Invariant($"{Path.GetFileName(path)}, line {frame.GetFileLineNumber()}");
            return;
        }
    }

    // A project that will be published that way turns dynamic code off even while it runs on the usual runtime.
    static bool IsNativeAot() => !RuntimeFeature.IsDynamicCodeSupported && JitInfo.GetCompiledMethodCount() == 0;
}

sealed class StuckException(string message) : Exception(message);
