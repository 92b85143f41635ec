using System.Runtime.CompilerServices;
using Congest.CompilerServices;
using Congest.Engine;

namespace Congest;

/// <summary>
/// A value at every node. An algorithm can pass it to a protocol, or have each node compute from its own value. It
/// cannot look inside, except at a value that all nodes hold alike.
/// </summary>
public readonly struct PerNode<T>
{
    readonly Simulation? simulation;
    readonly T[]? values;
    readonly T common;

    // The protocol that these values came from, if it ended without the nodes knowing.
    readonly string? unchargedSource;

    internal PerNode(Simulation simulation, T[] values, string? unchargedSource = null) =>
        (this.simulation, this.values, this.unchargedSource, common) = (simulation, values, unchargedSource, default!);

    PerNode(T common) => this.common = Sharing.Require(common);

    internal Simulation? Simulation => simulation;

    internal InputColumn<T> Column => new(values, common);

    /// <summary>The same value at every node. It must be immutable, since the nodes share it.</summary>
    public static implicit operator PerNode<T>(T value) => new(value);

    /// <summary>Each node computes from its own value.</summary>
    public PerNode<TResult> Map<TResult>([NodeCode] Func<T, TResult> map)
    {
        Sharing.RequireStatic(map);
        var column = Column;
        return Derive(simulation, unchargedSource, node => map(column[node]));
    }

    /// <summary>Each node computes from its own value and from common knowledge, which must be immutable.</summary>
    public PerNode<TResult> Map<TCommon, TResult>(TCommon common, [NodeCode] Func<T, TCommon, TResult> map) =>
        Zip(new PerNode<TCommon>(common), map);

    /// <summary>Each node computes from two of its own values.</summary>
    public PerNode<TResult> Zip<TOther, TResult>(PerNode<TOther> other, [NodeCode] Func<T, TOther, TResult> map)
    {
        Sharing.RequireStatic(map);
        var (column, others) = (Column, other.Column);
        return Derive(
            SameNetwork(simulation, other.simulation),
            unchargedSource ?? other.unchargedSource,
            node => map(column[node], others[node]));
    }

    /// <summary>Each node computes from three of its own values.</summary>
    [OverloadResolutionPriority(1)]
    public PerNode<TResult> Zip<TSecond, TThird, TResult>(
        PerNode<TSecond> second, PerNode<TThird> third, [NodeCode] Func<T, TSecond, TThird, TResult> map)
    {
        Sharing.RequireStatic(map);
        var (column, seconds, thirds) = (Column, second.Column, third.Column);
        return Derive(
            SameNetwork(SameNetwork(simulation, second.simulation), third.simulation),
            unchargedSource ?? second.unchargedSource ?? third.unchargedSource,
            node => map(column[node], seconds[node], thirds[node]));
    }

    /// <summary>
    /// Each node computes from two of its own values and from common knowledge, which must be immutable.
    /// </summary>
    public PerNode<TResult> Zip<TOther, TCommon, TResult>(
        PerNode<TOther> other, TCommon common, [NodeCode] Func<T, TOther, TCommon, TResult> map) =>
        Zip(other, new PerNode<TCommon>(common), map);

    /// <summary>
    /// The value that every node holds: common knowledge, on which an algorithm may branch. If the nodes differ, the
    /// network runs nothing more, even if the exception is caught.
    /// </summary>
    /// <exception cref="ModelViolationException">The nodes do not all hold the same value.</exception>
    public T Agreed()
    {
        if (simulation is null) return common;
        RequireCharged();
        return simulation.Agree(values!);
    }

    internal InputColumn<T> OpenAsInput(Simulation target)
    {
        SameNetwork(simulation, target);
        RequireCharged();
        return Column;
    }

    static PerNode<TResult> Derive<TResult>(
        Simulation? simulation, string? unchargedSource, Func<int, TResult> compute) =>
        simulation is null ? new(compute(0)) : new(simulation, simulation.AtEachNode(compute), unchargedSource);

    static Simulation? SameNetwork(Simulation? one, Simulation? other) =>
        one is null || other is null || one == other
            ? one ?? other
            : throw new ArgumentException("These per-node values belong to another network.");

    void RequireCharged()
    {
        if (unchargedSource is null) return;
        throw simulation!.Fail(new ModelViolationException(
            $"'{unchargedSource}' ran by itself, so its nodes do not know when it ended and no later step can use "
            + "its outputs. Run it with 'until:' a deadline, or the quiescence of a BFS tree."));
    }
}
