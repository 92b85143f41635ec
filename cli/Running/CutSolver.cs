using System.Diagnostics;
using Congest.Graphs;
using Congest.Protocols;
using Congest.Sequential;

namespace Congest.Cli;

/// <summary>Runs an algorithm of either kind, shows its progress, and reads its result.</summary>
static class CutSolver
{
    public static CutOutcome Solve(Session session, Algorithm algorithm, CutOptions options)
    {
        var started = Stopwatch.GetTimestamp();
        CutOutcome outcome;
        using (var progress = new ProgressLine(session, algorithm.Name))
        {
            outcome = algorithm.OnNetwork is null
                ? OnOneMachine(session, algorithm, options, progress)
                : OnNetwork(session, algorithm, options, progress);
        }

        outcome = outcome with { RunTime = Stopwatch.GetElapsedTime(started) };
        if (outcome.Value == 0 && SmallestComponent(session) is { } component)
            outcome = outcome with { Side = component };
        if (!algorithm.GivesSide) return outcome with { Side = null };
        if (outcome.Side is { Nodes.Count: > 0 } side && side.Weigh() == outcome.Value) return outcome;
        throw new ToolException(
            $"{algorithm.Name} broke its guarantee: its side is no cut of the weight that it reports.",
            ExitStatus.Broken);
    }

    /// <summary>Runs an algorithm and collects the sides. Under MPI, every rank does this much.</summary>
    public static (CutResult Result, bool[]? Sides) Run(Network network, Algorithm algorithm, CutOptions options)
    {
        var result = algorithm.OnNetwork!(network, options);
        return (result, result.Side is { } sides ? Observer.Read(sides) : null);
    }

    static CutOutcome OnNetwork(Session session, Algorithm algorithm, CutOptions options, ProgressLine progress)
    {
        var network = session.NewNetwork();
        CutResult result;
        bool[]? sides;
        try
        {
            (result, sides) = Run(network, algorithm, options with { Progress = now => progress.Show(now, network) });
        }
        catch (OperationCanceledException)
        {
            progress.Clear();
            session.Note(
                "The network was interrupted before it knew any cut. This one is the lightest node in the file.");
            var lightest = LightestNode(session.Input.Graph);
            return new(algorithm, options, lightest.Weigh(), 0, CutStop.Cancelled)
            {
                Side = lightest,
                Cost = Cost.Of(network),
            };
        }

        return new(algorithm, options, result.Value, result.LowerBound, result.Stop)
        {
            Side = sides is null ? null : CutSide.Of(session.Input.Graph, sides),
            IsCertain = result.IsCertain,
            Trees = result.Trees,
            Levels = result.Levels,
            SampleProbability = result.SampleProbability,
            BfsHeight = result.BfsHeight,
            Cost = Cost.Of(network),
        };
    }

    static CutOutcome OnOneMachine(Session session, Algorithm algorithm, CutOptions options, ProgressLine progress)
    {
        var isPaper = options.Schedule == Schedule.Paper;
        var cut = algorithm.OnOneMachine!(session.Input.Graph, new SequentialOptions
        {
            Epsilon = options.Epsilon,
            PaperSchedule = isPaper,
            Sample = options.Sample,
            MaxTrees = options.MaxTrees,
            Seed = session.Seed,
            Progress = now =>
                progress.Show(new(now.Trees, now.LowerBound, now.Value, isPaper ? now.PlannedTrees : null), null),
        }, session.Cancellation);
        var stop = cut.Stop switch
        {
            SequentialStop.Cancelled => CutStop.Cancelled,
            SequentialStop.TreeLimit => CutStop.MaxTrees,
            _ => CutStop.Done,
        };
        return new(algorithm, options, cut.Value, cut.LowerBound, stop)
        {
            Side = CutSide.Of(session.Input.Graph, cut.Side),
            IsCertain = cut.IsCertain,
            Trees = cut.Trees,
            Levels = cut.Levels,
            SampleProbability = cut.SampleProbability,
        };
    }

    // The pieces of a network cannot talk to agree on a side, so the observer picks one.
    static CutSide? SmallestComponent(Session session)
    {
        var graph = session.Input.Graph;
        var component = graph.Components();
        var sizes = new int[component.Max() + 1];
        if (sizes.Length == 1) return null;
        foreach (var number in component) sizes[number]++;
        session.Note($"The graph is disconnected, with {sizes.Length} components, so its minimum cut is 0. " +
            $"Use --largest-component to cut the one of {Show.Count(sizes.Max(), "node")}.");
        var smallest = Array.IndexOf(sizes, sizes.Min());
        return CutSide.Of(graph, Array.ConvertAll(component, number => number == smallest));
    }

    static CutSide LightestNode(Graph graph) =>
        CutSide.Of(graph, [Enumerable.Range(0, graph.NodeCount).MinBy(node => graph.Weights(node).ToArray().Sum())]);
}
