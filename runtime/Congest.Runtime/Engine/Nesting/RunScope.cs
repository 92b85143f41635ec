namespace Congest.Engine;

/// <summary>Whether the nodes know that all which has run in a scope is over.</summary>
enum Ending
{
    Known,

    /// <summary>Only the last step ran by itself, so an ending around the scope can stand in for its own.</summary>
    LeftOpen,

    Unknown,
}

/// <summary>
/// The counts and the observers of one network in a nest: the outermost, a copy, or a graph of clusters. A subgraph
/// shares the scope of its host.
/// </summary>
sealed class RunScope(Simulation simulation, RunScope? parent)
{
    public Simulation Simulation => simulation;

    public RunScope? Parent => parent;

    public CostCounter Costs { get; } = new(simulation.Options);

    public TrafficMonitor Monitor => field ??= new TrafficMonitor(simulation, Costs);

    public Ending Ending { get; set; }

    /// <summary>Whether a step here has ended by quiescence.</summary>
    public bool HasDetector { get; private set; }

    /// <summary>Set once the host has carried this scope's messages. Its values are then the host's.</summary>
    public (string Step, bool IsCharged)? Carried { get; set; }

    public bool IsWithin(RunScope other) => this == other || parent?.IsWithin(other) == true;

    /// <summary>
    /// Refuses to run a step here while another network of the nest has its turn, or once this one's is over.
    /// </summary>
    public void RequireTurn(Until until)
    {
        if (simulation.Scope != this || Carried is not null)
        {
            throw new InvalidOperationException(
                "Inside Together and Contract, run everything on the network that the function is given, and after "
                + "them on the host.");
        }

        if (until.Detector is { Scope: var origin } && !IsWithin(new Provenance(origin, null).Current.Scope))
            throw new ArgumentException("That quiescence belongs to another network.", nameof(until));
    }

    public void NoteRun(Until until, bool isCharged)
    {
        HasDetector |= until.Detector is not null;
        if (Ending != Ending.Known || isCharged != until.IsCharged) Ending = Ending.Unknown;
        else if (!isCharged) Ending = Ending.LeftOpen;
    }
}

/// <summary>Where per-node values were learnt, which says who may use them.</summary>
/// <param name="Scope">The network whose protocol gave them.</param>
/// <param name="UnchargedStep">That protocol, if it ended without the nodes knowing.</param>
sealed record Provenance(RunScope Scope, string? UnchargedStep)
{
    /// <summary>The same, as it stands after all the carrying so far.</summary>
    public Provenance Current => Scope is { Carried: var (step, isCharged), Parent: { } host }
        ? new Provenance(host, isCharged ? null : UnchargedStep ?? step).Current
        : this;

    public static Provenance? Combine(Provenance? one, Provenance? other)
    {
        if (one is null || other is null) return one ?? other;
        (one, other) = (one.Current, other.Current);
        if (!one.Scope.IsWithin(other.Scope) && !other.Scope.IsWithin(one.Scope)) throw OtherCopy();
        var innermost = one.Scope.IsWithin(other.Scope) ? one.Scope : other.Scope;
        return new(innermost, one.UnchargedStep ?? other.UnchargedStep);
    }

    /// <summary>Refuses values that the nodes do not have yet, or do not know that they have.</summary>
    public void RequireUsable()
    {
        var (scope, uncharged) = Current;
        var simulation = scope.Simulation;
        if (!simulation.Scope.IsWithin(scope)) throw simulation.Fail(OtherCopy());
        if (uncharged is null) return;
        throw simulation.Fail(new ModelViolationException(
            $"'{uncharged}' ran by itself, so its nodes do not know when it ended and no later step can use "
            + "its outputs. Run it with 'until:' a deadline, or the quiescence of a BFS tree."));
    }

    static ModelViolationException OtherCopy() => new(
        "One copy uses what another has learnt, but they run at the same time. Use it after Together has returned.");
}
