using System.Text.Json;
using static Congest.Hosting.Extensibility.Show;

namespace Congest.Hosting;

/// <summary>Where a run's time and memory went.</summary>
static class ProfileSummary
{
    /// <summary>A row for each protocol, wherever it ran, the slowest first.</summary>
    public static void Write(Screen screen, RunCounts counts, RunProfile profile)
    {
        var protocols = counts.Steps.GroupBy(step => step.Name.Split(StepCounts.Separator)[^1], (name, steps) => (
            Name: name,
            Usage: Sum(steps.Select(step => profile.Steps.GetValueOrDefault(step.Name))),
            Messages: steps.Sum(step => step.Messages)));
        var rows = protocols.Append((Name: "mappings and outputs", Usage: profile.Between, Messages: 0L))
            .OrderByDescending(row => row.Usage.Time)
            .Append((Name: "total", Usage: Sum([profile.Between, .. profile.Steps.Values]), counts.Messages));
        screen.Table(["Protocol", "Seconds", "Allocated", "For each message"], rows.Select(row => (string[])
        [
            row.Name, $"{row.Usage.Time.TotalSeconds:F3}", $"{row.Usage.AllocatedBytes / 1e6:N1} MB",
            row.Messages == 0 ? "-" : $"{Number((long)row.Usage.Time.TotalNanoseconds / row.Messages)} ns",
        ]));
    }

    public static void WriteUsage(this Utf8JsonWriter json, ResourceUsage usage)
    {
        json.WriteNumber("seconds", Math.Round(usage.Time.TotalSeconds, 6));
        json.WriteNumber("allocatedBytes", usage.AllocatedBytes);
    }

    static ResourceUsage Sum(IEnumerable<ResourceUsage> parts) => parts.Aggregate(default(ResourceUsage),
        (sum, part) => new(sum.Time + part.Time, sum.AllocatedBytes + part.AllocatedBytes));
}
