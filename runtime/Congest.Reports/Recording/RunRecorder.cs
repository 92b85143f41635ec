namespace Congest.Reports;

/// <summary>What a report learns from watching a network.</summary>
sealed class RunRecorder
{
    readonly Network network;
    readonly ReplayRecorder? messages;
    readonly long roundsMissed;

    public RunRecorder(Network network)
    {
        (this.network, roundsMissed) = (network, Observer.Counts(network).Rounds);
        Observer.CountEdgeLoads(network);
        if (ReplayRecorder.Suits(Observer.Graph(network))) Observer.Listen(network, messages = new ReplayRecorder());
    }

    RunCounts Counts => Observer.Counts(network);

    public long[] Loads() => Observer.EdgeLoads(network);

    public IReadOnlyList<StepCounts> Steps() => Counts.Steps;

    public Replay? Replay() => messages?.ToReplay(Counts.Rounds);

    public Fact[] Facts() =>
    [
        Fact.Of("Rounds", Counts.Rounds),
        Fact.Of("Messages", Counts.Messages),
        Fact.Of("Bits", Counts.Bits),
        new("Peak bits on an edge", FormattableString.Invariant($"{Counts.MaxEdgeBits} of {network.BandwidthBits}")),
    ];

    public IEnumerable<string> Notes()
    {
        if (!Counts.TerminationCharged)
            yield return "A protocol ran by itself, so the rounds leave out the cost of learning that it had ended.";
        if (roundsMissed > 0)
            yield return $"The report began after round {roundsMissed}. Loads and replay leave out what came before.";
        if (messages is null) yield return ReplayRecorder.Limit;
    }
}
