using System.Diagnostics;
using Congest.Protocols;
using static Congest.Cli.Show;

namespace Congest.Cli;

/// <summary>One line on standard error that rewrites itself while a person is watching, and leaves no trace.</summary>
sealed class ProgressLine(Session session, string algorithm) : IDisposable
{
    // A line that wrapped could not be rewritten.
    const int Widest = 79;
    static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    long? lastShown;
    int width;
    bool hasAnnouncedPlan;

    public void Show(CutProgress now, Network? network)
    {
        session.Report?.Follow(now);
        if (now.PlannedTrees is { } planned && !hasAnnouncedPlan)
        {
            hasAnnouncedPlan = true;
            Clear();
            session.Terminal.Note($"The paper's schedule packs {planned:N0} trees at its first level. " +
                "--max-trees or Ctrl-C stops it sooner.");
        }

        if (!session.Terminal.ErrorIsLive || (lastShown is { } then && Stopwatch.GetElapsedTime(then) < Interval))
            return;
        lastShown = Stopwatch.GetTimestamp();
        var scale = session.Input.Scale;
        var rounds = network is null ? "" : ", " + Count(Observer.Counts(network).Rounds, "round");
        var line = $"{Count(now.Trees, "tree")}{rounds}, {scale.Format(now.LowerBound)} <= minimum cut <= " +
            $"{scale.Format(now.UpperBound)} ({algorithm})";
        line = line[..Math.Min(line.Length, Widest)];
        session.Terminal.Error.Write("\r" + line.PadRight(width));
        width = line.Length;
    }

    public void Clear()
    {
        if (width > 0) session.Terminal.Error.Write($"\r{new string(' ', width)}\r");
        width = 0;
    }

    public void Dispose() => Clear();
}
