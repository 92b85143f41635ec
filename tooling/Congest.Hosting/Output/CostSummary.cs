using static Congest.Hosting.Extensibility.Show;

namespace Congest.Hosting;

/// <summary>What a network spent, and where its rounds went.</summary>
static class CostSummary
{
    public static void Write(Screen screen, Cost cost)
    {
        var counts = cost.Counts;
        screen.Facts(
            ("Cost",
                $"{Count(counts.Rounds, "round")}, {Count(counts.Messages, "message")}, {Count(counts.Bits, "bit")}"),
            ("Model", counts.ModelName),
            ("Bandwidth", $"{Bandwidth(cost)}; a word is {cost.WordBits} bits"));
        if (counts.Given.Count > 0) screen.Facts(("Given", string.Join(", ", counts.Given)));
        if (counts.Lost > 0 || cost.Crashed > 0)
            screen.Facts(("Faults", $"{Count(counts.Lost, "message")} lost, {Count(cost.Crashed, "node")} crashed"));
        if (!counts.TerminationCharged)
            screen.Facts(("Termination", "not charged: a protocol ran by itself, and its nodes never learned its end"));
        foreach (var step in counts.Steps.Where(step => step.Unfinished is not null))
            screen.Facts(("Unfinished", $"in {step.Name}, {step.Unfinished}"));
        screen.Table(["Step", "Rounds", "Share", "Messages", "Bits"], Rows(counts));
    }

    static string Bandwidth(Cost cost) => cost.HasBandwidth
        ? $"{cost.BandwidthBits} bits an edge each way in a round, of which at most {cost.Counts.MaxEdgeBits} were used"
        : $"no limit, and an edge carried at most {Count(cost.Counts.MaxEdgeBits, "bit")} one way in a round";

    // The outermost steps, each with the steps directly inside it. The JSON has every level.
    static IEnumerable<string[]> Rows(RunCounts counts)
    {
        foreach (var outer in counts.Steps.GroupBy(step => Part(step, 0)))
        {
            yield return Row(outer.Key, outer, counts);
            var inner = outer.GroupBy(step => Part(step, 1)).ToList();
            if (inner.Count < 2 || outer.All(step => Part(step, 2).Length == 0)) continue;
            foreach (var group in inner) yield return Row("  " + group.Key, group, counts);
        }

        yield return Row("total", counts.Steps, counts);
    }

    static string Part(StepCounts step, int depth) =>
        step.Name.Split(StepCounts.Separator).ElementAtOrDefault(depth) ?? "";

    static string[] Row(string name, IEnumerable<StepCounts> steps, RunCounts all)
    {
        var rounds = steps.Sum(step => step.Rounds);
        var messages = steps.Sum(step => step.Messages);
        var bits = steps.Sum(step => step.Bits);
        var percent = 100.0 * rounds / Math.Max(all.Rounds, 1);
        return [name, Number(rounds), $"{percent:F0}%", Number(messages), Number(bits)];
    }
}
