namespace Congest.Engine;

/// <summary>Runs copies of an algorithm that share a network's edges.</summary>
static class Copies
{
    public static List<T> Run<T>(Network host, int count, Func<Network, int, T> algorithm, Until until)
    {
        var simulation = host.Simulation;
        var carriage = new Carriage(host, nameof(Network.Together));
        carriage.RequirePossible(until);
        if (count == 0) return [];

        var recording = new Recording(simulation.NodeCount, addressOf: static node => node);
        List<RunScope> scopes = [];
        List<T> results = [];
        for (var index = 0; index < count; index++)
        {
            var scope = new RunScope(simulation, host.Scope);
            recording.Copy = index;
            scope.Monitor.Recording = recording;
            scopes.Add(scope);
            results.Add(carriage.RunInner(scope, () => algorithm(new Network(scope, host.Topology), index)));
            scope.Monitor.Recording = null;
        }

        var ending = scopes.Max(scope => scope.Ending);
        if (ending == Ending.Unknown) until = default;
        var rounds = scopes.Max(scope => scope.Costs.Rounds);
        var plan = Plan(host, scopes, carriage, ending == Ending.LeftOpen ? until : default);
        var places = host.Topology.AtEachNode(static (slice, node) => (
            Index: slice.GraphNodes[node],
            Neighbours: slice.PortsOf(node).Select(port => slice.GraphNodeBehind(node, port)).ToArray()));
        carriage.Carry(Create, rounds, until);

        if (ending != Ending.Known && !until.IsCharged) host.Scope.Ending = Ending.Unknown;
        foreach (var scope in scopes) scope.Carried = (nameof(Network.Together), until.IsCharged);
        return results;

        Carrier Create(int place)
        {
            var (node, neighbours) = places[place];
            return new(plan, new(recording.TakeTracksOf(node), recording.ConsumedBy(node)), parent: null, neighbours);
        }
    }

    // Where a copy has left its last ending open, the marks go on until the outer ending stops them.
    static CarrierPlan Plan(Network host, List<RunScope> scopes, Carriage carriage, Until outer)
    {
        var rounds = scopes.Max(scope => scope.Costs.Rounds);
        var detectors = scopes.Count(scope => scope.HasDetector) + (outer.Detector is null ? 0 : 1);
        var frames = new Frames(host.WordBits, scopes.Count, Bandwidth.TerminationBits * detectors);
        if (outer.Detector is { Height: var height }) return new(frames, rounds + 2 * height + 1, carriage.ChunkBits);
        if (outer.Deadline is { } deadline) return new(frames, long.MaxValue, carriage.ChunkBits, deadline);
        return new(frames, rounds, carriage.ChunkBits);
    }
}
