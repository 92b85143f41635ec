using System.Diagnostics;
using Congest.Reports;

namespace Congest.Hosting.Extensibility;

/// <summary>One run of one algorithm on one graph.</summary>
public sealed class Session
{
    static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    readonly Terminal terminal;
    readonly NetworkOptions settings;
    readonly Network? network;
    long? lastShown;

    internal Session(
        Terminal terminal, GraphInput input, Choice choice, NetworkSettings given, CancellationToken? stop = null)
    {
        this.terminal = terminal;
        Input = input;
        Algorithm = choice.Algorithm;
        Options = choice.Values;
        var (model, knowsNeighbours) = given.ModelOf(Algorithm);
        settings = given.Options with
        {
            Seed = given.Seed,
            Threads = given.ThreadsFor(input.Graph.EdgeCount, Ranks.Cluster is null ? Environment.ProcessorCount : 1),
            Cancellation = stop ?? terminal.WatchForInterrupt(),
            Cluster = Ranks.Cluster,
            Model = model,
            KnowsNeighbours = knowsNeighbours,
            Crashes = given.Crashes.Count == 0
                ? given.Options.Crashes
                : [.. given.Options.Crashes, .. given.Crashes.Select(Find)],
        };
        if (Algorithm.UsesNetwork) network = new Network(input.Graph, settings);
        else if (given.HasFaults)
            throw new AppException($"--loss and --crash do not apply to {Algorithm.Name}, which runs on one machine.");
    }

    /// <summary>The graph.</summary>
    public GraphInput Input { get; }

    /// <summary>The algorithm's options.</summary>
    public OptionValues Options { get; }

    /// <summary>A new network on the graph.</summary>
    public Network Network => network ?? throw new InvalidOperationException($"{Algorithm.Name} uses no network.");

    /// <summary>The page of <c>--report</c>, if there is one to write.</summary>
    public Report? Report { get; internal set; }

    /// <summary>The seed of all random choices.</summary>
    public long Seed => settings.Seed;

    /// <summary>Ctrl-C. The network heeds it already.</summary>
    public CancellationToken Cancellation => settings.Cancellation;

    internal Algorithm Algorithm { get; }

    internal bool IsProfiled { get; init; }

    internal Ranks Ranks => terminal.Ranks;

    /// <summary>Says something once, on standard error and in the result's notes.</summary>
    public void Note(string note)
    {
        lock (Input.Notes)
        {
            if (Input.Notes.Contains(note)) return;
            Input.Notes.Add(note);
        }

        terminal.Note(note);
    }

    /// <summary>Says something on standard error alone, be that a terminal or not.</summary>
    public void Remark(string remark) => terminal.Note(remark);

    /// <summary>The same, unless this command has remarked on the topic, in this run or an earlier one.</summary>
    public void RemarkOnce(string topic, string remark)
    {
        if (terminal.Topics.TryAdd(topic, true)) Remark(remark);
    }

    /// <summary>Rewrites the line of progress, if a person is watching and has had time to read the last.</summary>
    public void ShowProgress(Func<string> line)
    {
        if (!terminal.ErrorIsLive || (lastShown is { } then && Stopwatch.GetElapsedTime(then) < Interval)) return;
        lastShown = Stopwatch.GetTimestamp();
        terminal.Error.Rewrite($"{line()} ({Algorithm.Name})");
    }

    /// <summary>Works something out where the graph is, and gives it to every MPI rank.</summary>
    public long FromGraph(Func<GraphInput, long> compute) => Ranks.FromFirst(() => compute(Input));

    /// <summary>Until it is disposed, keeps the line of progress at the round that the network has reached.</summary>
    public IDisposable? ShowRounds() => !terminal.ErrorIsLive ? null : new Ticker(2 * Interval, elapsed =>
        ShowProgress(() => $"round {Show.Number(Observer.Round(Network))}, {elapsed.TotalSeconds:F0} s"));

    /// <summary>Runs the algorithm. Null on an MPI rank that has only lent a hand.</summary>
    internal Measurement? Measure() => Run()();

    /// <summary>The same, but leaves the description of the result to the function that it returns.</summary>
    internal Func<Measurement?> Run()
    {
        if (IsProfiled) Observer.StartProfile(Network);
        var started = Stopwatch.GetTimestamp();
        using var watch = network is null ? null : Observer.WatchForStuckNode(network, terminal.StuckAfter, RemarkOn);
        try
        {
            var describe = Algorithm.Run(this);
            if (!Ranks.IsFirst) return () => null;
            var elapsed = Stopwatch.GetElapsedTime(started);
            var profile = IsProfiled ? Observer.Profile(Network) : null;
            return () => new(Algorithm, Input, Ranks.Alone(describe), CostWith(profile), elapsed);
        }
        catch (UnreliableNetworkException refusal)
        {
            throw new AppException(refusal.Message);
        }
        finally
        {
            terminal.Error.Clear();
        }
    }

    // The node may only be slow, as one that solves a gathered graph is. So the run goes on.
    void RemarkOn(StuckNode node) => terminal.Warn(
        $"{node}: its code has run for {terminal.StuckAfter.TotalSeconds} s without returning or waiting. "
        + "If that is an endless loop, press Ctrl-C twice.");

    Cost? CostWith(RunProfile? profile) => network is null ? null : Cost.Of(network) with { Profile = profile };

    Crash Find((string Node, long Round) crash) =>
        new((int)FromGraph(_ => new FileValues(this).NodeCalled(crash.Node, NetworkFlags.CrashName)), crash.Round);
}
