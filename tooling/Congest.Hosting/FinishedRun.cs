using System.Runtime.CompilerServices;
using Congest.Graphs;

namespace Congest.Hosting;

/// <summary>
/// The observer's view of a run that has ended, for a check, a figure or a bound. Nodes are given by their index in the
/// graph, which is also their ID.
/// </summary>
/// <typeparam name="TResult">What the algorithm returned.</typeparam>
public sealed class FinishedRun<TResult>
{
    readonly Session session;
    readonly TResult result;
    readonly Inputs inputs;
    readonly NodeOutputs outputs;

    internal FinishedRun(Session session, Inputs inputs, TResult result, NodeOutputs outputs)
    {
        this.session = session;
        this.inputs = inputs;
        this.result = result;
        this.outputs = outputs;
    }

    /// <summary>The graph.</summary>
    public Graph Graph => session.Input.Graph;

    /// <summary>The file, with its attributes if the algorithm takes <see cref="Inputs"/>. Null in a sweep.</summary>
    public GraphFile? File => session.Input.File;

    /// <inheritdoc cref="GraphInput.Diameter" />
    public int Diameter => session.Input.Diameter;

    /// <summary>What the network spent.</summary>
    public RunCounts Counts => Observer.Counts(session.Network);

    /// <summary>Kept, since a check may ask for it at every edge.</summary>
    internal object? OnlyOutput { get; set; }

    /// <summary>An option's value.</summary>
    public T Get<T>(Option<T> option) => inputs.Get(option);

    /// <summary>The node that an option names.</summary>
    public int Get(NodeOption option) => inputs.Find(option);

    /// <summary>Every node's value of one member of the result: <c>run.Read(tree => tree.Depth)</c>.</summary>
    public IReadOnlyList<T> Read<T>(Func<TResult, PerNode<T>> member) => outputs.Of(member(result));

    /// <summary>Fails the check unless a condition holds.</summary>
    public void Expect(bool condition, [CallerArgumentExpression(nameof(condition))] string description = "")
    {
        if (!condition) throw Broken($"expected {description}");
    }

    /// <summary>Fails the check unless every node holds the value that a function of its index gives.</summary>
    public void ExpectEach<T>(
        IReadOnlyList<T> actual, Func<int, T> expected, [CallerArgumentExpression(nameof(actual))] string name = "")
    {
        var spelling = new Spelling(session.Input, usesNames: true);
        for (var node = 0; node < Graph.NodeCount; node++)
        {
            if (expected(node) is var wanted && EqualityComparer<T>.Default.Equals(actual[node], wanted)) continue;
            throw Broken($"at node {Graph.Caption(node)}, {name} is {spelling.ForPeople(actual[node])}, " +
                $"but {spelling.ForPeople(wanted)} was expected");
        }
    }

    AppException Broken(string cause) => new($"{session.Algorithm.Name} failed its check: {cause}.", ExitStatus.Broken);
}

/// <summary>For an algorithm that returns one value at each node.</summary>
public static class FinishedRunExtensions
{
    /// <summary>Every node's output.</summary>
    public static IReadOnlyList<T> Outputs<T>(this FinishedRun<PerNode<T>> run) =>
        (IReadOnlyList<T>)(run.OnlyOutput ??= run.Read(result => result));
}
