using System.Collections.Immutable;

namespace Congest.Hosting;

/// <summary>A node's edges, by their direction in the file. An undirected edge runs both ways.</summary>
public enum Direction
{
    /// <summary>All of them.</summary>
    Any,

    /// <summary>Those that leave the node.</summary>
    Out,

    /// <summary>Those that enter the node.</summary>
    In,
}

/// <summary>
/// What an algorithm is given besides the network: its options, which every node knows, and what the file says of each
/// node and its edges, which that node alone knows. Messages travel both ways along an edge, whatever its direction.
/// </summary>
public sealed class Inputs
{
    readonly Session session;
    readonly FileValues file;

    internal Inputs(Session session) => (this.session, file) = (session, new FileValues(session));

    Network Network => session.Network;

    /// <summary>An option's value.</summary>
    public T Get<T>(Option<T> option) => option.Read(TextOf(option));

    /// <summary>The ID of the node that an option names.</summary>
    public NodeId Get(NodeOption option) => session.FromGraph(_ => Find(option));

    /// <summary>True at the node that an option names.</summary>
    public PerNode<bool> Is(NodeOption option) => Network.Ids.Map(Get(option), static (id, named) => id == named);

    /// <summary>A node attribute, which every node must have.</summary>
    public PerNode<T> Nodes<T>(string attribute) where T : IParsable<T> =>
        Observer.Deal(Network, node => file.OfNode<T>(node, attribute, whereMissing: null));

    /// <summary>A node attribute, which some node must have.</summary>
    public PerNode<T> Nodes<T>(string attribute, T whereMissing) where T : IParsable<T> =>
        Observer.Deal(Network, node => file.OfNode(node, attribute, () => whereMissing));

    /// <summary>An edge attribute or a column, which every edge must have.</summary>
    /// <param name="attribute">Its name.</param>
    /// <param name="direction">The edges that are meant. Other ports get the default value.</param>
    /// <param name="merge">Makes one value of two, where the file repeats an edge. Without it they must agree.</param>
    public PerNode<PortMap<T>> Edges<T>(
        string attribute, Direction direction = Direction.Any, Func<T, T, T>? merge = null)
        where T : IParsable<T> =>
        AtPorts((node, at) => file.OfEdge(node, at, direction, attribute, merge));

    /// <summary>An edge attribute or a column, which some edge must have.</summary>
    /// <param name="attribute">Its name.</param>
    /// <param name="whereMissing">The value of an edge without it, and of a port that is not meant.</param>
    /// <param name="direction">The edges that are meant.</param>
    /// <param name="merge">Makes one value of two, where the file repeats an edge. Without it they must agree.</param>
    public PerNode<PortMap<T>> Edges<T>(
        string attribute, T whereMissing, Direction direction = Direction.Any, Func<T, T, T>? merge = null)
        where T : IParsable<T> =>
        AtPorts((node, at) => file.OfEdge(node, at, direction, attribute, merge, () => whereMissing));

    /// <summary>The ports at which an edge leaves the node, or enters it.</summary>
    public PerNode<PortSet> Ports(Direction direction) =>
        AtPorts((node, at) => file.Runs(node, at, direction)).Map(static runs => runs.Ports.ToSet(port => runs[port]));

    /// <summary>
    /// The weight that the file gives each edge in one direction, and null where none runs that way. A port's own
    /// weight is that of both directions together.
    /// </summary>
    /// <param name="direction">The edges that are meant.</param>
    /// <param name="merge">Makes one weight of two, as <c>Math.Min</c> does. Without it they must agree.</param>
    public PerNode<PortMap<Weight?>> Weights(Direction direction, Func<long, long, long>? merge = null) =>
        AtPorts((node, at) => file.WeightOf(node, at, direction, merge));

    internal int Find(NodeOption option) => TextOf(option) is { } text ? file.NodeCalled(text, option.Name) : 0;

    string? TextOf(Option option) => session.Algorithm.Options.Contains(option)
        ? session.Options.TextOf(option)
        : throw new AppException($"{session.Algorithm.Name} reads {option.Name}, but has not declared it. " +
            "Give Add a last argument such as: algorithm => algorithm.Takes(option).", ExitStatus.Broken);

    // The graph lists a node's neighbours by ascending ID, which need not be the order of its ports.
    PerNode<PortMap<T>> AtPorts<T>(Func<int, int, T> value)
    {
        var dealt = Observer.Deal(Network, node => Enumerable.Range(0, session.Input.Graph.Neighbours(node).Length)
            .Select(at => value(node, at)).ToImmutableArray());
        return Network.Ports.Zip(dealt, static (ports, values) =>
        {
            var map = new PortMap<T>(ports);
            foreach (var (at, port) in ports.OrderBy(port => port.Neighbour.Value).Index()) map[port] = values[at];
            return map;
        });
    }
}
