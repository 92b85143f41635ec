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
}

/// <summary>One whole process: its time, the peak memory of it or its largest child, and what it printed.</summary>
sealed record Measurement(double Seconds, long Megabytes, string Output)
{
    static readonly TimeSpan BetweenLooks = TimeSpan.FromMilliseconds(25);

    public long this[string field] => JsonElement.Parse(Output).GetProperty(field).GetInt64();

    public static Measurement Of(string[] command, int status = 0)
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        var (clock, peak) = (Stopwatch.StartNew(), 0L);
        using var process = Process.Start(start)!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        while (!process.WaitForExit(BetweenLooks)) peak = Math.Max(peak, PeakKilobytes($"{process.Id}"));
        return process.ExitCode == status
            ? new Measurement(clock.Elapsed.TotalSeconds, peak / 1024, output.Result)
            : throw new InvalidOperationException($"{string.Join(' ', command)}: {process.ExitCode}\n{errors.Result}");
    }

    public override string ToString() => $"{Seconds:F2} s, {Megabytes} MB";

    // Linux keeps the high-water mark, so only growth in the last moments of a process can be missed.
    static long PeakKilobytes(string id)
    {
        try
        {
            var mark = File.ReadLines($"/proc/{id}/status").FirstOrDefault(line => line is ['V', 'm', 'H', ..]);
            var own = long.TryParse(mark.AsSpan().Trim("VmHW: \tkB"), out var kilobytes) ? kilobytes : 0;
            var children = File.ReadAllText($"/proc/{id}/task/{id}/children");
            return children.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(PeakKilobytes).Append(own).Max();
        }
        catch (IOException)
        {
            return 0;
        }
    }
}
