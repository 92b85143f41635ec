namespace Congest.Hosting.Extensibility;

/// <summary>One run of one algorithm: what it found, and what that cost.</summary>
public sealed class Measurement
{
    internal Measurement(Algorithm algorithm, GraphInput input, IOutcome outcome, Cost? cost, TimeSpan runTime)
    {
        Algorithm = algorithm;
        Input = input;
        Outcome = outcome;
        Cost = cost;
        RunTime = runTime;
    }

    /// <summary>The graph.</summary>
    public GraphInput Input { get; }

    /// <summary>What was found.</summary>
    public IOutcome Outcome { get; internal set; }

    /// <summary>What the network spent. Null on one machine.</summary>
    public RunCounts? Counts => Cost?.Counts;

    internal Algorithm Algorithm { get; }

    internal Cost? Cost { get; }

    internal TimeSpan RunTime { get; }
}

/// <summary>What a network has spent, and under which bandwidth.</summary>
sealed record Cost(RunCounts Counts, int WordBits, int BandwidthBits, int Crashed)
{
    /// <summary>Null unless it was asked for.</summary>
    public RunProfile? Profile { get; init; }

    public bool HasBandwidth => Counts.Model != Model.Local;

    public static Cost Of(Network network) =>
        new(Observer.Counts(network), network.WordBits, network.BandwidthBits, Observer.Crashed(network).Length);
}
