namespace Congest;

/// <summary>How a <see cref="Network"/> runs. Threads and processes never change a result.</summary>
public sealed record NetworkOptions
{
    /// <summary>The seed of every node's random source.</summary>
    public long Seed { get; init; }

    /// <summary>The number of threads, each of which runs one partition of the nodes.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>
    /// The processes that run the network together, on one thread each. All of them make the same calls. The graph of
    /// the first is the one that is used, so the others may give an empty one.
    /// </summary>
    public ICluster? Cluster { get; init; }

    /// <summary>The bandwidth B is this many words and 16 bits. A protocol with a larger budget is refused.</summary>
    public int Words { get; init; } = 8;

    /// <summary>
    /// A word has at least this many bits, from 8 to 64. Raise it for inputs beyond the graph's own numbers.
    /// </summary>
    public int MinWordBits { get; init; } = Engine.Bandwidth.MinWordBits;

    /// <summary>
    /// The last round in which anything may happen in one protocol. Without it, a protocol is stopped once something
    /// has happened in 100,000 + 20·(n + m) rounds.
    /// </summary>
    public long? RoundLimit { get; init; }

    /// <summary>
    /// The most busy rounds that all protocols together may take, which stops an algorithm that never ends. A round is
    /// busy if a protocol starts in it, a message arrives or a node wakes. Each <c>Agreed()</c> counts as one too.
    /// </summary>
    public long? BusyRoundLimit { get; init; }

    /// <summary>Whether each node's ports stand in a seeded random order, and not in the order of the graph.</summary>
    public bool ShufflePorts { get; init; }

    /// <summary>The strongest model that a protocol may have. Results, traces and reports name it.</summary>
    public Model Model { get; init; }

    /// <summary>False for the model KT0: no protocol or mapping may then read <see cref="Port.Neighbour"/>.</summary>
    public bool KnowsNeighbours { get; init; } = true;

    /// <summary>The probability with which each message is lost. The seed decides which are.</summary>
    public double Loss { get; init; }

    /// <summary>Nodes that stop for good.</summary>
    public IReadOnlyList<Crash> Crashes { get; init; } = [];

    /// <summary>Particular messages that are lost.</summary>
    public IReadOnlyList<Drop> Drops { get; init; } = [];

    /// <summary>Stops the run at the end of a round, with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }
}
