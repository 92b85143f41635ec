namespace Congest.Protocols;

/// <summary>What every node can work out about its own edges. None of it takes a round.</summary>
public static class EdgeValues
{
    /// <summary>All of each node's edges.</summary>
    public static PerNode<PortSet> AllEdges(this Network network) => network.Ports.Map(static ports => ports.ToSet());

    /// <summary>The weight of each edge, at both its ends.</summary>
    public static PerNode<PortMap<Weight>> EdgeWeights(this Network network) =>
        network.Ports.Map(static ports => ports.ToMap(static port => port.Weight));

    /// <summary>A new value for each edge, from its old one.</summary>
    public static PerNode<PortMap<TResult>> MapEdges<T, TResult>(
        this PerNode<PortMap<T>> values, [NodeCode] Func<T, TResult> map) =>
        values.Map(map, static (own, map) => own.Ports.ToMap(port => map(own[port])));

    /// <summary>The values, with those on some edges changed.</summary>
    public static PerNode<PortMap<T>> Change<T>(
        this PerNode<PortMap<T>> values, PerNode<PortSet> edges, [NodeCode] Func<T, T> change) =>
        (values, edges).Map(change, static (own, edges, change) =>
        {
            var changed = new PortMap<T>(own.Ports);
            foreach (var port in own.Ports) changed[port] = own[port];
            foreach (var port in edges) changed[port] = change(own[port]);
            return changed;
        });

    /// <summary>The edges whose values meet a condition.</summary>
    public static PerNode<PortSet> Where<T>(this PerNode<PortMap<T>> values, [NodeCode] Func<T, bool> condition) =>
        values.Map(condition, static (own, holds) => own.Ports.ToSet(port => holds(own[port])));

    /// <summary>The edges that are in either set.</summary>
    public static PerNode<PortSet> Union(this PerNode<PortSet> edges, PerNode<PortSet> others) =>
        edges.Zip(others, static (edges, others) => edges.Union(others));

    /// <summary>The edges that are not among the others.</summary>
    public static PerNode<PortSet> Except(this PerNode<PortSet> edges, PerNode<PortSet> others) =>
        edges.Zip(others, static (edges, others) => edges.Except(others));

    /// <summary>The sum of the weights on each node's edges: its weighted degree, δ(v).</summary>
    public static PerNode<Weight> Total(this PerNode<PortMap<Weight>> weights) =>
        weights.Total(over: weights.Map(static own => own.Ports.ToSet()));

    /// <summary>The sum of the weights on some of each node's edges.</summary>
    public static PerNode<Weight> Total(this PerNode<PortMap<Weight>> weights, PerNode<PortSet> over) =>
        weights.Zip(over, static (own, edges) =>
        {
            Weight total = 0;
            foreach (var port in edges) total += own[port];
            return total;
        });

    /// <summary>Each node's lightest edge among some, if it has any.</summary>
    public static PerNode<WeightedEdge?> Lightest(this Network network, PerNode<PortSet> among) =>
        (network.Ids, among).Map(static (id, edges) => edges.Min(port => (WeightedEdge?)WeightedEdge.At(id, port)));

    /// <summary>The port of an edge at each node that is an end of it, and nothing at the others.</summary>
    public static PerNode<PortSet> PortsOf(this Network network, PerNode<WeightedEdge?> edge) =>
        (network.Ids, network.Ports, edge).Map(static (id, ports, edge) =>
            ports.ToSet(port => WeightedEdge.At(id, port) == edge));

    internal static PerNode<PortSet> Positive(this PerNode<PortMap<Weight>> weights) =>
        weights.Where(static weight => weight > 0);

    /// <summary>The least weight on some of each node's edges, if it has any.</summary>
    internal static PerNode<Weight?> Least(this PerNode<PortMap<Weight>> weights, PerNode<PortSet> among) =>
        weights.Zip(among, static (own, edges) => edges.Min(port => (Weight?)own[port]));
}
