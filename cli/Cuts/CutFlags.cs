using System.Globalization;
using Congest.Protocols;

namespace Congest.Cli;

/// <summary>The options of the minimum cut algorithms.</summary>
static class CutFlags
{
    public static readonly Option<double?> Epsilon =
        Positive("--epsilon", "E", "Accept an approximation. Without it, an algorithm that can be exact is.");

    public static readonly Option<Schedule> Schedule = Option.Of("--schedule", "certified|paper",
        "Stop once the cut is proven (default), or pack as many trees as the paper's constants say.",
        Protocols.Schedule.Certified, "one of: certified, paper", text => text.ToLowerInvariant() switch
        {
            "certified" => Protocols.Schedule.Certified,
            "paper" => Protocols.Schedule.Paper,
            _ => throw new FormatException(),
        });

    public static readonly Option<bool> Sample =
        Option.Switch("--sample", "With --epsilon: use Karger's sampling from the start.");

    public static readonly Option<long?> MaxTrees = Option.Of<long?>("--max-trees", "N",
        "Stop after N trees, with the best cut so far and its interval.", null, "a whole number of 1 or more",
        text => long.Parse(text, CultureInfo.InvariantCulture) is >= 1 and var trees
            ? trees
            : throw new FormatException());

    public static readonly Option<bool> AllCuts = Option.Switch("--all",
        "Find every minimum cut. The algorithm is then auto, unless it is gather or nagamochi-ibaraki.");

    public static readonly Option<long?> List = Option.Of<long?>("--list", "N",
        $"With --all: how many cuts the JSON lists. Default: {EveryCut.ListedByDefault}.", null,
        "a whole number of 0 or more", text => long.Parse(text, NumberStyles.None, CultureInfo.InvariantCulture));

    public static readonly Option[] All = [Epsilon, Schedule, Sample, MaxTrees];

    public static CutOptions Read(OptionValues values) => new()
    {
        Epsilon = values.Get(Epsilon),
        Schedule = values.Get(Schedule),
        Sample = values.Get(Sample),
        MaxTrees = values.Get(MaxTrees),
    };

    public static Option<double?> Positive(string name, string placeholder, string description) =>
        Option.Of<double?>(name, placeholder, description, null, "a number above 0, such as 0.5", text =>
            double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture) is var value
                && value is > 0 and <= double.MaxValue
                ? value
                : throw new FormatException());
}
