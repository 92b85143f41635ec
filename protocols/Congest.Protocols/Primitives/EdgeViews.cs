namespace Congest.Protocols;

/// <summary>What every node can work out about its own edges, or learn about its neighbours in one round.</summary>
static class EdgeViews
{
    public static PerNode<PortSet> AllEdges(this Network network) =>
        network.Ports.Map(static ports => ports.ToSet(_ => true));

    public static PerNode<PortMap<Weight>> EdgeWeights(this Network network) =>
        network.Ports.Map(static ports => ports.ToMap(port => port.Weight));

    public static PerNode<PortMap<TResult>> MapEdges<T, TResult>(
        this PerNode<PortMap<T>> values, [NodeCode] Func<T, TResult> map) =>
        values.Map(map, static (own, map) => own.Ports.ToMap(port => map(own[port])));

    /// <summary>The values, with those on some edges changed.</summary>
    public static PerNode<PortMap<T>> Change<T>(
        this PerNode<PortMap<T>> values, PerNode<PortSet> edges, [NodeCode] Func<T, T> change) =>
        values.Zip(edges, change, static (own, edges, change) =>
            own.Ports.ToMap(port => edges.Contains(port) ? change(own[port]) : own[port]));

    public static PerNode<PortSet> Positive(this PerNode<PortMap<Weight>> weights) =>
        weights.Map(static own => own.Ports.ToSet(port => own[port] > 0));

    public static PerNode<PortSet> Union(this PerNode<PortSet> edges, PerNode<PortSet> others) =>
        edges.Zip(others, static (edges, others) => edges.Union(others));

    public static PerNode<PortSet> Except(this PerNode<PortSet> edges, PerNode<PortSet> others) =>
        edges.Zip(others, static (edges, others) => edges.Except(others));

    /// <summary>Each node's weighted degree, δ(v).</summary>
    public static PerNode<Weight> Total(this PerNode<PortMap<Weight>> weights) =>
        weights.Map(static own =>
        {
            Weight total = 0;
            foreach (var port in own.Ports) total += own[port];
            return total;
        });

    public static PerNode<Weight> Total(this PerNode<PortMap<Weight>> weights, PerNode<PortSet> over) =>
        weights.Zip(over, static (own, edges) => (Weight)own.Ports.In(edges).Sum(port => own[port]));

    /// <summary>The weight of each node's lightest edge among some, if it has any.</summary>
    public static PerNode<Weight?> Least(this PerNode<PortMap<Weight>> weights, PerNode<PortSet> among) =>
        weights.Zip(among, static (own, edges) => own.Ports.In(edges).Min(port => (Weight?)own[port]));

    /// <summary>Each node learns the value of every neighbour.</summary>
    public static PerNode<PortMap<T>> Neighbours<[MaxWidth(6)] T>(this Network network, PerNode<T> values)
        where T : struct, IPayload<T> =>
        Exchange<T>.Run(network, values, network.AllEdges(), Until.Round(1)).Heard;

    /// <summary>Each node learns which of its neighbours have another label.</summary>
    public static PerNode<PortSet> EdgesLeaving(this Network network, PerNode<NodeId> labels) =>
        network.Neighbours(labels).Zip(labels, static (theirs, own) => theirs.Ports.ToSet(port => theirs[port] != own));

    /// <summary>Each node learns which neighbours have it as their parent.</summary>
    public static PerNode<PortSet> Children(this Network network, PerNode<Port?> parents)
    {
        var up = parents.Map(static parent => default(PortSet).With(parent));
        return Exchange<NodeId>.Run(network, network.Ids, up, Until.Round(1)).Senders;
    }
}
