using Congest.Graphs;

namespace Congest.Testing;

/// <summary>Runs a check on many graphs, seeds, IDs and orders of ports, and shrinks the first failure.</summary>
public sealed record ProtocolTest
{
    internal static readonly TimeSpan UsualStuckAfter = TimeSpan.FromSeconds(20);

    /// <summary>The families from which graphs are drawn.</summary>
    public IReadOnlyList<Family> Families { get; init; } = Family.Standard;

    /// <summary>The sizes at which each family is drawn.</summary>
    public IReadOnlyList<int> Sizes { get; init; } = [1, 2, 3, 5, 8, 16, 40];

    /// <summary>
    /// The trials for each family and size. All but the first shuffle the nodes, the IDs and the ports.
    /// </summary>
    public int Seeds { get; init; } = 4;

    /// <summary>If above 1, edges get random weights from 1 to this. Otherwise they keep their family's.</summary>
    public long MaxWeight { get; init; } = 1;

    /// <summary>The nodes that crash in each trial. They are drawn at random, and node 0 is never one.</summary>
    public int Crashes { get; init; }

    /// <summary>Each of those crashes in a random round from 0 to this.</summary>
    public int LatestCrash { get; init; } = 8;

    /// <summary>What the protocol assumes of a graph. No other graph is tried, even while shrinking.</summary>
    public Func<Graph, bool> Where { get; init; } = _ => true;

    /// <summary>
    /// The options of each network, such as its model and its loss. Seeds count up from its seed, and each trial sets
    /// the order of ports. Crashes and drops of nodes that a graph does not have are left out. Unless these set a
    /// <see cref="NetworkOptions.BusyRoundLimit"/>, it is 1,000,000 + 100·(n + m).
    /// </summary>
    public NetworkOptions Options { get; init; } = new();

    /// <summary>
    /// A trial fails once one node's code has run for this long without returning or waiting. It is 20 seconds unless
    /// set, and <see cref="Timeout.InfiniteTimeSpan"/> turns it off.
    /// </summary>
    public TimeSpan StuckAfter { get; init; } = UsualStuckAfter;

    /// <summary>
    /// Runs the trials on all cores, for a check that is safe to call from several threads. The failure that is
    /// reported is the same.
    /// </summary>
    public bool InParallel { get; init; }

    /// <summary>Runs a check once, exactly as given. A failure's report ends with such a call.</summary>
    public static void Replay(Graph graph, NetworkOptions options, Action<Trial> check)
    {
        ArgumentNullException.ThrowIfNull(check);
        check(new Trial(graph, options));
    }

    /// <summary>Runs a check in every trial, the smallest first. A check fails by throwing any exception.</summary>
    /// <returns>The number of trials.</returns>
    /// <exception cref="ProtocolTestException">A trial failed.</exception>
    public int Check(Action<Trial> check)
    {
        ArgumentNullException.ThrowIfNull(check);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(MaxWeight);
        ArgumentOutOfRangeException.ThrowIfNegative(Crashes);
        ArgumentOutOfRangeException.ThrowIfNegative(LatestCrash);
        if (StuckAfter != Timeout.InfiniteTimeSpan)
            ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(StuckAfter, TimeSpan.Zero);
        var trials = 0;
        var threads = InParallel ? Environment.ProcessorCount : 1;
        using var runs = new OrderedRuns<(Family Family, Failure? Failure)>(threads, result =>
        {
            trials++;
            if (result.Failure is not { } failure) return;
            throw FailureReport.Of(result.Family, failure, new Shrinker(check, Where).Shrink(failure), check);
        });
        runs.Complete(
            from drawn in Setups()
            where Where(drawn.Setup.Graph)
            select new GraphRun<(Family, Failure?)>(drawn.Setup.Graph, _ => (drawn.Family, drawn.Setup.Run(check))));
        return trials > 0
            ? trials
            : throw new InvalidOperationException("No graph was tried. Widen Families, Sizes, Seeds or Where.");
    }

    IEnumerable<(Family Family, Setup Setup)> Setups() =>
        from size in Sizes.Order()
        from family in Families
        where size >= family.SmallestSize
        from trial in Enumerable.Range(0, Math.Max(0, Seeds))
        select (family, Draw(family, size, Options.Seed + trial, shuffle: trial > 0));

    Setup Draw(Family family, int size, long seed, bool shuffle)
    {
        var graph = family.Draw(size, seed);
        if (MaxWeight > 1) graph = GraphFamilies.WithRandomWeights(graph, 1, MaxWeight, seed);
        if (shuffle) graph = GraphFamilies.WithScatteredIds(GraphFamilies.Shuffled(graph, seed), seed);
        var options = Options with
        {
            Seed = seed,
            ShufflePorts = shuffle,
            Crashes = [.. Options.Crashes, .. DrawCrashes(graph.NodeCount, seed)],
        };
        return new(graph, options.Renumbered(node => node < graph.NodeCount ? node : null)) { StuckAfter = StuckAfter };
    }

    IEnumerable<Crash> DrawCrashes(int nodes, long seed)
    {
        var random = new Random(seed.GetHashCode() ^ nodes << 16);
        return Enumerable.Range(1, nodes - 1).OrderBy(_ => random.Next()).Take(Crashes)
            .Select(node => new Crash(node, random.NextInt64(LatestCrash + 1L)));
    }
}
