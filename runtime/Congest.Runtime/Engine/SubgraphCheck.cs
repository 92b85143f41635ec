using Congest.CompilerServices;

namespace Congest.Engine;

/// <summary>Checks that both ends of every edge agree on whether it is in a set.</summary>
sealed class SubgraphCheck(PortSet edges) : ProtocolNode
{
    static readonly ProtocolInfo Info = new(
        nameof(Network.RequireSubgraph), words: 1, fillRounds: false, endsRounds: false,
        static (ref reader) => reader.ReadBool());

    public static void Require(Network network, InputColumn<PortSet> edges) =>
        network.Simulation.RunCheck(network.Topology, Info, node => new SubgraphCheck(edges[node]));

    protected internal override void DispatchGeneratedStart()
    {
        var writer = BeginGeneratedMessage();
        writer.WriteBool(true);
        writer.SendAll(edges);
    }

    protected internal override void DispatchGeneratedMessages(in Inbox inbox)
    {
        var reader = inbox.Open();
        while (reader.NextMessage())
        {
            reader.ReadBool();
            if (!edges.Contains(reader.From)) throw OneSided(reader.From);
        }
    }

    ModelViolationException OneSided(Port port) => OwnScheduler.Record(new ModelViolationException(
        $"These edges are no subgraph: node {port.FarEnd} has the edge {port.FarEnd}-{Id} in its set, but node {Id} "
        + "does not. For the edges that either end names, use edges.Union(network.OtherEnds(edges)).",
        new FaultSite(Node: Id, Port: port)));
}
