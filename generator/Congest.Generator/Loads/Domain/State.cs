namespace Congest.Generator.Loads;

/// <summary>
/// Stands for every moment of a run in which these facts are true, and the watched edge carries at most this load.
/// </summary>
sealed class State
{
    /// <summary>Nothing is known, and nothing has been sent in this round.</summary>
    public static readonly State Initial = new(Load.None, []);

    // A state has a handful of facts, which an array serves better than a dictionary.
    readonly Fact[] facts;

    State(Load load, Fact[] facts) => (Load, this.facts) = (load, facts);

    public Load Load { get; }

    /// <summary>The number of variables that are known to be true, false, null or not null.</summary>
    public int Answers => facts.Count(fact => fact.Value.IsAnswer && !fact.Variable.IsTemporary);

    public Value? this[Variable variable]
    {
        get
        {
            foreach (var fact in facts)
            {
                if (fact.Variable == variable) return fact.Value;
            }

            return null;
        }
    }

    public State With(Load load) => new(load, facts);

    public State With(Variable variable, Value? value)
    {
        var without = this[variable] is null ? this : Forget(other => other == variable);
        return value is null || !variable.Keeps(value) ? without : new(Load, [.. without.facts, new(variable, value)]);
    }

    /// <summary>This state, with the facts of another added.</summary>
    public State WithFactsOf(State other) =>
        other.facts.Aggregate(this, (state, fact) => state.With(fact.Variable, fact.Value));

    public State Forget(Func<Variable, bool> which) => new(Load, Array.FindAll(facts, fact => !which(fact.Variable)));

    /// <summary>Whether this stands for every moment that another stands for.</summary>
    public bool Covers(State other)
    {
        if (facts.Length > other.facts.Length || !Load.Covers(other.Load)) return false;
        foreach (var (variable, value) in facts)
        {
            if (other[variable] is not { } theirs || !value.Covers(theirs)) return false;
        }

        return true;
    }

    /// <summary>A state that covers both.</summary>
    public State Join(State other)
    {
        var joined = Initial.With(Load.Join(other.Load));
        foreach (var (variable, value) in facts)
        {
            if (other[variable] is { } theirs) joined = joined.With(variable, value.Join(theirs));
        }

        return joined;
    }

    /// <summary>Whether the two differ only in one yes-or-no answer, so that their join loses nothing.</summary>
    public bool IsTwinOf(State other)
    {
        if (facts.Length != other.facts.Length || Load.DistanceTo(other.Load) != 0) return false;
        var differences = 0;
        foreach (var (variable, value) in facts)
        {
            var theirs = other[variable];
            if (value.Equals(theirs)) continue;
            if (!variable.IsYesOrNo || !value.IsAnswer || theirs is not { IsAnswer: true }) return false;
            differences++;
        }

        return differences == 1;
    }

    /// <summary>Whether both know the same of ports and collections, on which most proofs rest.</summary>
    public bool AgreesOnPorts(State other) => KnowsPortsOf(other) && other.KnowsPortsOf(this);

    /// <summary>How much a join would lose.</summary>
    public int DistanceTo(State other) =>
        4 * Load.DistanceTo(other.Load) + facts.Count(fact => !fact.Value.Equals(other[fact.Variable]));

    bool KnowsPortsOf(State other) => Array.TrueForAll(other.facts, fact =>
        fact.Value is not (Destination or Sequence or PortIndex) || fact.Value.Equals(this[fact.Variable]));

    readonly record struct Fact(Variable Variable, Value Value);
}
