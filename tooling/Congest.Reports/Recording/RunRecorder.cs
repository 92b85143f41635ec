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
        new("Model", Counts.ModelName),
        .. Counts.Given.Count > 0 ? [new Fact("Given", string.Join(", ", Counts.Given))] : Array.Empty<Fact>(),
        Fact.Of("Rounds", Counts.Rounds),
        Fact.Of("Messages", Counts.Messages),
        .. new[] { ("Lost", Counts.Lost), ("Crashed", Observer.Crashed(network).Length) }
            .Where(faults => faults.Item2 > 0).Select(faults => Fact.Of(faults.Item1, faults.Item2)),
        Fact.Of("Bits", Counts.Bits),
        new("Peak bits on an edge", Fact.Grouped(Counts.MaxEdgeBits)
            + (Counts.Model == Model.Local ? "" : $" of {Fact.Grouped(network.BandwidthBits)}")),
    ];

    public IEnumerable<string> Notes()
    {
        if (!Counts.TerminationCharged)
            yield return "A protocol ran by itself, so the rounds leave out the cost of learning that it had ended.";
        foreach (var step in Counts.Steps.Where(step => step.Unfinished is not null))
            yield return $"In {step.Name}, {step.Unfinished}.";
        if (Counts.Model == Model.CongestedClique)
            yield return "The loads are those of the graph's edges, and leave out the clique's other links.";
        if (roundsMissed > 0)
            yield return $"The report began after round {roundsMissed}. Loads and replay leave out what came before.";
        if (messages is null) yield return ReplayRecorder.Limit;
    }
}
