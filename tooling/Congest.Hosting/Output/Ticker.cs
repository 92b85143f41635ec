using System.Diagnostics;

namespace Congest.Hosting;

/// <summary>Calls an action at intervals on another thread, and never after it has been disposed.</summary>
sealed class Ticker : IDisposable
{
    readonly Timer timer;

    public Ticker(TimeSpan interval, Action<TimeSpan> tick)
    {
        var started = Stopwatch.GetTimestamp();
        timer = new Timer(_ => tick(Stopwatch.GetElapsedTime(started)), null, interval, interval);
    }

    public void Dispose()
    {
        using var idle = new ManualResetEvent(false);
        if (timer.Dispose(idle)) idle.WaitOne();
    }
}
