namespace Congest.Engine;

/// <summary>Checks that all nodes hold the same value, which makes it common knowledge.</summary>
static class Agreement
{
    public static T Require<T>(Simulation simulation, T[] values)
    {
        var transport = simulation.Transport;
        var living = OfLivingNodes(simulation, values);
        if (transport.Any(!AreSame(living))) throw Disagreement(simulation, living);

        var oneFromEachProcess = transport.Gather(living[..Math.Min(1, living.Length)]);
        if (oneFromEachProcess.Length == 0) throw simulation.Fail(new ModelViolationException("All nodes are down."));
        return AreSame(oneFromEachProcess) ? oneFromEachProcess[0] : throw Disagreement(simulation, living);
    }

    static T[] OfLivingNodes<T>(Simulation simulation, T[] values)
    {
        if (simulation.FaultPlan is not { } plan) return values;
        var nodes = simulation.Partitions.SelectMany(partition => partition.Slice.GraphNodes).ToList();
        return [.. values.Where((_, place) => plan.CrashRound(nodes[place]) > simulation.Costs.Rounds)];
    }

    // Each is compared with its neighbour in the array, since tables in one partition compare at once.
    static bool AreSame<T>(T[] values)
    {
        for (var node = 1; node < values.Length; node++)
        {
            if (Difference.Between(values[node - 1], values[node]) is not null) return false;
        }

        return true;
    }

    // All values are gathered, so that the same two nodes are named however they are partitioned.
    static ProtocolException Disagreement<T>(Simulation simulation, T[] living)
    {
        NodeId[] localIds = [.. simulation.Partitions.SelectMany(partition => partition.Slice.Ids)];
        var ids = simulation.Transport.Gather(OfLivingNodes(simulation, localIds));
        var values = simulation.Transport.Gather(living);
        var type = Structure.NameOf(typeof(T));
        var message = $"The nodes do not all hold the same {type}, so it is no common knowledge.";
        for (var node = 1; node < values.Length; node++)
        {
            if (Difference.Between(values[node - 1], values[node]) is not { } found) continue;
            var subject = found.Path == "" ? "It" : $"Its {found.Path.TrimStart('.')}";
            message += $" {subject} is {found.One} at node {ids[node - 1]}, but {found.Other} at node {ids[node]}.";
            break;
        }

        return simulation.Fail(new ModelViolationException($"{message} Broadcast it."));
    }
}
