namespace Congest;

/// <summary>The time that passed, and the bytes that the whole process allocated meanwhile.</summary>
public readonly struct ResourceUsage(TimeSpan time, long allocatedBytes)
{
    /// <summary>By the clock, with any collection of garbage and any compilation that fell in it.</summary>
    public TimeSpan Time => time;

    /// <summary>On the managed heap, by any thread.</summary>
    public long AllocatedBytes => allocatedBytes;
}

/// <summary>Where a network's time and allocation have gone. Unlike its counts, these differ from run to run.</summary>
public sealed class RunProfile
{
    internal RunProfile(IReadOnlyDictionary<string, ResourceUsage> steps, ResourceUsage between)
    {
        Steps = steps;
        Between = between;
    }

    /// <summary>By <see cref="StepCounts.Name"/>: making the step's nodes, and running its rounds.</summary>
    public IReadOnlyDictionary<string, ResourceUsage> Steps { get; }

    /// <summary>All the rest: mappings, reading outputs, and the code that composes the steps.</summary>
    public ResourceUsage Between { get; }
}
