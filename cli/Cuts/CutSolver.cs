using Congest.Graphs;
using Congest.Protocols;
using Congest.Sequential;

namespace Congest.Cli;

/// <summary>Runs an algorithm of either kind, shows its progress, and reads its result.</summary>
static class CutSolver
{
    public static Func<IOutcome> Solve(Session session, CutAlgorithm algorithm)
    {
        var options = CutFlags.Read(session.Options);
        if (algorithm.UsesNetwork) return OnNetwork(session, algorithm, options);
        var outcome = OnOneMachine(session, algorithm, options);
        if (session.Options.Get(CutFlags.AllCuts)) outcome = EveryCut.FindOnOneMachine(outcome);
        return () => WithSide(outcome);
    }

    static CutOutcome WithSide(CutOutcome outcome)
    {
        if (outcome.Every?.Cactus.MostEvenSide() is { } mostEven)
            outcome = outcome with { Side = CutSide.Of(outcome.Input.Graph, mostEven) };
        if (outcome.Value == 0 && SmallestComponent(outcome.Session) is { } component)
            outcome = outcome with { Side = component };
        if (!outcome.Algorithm.GivesSide) return outcome with { Side = null };
        if (outcome.Side is { Nodes.Count: > 0 } side && side.Weigh() == outcome.Value) return outcome;
        throw new AppException(
            $"{outcome.Algorithm.Name} broke its guarantee: its side is no cut of the weight that it reports.",
            ExitStatus.Broken);
    }

    static Func<IOutcome> OnNetwork(Session session, CutAlgorithm algorithm, CutOptions options)
    {
        var progress = new CutProgressView(session, algorithm);
        try
        {
            var find = session.Options.Get(CutFlags.AllCuts) ? algorithm.AllOnNetwork! : algorithm.OnNetwork!;
            var result = find(session.Network, options with { Progress = progress.Show });
            var sides = result.Side is { } side ? Observer.Read(side) : null;
            var classes = result.All is { } all ? Observer.Read(all.Classes) : null;
            return () => WithSide(new(session, algorithm, result.Value, result.LowerBound, result.Stop)
            {
                Side = sides is null ? null : CutSide.Of(session.Input.Graph, sides),
                Every = classes is null ? null : EveryCut.FromClasses(session, result, classes),
                IsCertain = result.IsCertain,
                Trees = result.Trees,
                Levels = result.Levels,
                SampleProbability = result.SampleProbability,
                BfsHeight = result.BfsHeight,
            });
        }
        catch (OperationCanceledException)
        {
            session.Note(
                "The network was interrupted before it knew any cut. This one is the lightest node in the file.");
            var lightest = LightestNode(session.Input.Graph);
            return () => WithSide(new(session, algorithm, lightest.Weigh(), 0, CutStop.Cancelled) { Side = lightest });
        }
    }

    static CutOutcome OnOneMachine(Session session, CutAlgorithm algorithm, CutOptions options)
    {
        var progress = new CutProgressView(session, algorithm);
        var isPaper = options.Schedule == Schedule.Paper;
        var cut = algorithm.OnOneMachine!(session.Input.Graph, new SequentialOptions
        {
            Epsilon = options.Epsilon,
            PaperSchedule = isPaper,
            Sample = options.Sample,
            MaxTrees = options.MaxTrees,
            Seed = session.Seed,
            Progress = now =>
                progress.Show(new(now.Trees, now.LowerBound, now.Value, isPaper ? now.PlannedTrees : null)),
        }, session.Cancellation);
        var stop = cut.Stop switch
        {
            SequentialStop.Cancelled => CutStop.Cancelled,
            SequentialStop.TreeLimit => CutStop.MaxTrees,
            _ => CutStop.Done,
        };
        return new(session, algorithm, cut.Value, cut.LowerBound, stop)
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
