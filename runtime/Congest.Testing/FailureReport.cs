using Congest.Graphs;
using static System.FormattableString;

namespace Congest.Testing;

/// <summary>Tells an author what failed, what the nodes sent, and how to see it again.</summary>
static class FailureReport
{
    public static ProtocolTestException Of(Family family, Failure found, Failure shrunk, Action<Trial> check)
    {
        var (graph, options) = shrunk.Setup;
        if (shrunk.IsEndless) options = options with { BusyRoundLimit = shrunk.Setup.BusyRoundLimit };
        var story = shrunk.Cause is StuckException ? "It was not shrunk, or run again." : RunAgain(shrunk, check);
        var edges = graph.Edges.Select(edge =>
            $"{graph.Label(edge.From)}-{graph.Label(edge.To)}{(edge.Weight == 1 ? "" : Weight(edge))}");
        var report = Invariant($"""
            {shrunk.Cause.Message}

            Found on '{family.Name}' with {Size(found.Setup.Graph)}, seed {options.Seed}. Shrunk to {Size(graph)}.
            Edges: {string.Join(", ", edges.DefaultIfEmpty("none"))}{Faults(graph, options)}

            {story}

            To run it again:
            ProtocolTest.Replay(
                {Code(graph)},
                {Code(options)},
                check);
            """);
        return new ProtocolTestException(report, shrunk);
    }

    static string RunAgain(Failure failure, Action<Trial> check)
    {
        var trial = failure.Setup.NewTrial();
        var transcript = Transcript.Record(trial.Network);
        if (failure.Setup.Run(check, trial) is null)
            return "The same trial passed when it was run again, so the check depends on something outside it.";
        var unfinished = StepTable.Unfinished(Observer.Counts(trial.Network));
        return string.Concat(unfinished.Select(sentence => sentence + "\n\n")) + transcript;
    }

    static string Faults(Graph graph, NetworkOptions options) => string.Concat(options.Crashes
        .Select(crash => Invariant($"\nFault: node {graph.Label(crash.Node)} crashes in round {crash.Round}"))
        .Concat(options.Drops.Select(drop => Invariant(
            $"\nFault: a message {graph.Label(drop.From)} -> {graph.Label(drop.To)} is lost in round {drop.Round}"))));

    static string Weight(Edge edge) => Invariant($" ({edge.Weight})");

    static string Size(Graph graph) => Invariant($"n = {graph.NodeCount}, m = {graph.EdgeCount}");

    static string Code(Graph graph)
    {
        var edges = graph.Edges.Select(edge => Invariant($"new({edge.From}, {edge.To}, {edge.Weight})"));
        var ids = Enumerable.Range(0, graph.NodeCount).Select(graph.Id);
        return Invariant(
            $"Graph.FromEdges({graph.NodeCount}, [{string.Join(", ", edges)}]).WithIds([{string.Join(", ", ids)}])");
    }

    static string Code(NetworkOptions options)
    {
        var usual = new NetworkOptions();
        string?[] settings =
        [
            Invariant($"Seed = {options.Seed}"),
            options.ShufflePorts ? "ShufflePorts = true" : null,
            options.Words == usual.Words ? null : Invariant($"Words = {options.Words}"),
            options.MinWordBits == usual.MinWordBits ? null : Invariant($"MinWordBits = {options.MinWordBits}"),
            options.Model == usual.Model ? null : $"Model = Model.{options.Model}",
            options.KnowsNeighbours ? null : "KnowsNeighbours = false",
            options.Loss == 0 ? null : Invariant($"Loss = {options.Loss}"),
            List("Crashes", options.Crashes, crash => $"new({crash.Node}, {crash.Round})"),
            List("Drops", options.Drops, drop => $"new({drop.From}, {drop.To}, {drop.Round}, {drop.Position})"),
            options.RoundLimit is null ? null : Invariant($"RoundLimit = {options.RoundLimit}"),
            options.BusyRoundLimit is null ? null : Invariant($"BusyRoundLimit = {options.BusyRoundLimit}"),
        ];
        return $"new NetworkOptions {{ {string.Join(", ", settings.OfType<string>())} }}";
    }

    static string? List<T>(string name, IReadOnlyList<T> items, Func<T, FormattableString> code) =>
        items.Count == 0 ? null : $"{name} = [{string.Join(", ", items.Select(code).Select(Invariant))}]";
}
