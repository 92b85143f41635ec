namespace Congest.Protocols;

/// <summary>What every node knows about its own edges, and can learn about its neighbours in one round.</summary>
static class EdgeViews
{
    public static PerNode<PortSet> AllEdges(this Network network) => network.Ports.Map(static ports => ports.ToSet(_ => true));

    public static PerNode<PortMap<Weight>> EdgeWeights(this Network network) =>
        network.Ports.Map(static ports => ports.ToMap(port => port.Weight));

    public static PerNode<PortSet> PositiveEdges(this Network network, PerNode<PortMap<Weight>> weights) =>
        network.Ports.Zip(weights, static (ports, weights) => ports.ToSet(port => weights[port] > 0));

    /// <summary>Each node's weighted degree, δ(v), under these weights.</summary>
    public static PerNode<Weight> DegreesUnder(this Network network, PerNode<PortMap<Weight>> weights) =>
        network.Ports.Zip(weights, static (ports, weights) => ports.Total(port => weights[port]));

    /// <summary>Each node learns the value of every neighbour.</summary>
    public static PerNode<PortMap<T>> Neighbours<[MaxWidth(6)] T>(this Network network, PerNode<T> values) where T : struct, IPayload<T> =>
        Exchange<T>.Run(network, values, network.AllEdges(), Until.Round(1)).Heard;

    /// <summary>Each node learns the weight of its edges to neighbours that have another label.</summary>
    public static PerNode<Weight> WeightLeaving(this Network network, PerNode<NodeId> labels, PerNode<PortMap<Weight>> weights) =>
        network.Neighbours(labels)
            .Zip(labels, network.Ports, static (theirs, own, ports) => ports.ToSet(port => theirs[port] != own))
            .Zip(network.Ports, weights, static (leaving, ports, weights) => ports.Total(port => leaving.Contains(port) ? weights[port] : 0));

    public static Weight Total(this PortList ports, Func<Port, Weight> weight)
    {
        Weight total = 0;
        foreach (var port in ports) total += weight(port);
        return total;
    }
}
