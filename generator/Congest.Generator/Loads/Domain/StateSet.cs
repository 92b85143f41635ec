using System.Collections;

namespace Congest.Generator.Loads;

/// <summary>
/// The states that can reach one point of the code. None covers another. What the set covers only ever grows, and
/// there are finitely many states, so a search that adds until nothing is new comes to an end.
/// </summary>
sealed class StateSet : IReadOnlyCollection<State>
{
    // Beyond this many, states are joined. That keeps thirty branches in a row from making 2³⁰ of them.
    const int Capacity = 32;

    readonly List<State> states = [];
    readonly HashSet<State> unvisited = [];

    public int Count => states.Count;

    public bool HasUnvisited => unvisited.Count > 0;

    public static StateSet Of(IEnumerable<State> states)
    {
        StateSet set = [];
        set.AddAll(states);
        return set;
    }

    /// <returns>Whether the set now covers more than before.</returns>
    public bool Add(State state)
    {
        if (states.Exists(known => known.Covers(state))) return false;
        states.RemoveAll(state.Covers);
        if (PartnerOf(state) is { } partner) return Add(state.Join(partner));
        states.Add(state);
        unvisited.Add(state);
        return true;
    }

    /// <inheritdoc cref="Add" />
    public bool AddAll(IEnumerable<State> more)
    {
        var grew = false;
        foreach (var state in more) grew |= Add(state);
        return grew;
    }

    /// <summary>The states that were added since the last call.</summary>
    public List<State> TakeUnvisited()
    {
        var taken = states.FindAll(unvisited.Contains);
        unvisited.Clear();
        return taken;
    }

    public IEnumerator<State> GetEnumerator() => states.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    State? PartnerOf(State state)
    {
        if (states.Find(state.IsTwinOf) is { } twin) return twin;
        if (states.Count < Capacity) return null;
        var candidates = states.Count < 4 * Capacity ? states.FindAll(state.AgreesOnPorts) : states;
        return candidates.OrderBy(state.DistanceTo).FirstOrDefault();
    }
}
