using System.CommandLine;
using System.Globalization;

namespace Congest.Hosting;

/// <summary>What the command line says of a network. Crashes name their nodes, so they wait for the graph.</summary>
sealed record NetworkSettings(NetworkOptions Options, long Seed, IReadOnlyList<(string Node, long Round)> Crashes)
{
    // A thread with fewer edges than this spends its gain on waiting for the others at the end of each round.
    const int EdgesPerThread = 250_000;
    const int MostThreadsUnasked = 8;

    /// <summary>Whether the user or the application has said how many threads to use.</summary>
    public bool HasThreads { get; init; }

    public int ThreadsFor(long edges, int cores) => HasThreads
        ? Options.Threads
        : (int)Math.Clamp(edges / EdgesPerThread, 1, Math.Min(cores, MostThreadsUnasked));

    public NetworkSettings OnOneThread() => this with { Options = Options with { Threads = 1 }, HasThreads = true };

    public bool HasFaults => Options.Loss > 0 || Options.Crashes.Count + Options.Drops.Count + Crashes.Count > 0;

    public (Model Model, bool KnowsNeighbours) ModelOf(Algorithm algorithm) =>
        (algorithm as AddedAlgorithm)?.Model ?? (Options.Model, Options.KnowsNeighbours);

    /// <summary>What a table must add if its runs are not all of the usual model, or not reliable.</summary>
    public IEnumerable<Column> Columns(IEnumerable<Algorithm> chosen)
    {
        if (HasFaults) yield return new("lost", run => $"{run.Counts?.Lost}");
        if (chosen.Any(algorithm => ModelOf(algorithm) != (Model.Congest, true)))
            yield return new("model", run => run.Counts?.ModelName.Replace(",", "") ?? "");
    }
}

/// <summary>The options of every command that runs a network, and the way from them to its settings.</summary>
sealed class NetworkFlags
{
    public const string CrashName = "--crash";
    const int MostThreads = 256;

    readonly CongestApp app;
    readonly Flag threads, loss;
    readonly Flag crash = new System.CommandLine.Option<string[]>(CrashName)
    {
        HelpName = "LABEL@ROUND",
        Description = "Stop a node from that round on. Repeat it for more nodes.",
    };

    public NetworkFlags(Command command, CongestApp app)
    {
        this.app = app;
        threads = command.Takes(
            "--threads", "N", "Threads for the network. Default: by its size. The result never depends on them.");
        loss = command.Takes("--loss", "P", "Lose each message with this probability.");
        command.Add(crash);
    }

    public static Flag AddSeed(Command command) =>
        command.Takes("--seed", "N", "The seed of all random choices. Default: 0.");

    public NetworkSettings Read(ParseResult parsed, long seed) => new(
        app.Network with
        {
            Threads = (int)(parsed.Whole(threads, 1, MostThreads) ?? app.Network.Threads),
            Loss = parsed.Text(loss) is { } text ? Probability(text) : app.Network.Loss,
        },
        seed,
        [.. parsed.GetResult(crash)?.Tokens.Select(token => NodeAndRound(token.Value)) ?? []])
    {
        HasThreads = parsed.Text(threads) is not null || app.Network.Threads > 1,
    };

    static double Probability(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && value is >= 0 and <= 1
            ? value
            : throw new AppException($"--loss needs a probability from 0 to 1, such as 0.1, not \"{text}\".");

    // A label may hold an @ itself.
    static (string, long) NodeAndRound(string text) =>
        text.LastIndexOf('@') is > 0 and var at
        && long.TryParse(text.AsSpan(at + 1), NumberStyles.None, CultureInfo.InvariantCulture, out var round)
            ? (text[..at], round)
            : throw new AppException($"{CrashName} needs a node and a round, such as Paris@3, not \"{text}\".");
}
