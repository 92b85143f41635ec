using System.ComponentModel;
using Congest.Engine;

namespace Congest.CompilerServices;

/// <summary>For generated code: one run of a protocol. Bind the inputs, execute, and take the outputs.</summary>
/// <param name="network">Where it runs.</param>
/// <param name="protocol">What runs.</param>
/// <param name="until">How it ends.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ProtocolRun(Network network, ProtocolInfo protocol, Until until)
{
    readonly Simulation simulation = (network ?? throw new ArgumentNullException(nameof(network))).Simulation;
    ProtocolNode[] nodes = [];

    /// <summary>Whether the rounds include what it cost the nodes to know that the protocol had ended.</summary>
    public bool TerminationCharged => until.IsCharged;

    /// <summary>Checks that an input belongs to this network and may be used, and opens it.</summary>
    public InputColumn<T> Input<T>(PerNode<T> input) => input.OpenAsInput(simulation);

    /// <summary>Runs the protocol on nodes made by a function of their place in the input columns.</summary>
    public void Execute(Func<int, ProtocolNode> create) => nodes = simulation.Run(network, protocol, until, create);

    /// <summary>Takes one output from every node.</summary>
    public PerNode<T> Output<T>(Func<ProtocolNode, T> read) => new(
        simulation,
        simulation.AtEachNode(node => read(nodes[node])),
        new Provenance(network.Scope, until.IsCharged ? null : protocol.Name));
}

/// <summary>For generated code: the values of one input.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct InputColumn<T>
{
    readonly T[]? values;
    readonly T common;
    readonly Func<int, T>? make;

    internal InputColumn(T[]? values, T common, Func<int, T>? make, bool isGiven)
    {
        this.values = values;
        this.common = common;
        this.make = make;
        IsGiven = isGiven;
    }

    /// <summary>False if the caller left the input out, so that its initializer stands.</summary>
    public bool IsGiven { get; }

    /// <summary>One node's value.</summary>
    public T this[int node] => values is not null ? values[node] : make is null ? common : make(node);
}
