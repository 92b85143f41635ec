using System.Diagnostics;

namespace Congest.Engine;

/// <summary>Divides all time and allocation since it was made among the steps and the gaps between them.</summary>
sealed class Profiler
{
    readonly Dictionary<string, ResourceUsage> steps = [];
    ResourceUsage between;
    long lastAllocated = GC.GetTotalAllocatedBytes(precise: true);
    long lastTimestamp = Stopwatch.GetTimestamp();

    public void BeginStep() => between = WithLatest(between);

    public void EndStep(string path) => steps[path] = WithLatest(steps.GetValueOrDefault(path));

    public RunProfile Read()
    {
        between = WithLatest(between);
        return new RunProfile(new Dictionary<string, ResourceUsage>(steps), between);
    }

    /// <summary>Adds what has been used since the last call.</summary>
    ResourceUsage WithLatest(ResourceUsage earlier)
    {
        var allocated = GC.GetTotalAllocatedBytes(precise: true);
        var timestamp = Stopwatch.GetTimestamp();
        var usage = new ResourceUsage(earlier.Time + Stopwatch.GetElapsedTime(lastTimestamp, timestamp),
            earlier.AllocatedBytes + allocated - lastAllocated);
        lastAllocated = allocated;
        lastTimestamp = timestamp;
        return usage;
    }
}
