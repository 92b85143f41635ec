using Congest.Engine;

namespace Congest;

/// <summary>Where per-node values come from, which whatever is computed from them inherits.</summary>
/// <param name="Simulation">Their network, or null for one value at all nodes.</param>
/// <param name="UnchargedSource">The protocol that they came from, if it ended without the nodes knowing.</param>
readonly record struct Origin(Simulation? Simulation, string? UnchargedSource)
{
    public static Origin operator +(Origin one, Origin other) =>
        one.Simulation is null || other.Simulation is null || one.Simulation == other.Simulation
            ? new(one.Simulation ?? other.Simulation, one.UnchargedSource ?? other.UnchargedSource)
            : throw new ArgumentException("These per-node values belong to another network.");

    /// <summary>Has each node compute a value, by a function that calls the author's <paramref name="map"/>.</summary>
    public PerNode<T> Derive<T>(Delegate map, Func<int, T> compute)
    {
        Sharing.RequireStatic(map);
        if (Simulation is not null) return new(Simulation, Simulation.AtEachNode(compute), UnchargedSource);

        // All nodes would compute the same, so one value serves, unless they could talk through it.
        var value = compute(0);
        return Sharing.IsShareable(value) ? PerNode<T>.Everywhere(value) : PerNode<T>.MadeByEachNode(compute);
    }
}
