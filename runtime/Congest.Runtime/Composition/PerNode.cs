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

    // For a mutable value that was computed from constants alone: it has no network yet, so a node makes it on use.
    readonly Func<int, T>? make;

    readonly Provenance? provenance;

    // For one value at all nodes: the size of the network at hand when it was made, or 0. Null in the default.
    readonly int? nodesAtHand;

    internal PerNode(Simulation simulation, T[] values, Provenance? provenance = null)
    {
        this.simulation = simulation;
        this.values = values;
        this.provenance = provenance;
        common = default!;
    }

    PerNode(T common)
    {
        this.common = Sharing.Require(common);
        nodesAtHand = Simulation.NodesAtHand;
    }

    PerNode(Func<int, T> make, int nodesAtHand)
    {
        this.make = make;
        this.nodesAtHand = nodesAtHand;
        common = default!;
    }

    internal Simulation? Simulation => simulation;

    internal Origin Origin => new(simulation, provenance);

    internal InputColumn<T> Column => new(values, common, make, IsGiven);

    internal int NodesAtHand => nodesAtHand > 0 ? nodesAtHand.Value : Simulation.NodesAtHand;

    bool IsGiven =>
        values is not null || make is not null || (nodesAtHand is not null && (common is not null || !IsFunction));

    // A function that is left out of a call to Run arrives as null.
    static bool IsFunction => typeof(T).IsSubclassOf(typeof(Delegate));

    /// <summary>The same value at every node. It must be immutable, since the nodes share it.</summary>
    public static implicit operator PerNode<T>(T value) => new(value);

    /// <summary>Each node computes from its own value.</summary>
    public PerNode<TResult> Map<TResult>([NodeCode] Func<T, TResult> map)
    {
        var column = Column;
        return Origin.Derive(map, node => map(column[node]));
    }

    /// <summary>Each node computes from its own value and from common knowledge, which must be immutable.</summary>
    public PerNode<TResult> Map<TCommon, TResult>(TCommon common, [NodeCode] Func<T, TCommon, TResult> map) =>
        Zip(new PerNode<TCommon>(common), map);

    /// <summary>Each node computes from two of its own values.</summary>
    public PerNode<TResult> Zip<TOther, TResult>(PerNode<TOther> other, [NodeCode] Func<T, TOther, TResult> map) =>
        (this, other).Map(map);

    /// <summary>Each node computes from three of its own values.</summary>
    [OverloadResolutionPriority(1)]
    public PerNode<TResult> Zip<TSecond, TThird, TResult>(
        PerNode<TSecond> second, PerNode<TThird> third, [NodeCode] Func<T, TSecond, TThird, TResult> map) =>
        (this, second, third).Map(map);

    /// <summary>
    /// Each node computes from two of its own values and from common knowledge, which must be immutable.
    /// </summary>
    public PerNode<TResult> Zip<TOther, TCommon, TResult>(
        PerNode<TOther> other, TCommon common, [NodeCode] Func<T, TOther, TCommon, TResult> map) =>
        Zip(other, new PerNode<TCommon>(common), map);

    /// <summary>
    /// The value that every node holds: common knowledge, on which an algorithm may branch. Collections are
    /// compared item by item. If the nodes differ, the network runs nothing more, even if the exception is caught.
    /// </summary>
    /// <exception cref="ModelViolationException">The nodes do not all hold the same value.</exception>
    public T Agreed()
    {
        if (simulation is null) return Column[0];
        provenance?.RequireUsable();
        return simulation.Agree(values!);
    }

    internal static PerNode<T> Everywhere(T value) => new(value);

    internal static PerNode<T> MadeByEachNode(Func<int, T> make) => new(make, Simulation.NodesAtHand);

    internal InputColumn<T> OpenAsInput(Simulation target)
    {
        _ = Origin + new Origin(target, null);
        provenance?.RequireUsable();
        return Column;
    }
}
