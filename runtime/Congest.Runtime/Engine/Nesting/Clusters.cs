using Congest.Graphs;

namespace Congest.Engine;

/// <summary>Runs an algorithm on the graph whose nodes are the trees of a forest.</summary>
static class Clusters
{
    const string Step = nameof(Network.Contract);

    public static PerNode<T> Run<T>(
        Network host, PerNode<Port?> parents, Func<ClusterGraph, PerNode<T>> algorithm, Until until, Count? count)
    {
        var carriage = new Carriage(host, Step);
        carriage.RequirePossible(until);
        RequirePackable(typeof(T), nameof(algorithm));
        var parent = parents.OpenAsInput(host.Simulation);
        var clustering = new Clustering(host, parent);
        var graph = clustering.Graph;
        var inner = InnerNetwork(host, graph, count);
        var recording = Record(inner, graph);

        var clusterGraph = new ClusterGraph(inner, host.Simulation, clustering);
        var results = carriage.RunInner(
            new RunScope(host.Simulation, host.Scope), () => Observer.Read(inner, algorithm(clusterGraph)));
        var scope = inner.Scope;
        scope.Monitor.Recording = null;
        scope.Carried = (Step, until.IsCharged);
        foreach (var fact in scope.Costs.Counts.Given) host.Scope.Costs.NoteGiven(fact);

        // A root that does not know when its algorithm is over cannot know when to tell the result.
        if (scope.Ending != Ending.Known) until = default;
        var frames = new Frames(host.WordBits, copies: 1, scope.HasDetector ? Bandwidth.TerminationBits : 0);
        var plan = new CarrierPlan(frames, scope.Costs.Rounds, carriage.ChunkBits);
        var nodes = carriage.Carry(place => new(plan, ScriptAt(place), parent[place], null), plan.VirtualRounds, until);
        if (scope.Ending != Ending.Known) host.Scope.Ending = Ending.Unknown;

        var learnt = host.Simulation.AtEachNode(place => ValueBits.Unpack<T>(nodes[place].Result!));
        return new(host.Simulation, learnt, new Provenance(host.Scope, until.IsCharged ? null : Step));

        Script? ScriptAt(int place) => clustering.RootedAt(place) is { } cluster
            ? new(recording.TakeTracksOf(cluster), recording.ConsumedBy(cluster), ValueBits.Pack(results[cluster]))
            : null;
    }

    static void RequirePackable(Type result, string parameter)
    {
        if (ValueBits.CanPack(result)) return;
        throw new ArgumentException(
            $"A cluster cannot tell its members a {Structure.NameOf(result)}. Map the result to numbers, truth "
            + "values or a struct of these. A port of a cluster means nothing at a member, so give its Neighbour.",
            parameter);
    }

    static Network InnerNetwork(Network host, Graph graph, Count? count)
    {
        var outer = host.Simulation;
        if (count is { } given && given != graph.NodeCount)
            throw outer.Fail(new ModelViolationException(
                $"{Step} was given 'count: {given}', which is not the number of clusters."));

        var simulation = new Simulation(graph, outer.Options with
        {
            Cluster = null,
            MinWordBits = host.WordBits,
            Seed = (long)SplitMix.Seed(outer.Options.Seed, outer.Runs, -1),
        });
        outer.OfClusters = simulation;
        var topology = count is null ? simulation.Topology.WithBound(host.Topology.NodeCount) : simulation.Topology;
        return new Network(simulation.Scope, topology);
    }

    static Recording Record(Network inner, Graph graph)
    {
        var recording = new Recording(graph.NodeCount, graph.Id);
        foreach (var (one, other, weight) in graph.Edges)
        {
            recording.AddPort(one, other, weight);
            recording.AddPort(other, one, weight);
        }

        inner.Scope.Monitor.Recording = recording;
        return recording;
    }
}
