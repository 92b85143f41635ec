using Congest.Engine;

namespace Congest;

/// <summary>Where per-node values come from, which whatever is computed from them inherits.</summary>
/// <param name="Simulation">Their network, or null for one value at all nodes.</param>
/// <param name="Provenance">Where they were learnt, or null for what the nodes had from the start.</param>
readonly record struct Origin(Simulation? Simulation, Provenance? Provenance)
{
    public static Origin operator +(Origin one, Origin other) =>
        one.Simulation is null || other.Simulation is null || one.Simulation == other.Simulation
            ? new(one.Simulation ?? other.Simulation, Provenance.Combine(one.Provenance, other.Provenance))
            : throw new ArgumentException(
                "These per-node values belong to another network. Clusters take their host's with FromRoots.");

    /// <summary>Has each node compute a value, by a function that calls the author's <paramref name="map"/>.</summary>
    public PerNode<T> Derive<T>(Delegate map, Func<int, T> compute)
    {
        Sharing.RequireStatic(map);
        if (Simulation is not null) return new(Simulation, Simulation.AtEachNode(compute), Provenance);

        // All nodes would compute the same, so one value serves, unless they could talk through it.
        var value = compute(0);
        return Sharing.IsShareable(value) ? PerNode<T>.Everywhere(value) : PerNode<T>.MadeByEachNode(compute);
    }
}
