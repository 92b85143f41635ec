using System.Runtime.CompilerServices;
using Congest.Graphs;

namespace Congest.Testing;

/// <summary>One network on which to run a protocol, and the observer's means of checking it.</summary>
/// <remarks>Nodes are given by their index in the graph. Node 0 always exists, but its ID may be any.</remarks>
public sealed class Trial
{
    readonly Dictionary<int, int?[]> hops = [];

    internal Trial(Graph graph, NetworkOptions options) => (Graph, Network) = (graph, new Network(graph, options));

    /// <summary>The graph.</summary>
    public Graph Graph { get; }

    /// <summary>A fresh network on that graph.</summary>
    public Network Network { get; }

    /// <summary>The most hops between two nodes that are connected.</summary>
    public int Diameter => Enumerable.Range(0, Graph.NodeCount).Max(node => HopsFrom(node).Max() ?? 0);

    /// <summary>The fewest edges on a path between two nodes, or null if there is none.</summary>
    public int? Hops(int from, int to) => HopsFrom(from)[to];

    /// <summary>An input that is true at one node, such as a root.</summary>
    public PerNode<bool> OnlyAt(int node)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(node);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(node, Graph.NodeCount);
        return Observer.Assign(Network, other => other == node);
    }

    /// <summary>
    /// Fails unless each node, if not crashed, holds the value that a function of its index gives. Collections are
    /// compared item by item.
    /// </summary>
    public void ExpectEach<T>(
        PerNode<T> actual, Func<int, T> expected, [CallerArgumentExpression(nameof(actual))] string name = "")
    {
        ArgumentNullException.ThrowIfNull(expected);
        var crashed = Observer.Crashed(Network);
        foreach (var (node, value) in Observer.Read(Network, actual).Index().Where(own => !crashed.Contains(own.Index)))
        {
            if (Difference.Between(value, expected(node)) is not { } found) continue;
            throw new ExpectationException(
                name,
                $"At node {Graph.Label(node)}, {name}{found.Path} is {found.One}, but {found.Other} was expected.");
        }
    }

    /// <summary>
    /// Fails if, in any protocol so far, the program of a node that had not crashed was cut short by a deadline or was
    /// left waiting for a message.
    /// </summary>
    public void ExpectAllReturned()
    {
        var step = Observer.Counts(Network).Steps.FirstOrDefault(step => step.Unfinished is not null);
        if (step?.Unfinished is not { } unfinished) return;
        throw new ExpectationException(
            $"{nameof(ExpectAllReturned)} {step.Name}",
            $"In {step.Name}, {unfinished}, at node {Graph.Label(unfinished.First.Node)}.");
    }

    /// <summary>Fails unless a condition holds.</summary>
    public void Expect(bool condition, [CallerArgumentExpression(nameof(condition))] string description = "")
    {
        if (!condition)
            throw new ExpectationException(description, $"Expected {description}, on {Graph.NodeCount} nodes.");
    }

    /// <summary>Fails if all that has run on the network took more rounds than a bound.</summary>
    public void ExpectRoundsAtMost(long bound, [CallerArgumentExpression(nameof(bound))] string formula = "")
    {
        var rounds = Observer.Counts(Network).Rounds;
        if (rounds > bound)
            throw new ExpectationException(formula, $"It took {rounds} rounds, but {formula} is {bound}.");
    }

    int?[] HopsFrom(int node)
    {
        if (!hops.ContainsKey(node)) hops[node] = Search.Hops(Graph, node);
        return hops[node];
    }
}
