namespace Congest.Protocols;

/// <summary>What every node can learn from its neighbours in one round.</summary>
public static class Neighbourhoods
{
    /// <summary>Each node learns the value of every neighbour.</summary>
    public static PerNode<PortMap<T>> Neighbours<[MaxWidth(6)] T>(this Network network, PerNode<T> values)
        where T : struct =>
        network.Neighbours(values, to: network.AllEdges());

    /// <summary>Each node tells some neighbours its value. A port on which nothing came has null.</summary>
    public static PerNode<PortMap<T?>> Tell<[MaxWidth(6)] T>(
        this Network network, PerNode<T> values, PerNode<PortSet> to)
        where T : struct =>
        Protocols.Tell<T>.Run(network, values, to, Until.Round(1)).Heard;

    /// <summary>
    /// As <see cref="Tell"/>, but a port on which nothing came has the default, which may look like a value: 0 is a
    /// valid ID and weight. Use it only where the default is what silence should mean, as in a sum.
    /// </summary>
    public static PerNode<PortMap<T>> Neighbours<[MaxWidth(6)] T>(
        this Network network, PerNode<T> values, PerNode<PortSet> to)
        where T : struct =>
        Exchange<T>.Run(network, values, to, Until.Round(1)).Heard;

    /// <summary>Each node has a value for each of its edges, and learns those that the other ends have.</summary>
    public static PerNode<PortMap<T>> OtherEnds<[MaxWidth(5)] T>(this Network network, PerNode<PortMap<T>> values)
        where T : struct
    {
        var own = values.Map(static IReadOnlyList<Keyed<T>> (own) =>
            [.. own.Ports.Select(port => new Keyed<T>(port.Index, own[port]))]);
        var heard = TellSome<T>.Run(network, own, Until.Round(1)).Heard;
        return heard.Zip(network.Ports, static (heard, ports) => ports.ToMap(port => heard[port.Index].Value));
    }

    /// <summary>Each node names some of its edges, and learns which the other ends have named.</summary>
    public static PerNode<PortSet> OtherEnds(this Network network, PerNode<PortSet> edges) =>
        Signal.Run(network, edges, Until.Round(1)).Senders;

    /// <summary>Each node learns which of its neighbours have another label.</summary>
    public static PerNode<PortSet> EdgesLeaving(this Network network, PerNode<NodeId> labels) =>
        network.Neighbours(labels).Zip(labels, static (theirs, own) => theirs.Ports.ToSet(port => theirs[port] != own));
}
