using System.Diagnostics;
using System.Text.Json;

namespace Congest.Benchmarks;

/// <summary>The installed tool, and a folder for the graphs that it generates.</summary>
sealed class Tool(string folder)
{
    public string Program { get; } = Path.Combine(folder, "congest");

    public string PathOf(string file) => Path.Combine(folder, file);

    public string Generate(string family)
    {
        var path = PathOf($"{family.Replace(" ", "", StringComparison.Ordinal)}.txt");
        if (!File.Exists(path)) Run($"generate {family} --seed 1 --output", path);
        return path;
    }

    public Measurement Run(string command, string file, int status = 0) =>
        Measurement.Of([Program, .. command.Split(' '), file], status);

    /// <summary>The seconds of a run that is too short to watch its memory without slowing it.</summary>
    public double Time(string command, string file)
    {
        // This process's own compiler and thread pool must have come to rest.
        Thread.Sleep(TimeSpan.FromSeconds(0.5));
        return Measurement.Of([Program, .. command.Split(' '), file], watchesMemory: false).Seconds;
    }
}

/// <summary>One whole process: its time, the peak memory of the largest tool in it, and what it printed.</summary>
sealed record Measurement(double Seconds, long Megabytes, string Output)
{
    static readonly TimeSpan BetweenLooks = TimeSpan.FromMilliseconds(100);

    public long this[string field] => JsonElement.Parse(Output).GetProperty(field).GetInt64();

    public static Measurement Of(string[] command, int status = 0, bool watchesMemory = true)
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        var (clock, peak) = (Stopwatch.StartNew(), 0L);
        using var process = Process.Start(start)!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        while (!process.WaitForExit(watchesMemory ? BetweenLooks : Timeout.InfiniteTimeSpan))
            peak = Math.Max(peak, PeakBytes());
        return process.ExitCode == status
            ? new Measurement(clock.Elapsed.TotalSeconds, peak >> 20, output.Result)
            : throw new InvalidOperationException($"{string.Join(' ', command)}: {process.ExitCode}\n{errors.Result}");
    }

    public override string ToString() => $"{Seconds:F2} s, {Megabytes} MB";

    // The system keeps the high-water mark, so only growth in the last moments of a process can be missed.
    static long PeakBytes()
    {
        try
        {
            return Process.GetProcessesByName("congest").Select(tool => tool.PeakWorkingSet64).Append(0).Max();
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }
}
