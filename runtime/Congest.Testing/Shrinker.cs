using Congest.Graphs;

namespace Congest.Testing;

/// <summary>Makes a failing trial simpler, step by step, for as long as it fails in the same way.</summary>
sealed class Shrinker(Action<Trial> check, Func<Graph, bool> isAllowed)
{
    // A count and not a time, so that the same failure always shrinks to the same graph.
    const int MostAttempts = 2000;

    // The share of its limit that an endless run gets while it is shrunk.
    const int EndlessDivisor = 100;

    public Failure Shrink(Failure failure)
    {
        // Each attempt at a stuck node would take the whole wait. Trials go from small to large, so this one is small.
        if (failure.Cause is StuckException) return failure;
        return failure.IsEndless ? ShrinkEndless(failure) : ShrinkFaultsAndGraph(failure);
    }

    // A run that is only long may hit the lower limit too, so the result must still fail under the true one.
    Failure ShrinkEndless(Failure failure)
    {
        var found = failure.Setup;
        var lowerLimit = found.BusyRoundLimit / EndlessDivisor;
        var hasty = found with { Options = found.Options with { BusyRoundLimit = lowerLimit } };
        var shrunk = ShrinkFaultsAndGraph(failure with { Setup = hasty }).Setup;
        if (shrunk == hasty) return failure;
        var options = shrunk.Options with { BusyRoundLimit = found.Options.BusyRoundLimit };
        return (shrunk with { Options = options }).Run(check) is { IsEndless: true } confirmed ? confirmed : failure;
    }

    // Chance strikes on any graph, but a listed loss only on its edge and in its round. So the graph shrinks first.
    Failure ShrinkFaultsAndGraph(Failure failure) => Shrink(
        failure.Setup.Options.Loss > 0 ? Shrink(failure, Simplifications) : failure,
        setup => FaultShrinking.Fewer(setup, check).Select(options => setup with { Options = options })
            .Concat(Simplifications(setup)));

    Failure Shrink(Failure failure, Func<Setup, IEnumerable<Setup>> simplifications)
    {
        var staysConnected = Search.IsConnected(failure.Setup.Graph);
        var attempts = 0;
        while (true)
        {
            var simpler = simplifications(failure.Setup)
                .Where(setup => (!staysConnected || Search.IsConnected(setup.Graph)) && isAllowed(setup.Graph))
                .TakeWhile(_ => attempts++ < MostAttempts)
                .Select(setup => setup.Run(check))
                .FirstOrDefault(found => found?.Kind == failure.Kind);
            if (simpler is null) return failure;
            failure = simpler;
        }
    }

    static IEnumerable<Setup> Simplifications(Setup setup)
    {
        if (setup.Options.ShufflePorts)
            yield return setup with { Options = setup.Options with { ShufflePorts = false } };
        foreach (var graph in SimplerGraphs(setup.Graph)) yield return On(graph, setup);
    }

    // A step keeps either the nodes' indices or their IDs. Node 0 is usually a root, which no crash may move onto.
    static Setup On(Graph graph, Setup setup)
    {
        if (graph.NodeCount == setup.Graph.NodeCount) return setup with { Graph = graph };
        var byId = Enumerable.Range(0, graph.NodeCount).ToDictionary(graph.Id, node => (int?)node);
        var options = setup.Options.Renumbered(node => byId.GetValueOrDefault(setup.Graph.Id(node)));
        var hadCrashAtZero = setup.Options.Crashes.Any(crash => crash.Node == 0);
        Crash[] crashes = [.. options.Crashes.Where(at => at.Node > 0 || hadCrashAtZero)];
        return setup with { Graph = graph, Options = options with { Crashes = crashes } };
    }

    // The largest steps come first.
    static IEnumerable<Graph> SimplerGraphs(Graph graph)
    {
        var (nodes, edges) = (Enumerable.Range(0, graph.NodeCount).ToArray(), graph.Edges.ToArray());
        var ids = Array.ConvertAll(nodes, graph.Id);
        foreach (var dropped in Slices(nodes).Where(slice => slice.Length < nodes.Length))
            yield return Without(dropped, edges, ids);
        foreach (var slice in Slices(edges))
        {
            yield return Build(edges.Except(slice), ids);
            yield return Contracted(slice, edges, ids);
        }

        var heavy = Array.FindAll(edges, edge => edge.Weight > 1);
        foreach (var slice in Slices(heavy)) yield return Reweighted(slice, _ => 1);
        foreach (var slice in Slices(heavy)) yield return Reweighted(slice, weight => weight / 2);
        foreach (var edge in heavy) yield return Reweighted([edge], weight => weight - 1);

        long[] indices = [.. nodes.Select(node => (long)node)];
        var ranks = Array.ConvertAll(ids, id => (long)ids.Count(other => other < id));
        if (!ids.SequenceEqual(indices)) yield return Build(edges, indices);
        if (!ids.SequenceEqual(ranks)) yield return Build(edges, ranks);

        Graph Reweighted(Edge[] chosen, Func<long, long> change) =>
            Build(edges.Except(chosen).Concat(chosen.Select(edge => edge with { Weight = change(edge.Weight) })), ids);
    }

    /// <summary>The whole, then its halves, then their halves, down to single items.</summary>
    public static IEnumerable<T[]> Slices<T>(T[] items)
    {
        for (var size = items.Length; size > 0; size /= 2)
        {
            foreach (var slice in items.Chunk(size).Reverse()) yield return slice;
        }
    }

    // Edges that become parallel keep the lighter weight: their sum could exceed what the test allows.
    static Graph Contracted(Edge[] merged, Edge[] edges, long[] ids)
    {
        int[] nodes = [.. Enumerable.Range(0, ids.Length)], leaders = [.. nodes];
        foreach (var edge in merged)
        {
            var (one, other) = (leaders[edge.From], leaders[edge.To]);
            leaders.AsSpan().Replace(Math.Max(one, other), Math.Min(one, other));
        }

        var moved = edges
            .Select(edge => new Edge(leaders[edge.From], leaders[edge.To], edge.Weight))
            .OrderBy(edge => edge.Weight)
            .DistinctBy(edge => (Math.Min(edge.From, edge.To), Math.Max(edge.From, edge.To)));
        return Without([.. nodes.Except(leaders)], moved, ids);
    }

    static Graph Without(int[] dropped, IEnumerable<Edge> edges, long[] ids)
    {
        int[] kept = [.. Enumerable.Range(0, ids.Length).Except(dropped)];
        var renumbered = edges.Select(
            edge => new Edge(Array.BinarySearch(kept, edge.From), Array.BinarySearch(kept, edge.To), edge.Weight));
        return Build(
            renumbered.Where(edge => edge is { From: >= 0, To: >= 0 }), Array.ConvertAll(kept, node => ids[node]));
    }

    static Graph Build(IEnumerable<Edge> edges, long[] ids) => Graph.FromEdges(ids.Length, edges).WithIds(ids);
}
