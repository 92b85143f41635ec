namespace Congest.Generator.Loads;

/// <summary>One way in which an expression or a call may end.</summary>
readonly record struct Outcome(State State, Value? Value);

/// <summary>The analysis has done as much work as it may, and so proves nothing.</summary>
sealed class TooIntricateException : Exception;

/// <summary>
/// Follows calls and waits. It remembers what each routine makes of each state in which it is called.
/// </summary>
sealed class Interpreter(NodeCode code)
{
    const int MostSteps = 400_000;
    const int MostSummaries = 100;

    readonly Dictionary<Routine, RoutineGraph> graphs = [];
    readonly Dictionary<Routine, List<Summary>> summaries = [];
    int steps;
    bool recursionHasGrown;

    public NodeCode Code => code;

    public Traffic Traffic { get; } = new(code);

    /// <summary>The states in which a program may go on after a wait.</summary>
    public StateSet AfterHandlers { get; set; } = [];

    public Variable IsRoundZero { get; } = new(null) { IsTemporary = true };

    /// <summary>Whether the node has asked to be woken in round 0.</summary>
    public Variable IsAwake { get; } = new(null) { IsTemporary = true };

    /// <summary>The most rounds whose messages are in the inbox.</summary>
    public Variable InboxRounds { get; } = new(null) { IsTemporary = true };

    /// <summary>The type of the messages that ended the last wait, and so are all from one round.</summary>
    public Variable AwaitedTag { get; } = new(null) { IsTemporary = true };

    public bool NeedsAnotherPass => Traffic.HasGrown || recursionHasGrown;

    public void BeginPass()
    {
        Traffic.HasGrown = false;
        recursionHasGrown = false;
        foreach (var summary in summaries.Values.SelectMany(list => list)) summary.IsCurrent = false;
    }

    public void CountStep()
    {
        code.Cancellation.ThrowIfCancellationRequested();
        steps++;
        if (steps > MostSteps) throw new TooIntricateException();
    }

    /// <summary>Runs a routine. The states in which it may throw are added to <paramref name="thrown"/>.</summary>
    public List<Outcome> Call(Routine routine, IReadOnlyList<Value?> arguments, State state, StateSet thrown)
    {
        // The callers' locals wait outside, so a recursive call has its own.
        bool IsShared(Variable variable) => variable.Owner is null || routine.IsInside(variable.Owner);
        var callers = state.Forget(IsShared);
        State Leave(State end) => end.Forget(variable => !IsShared(variable)).WithFactsOf(callers);

        var entry = state.Forget(variable => !IsShared(variable));
        foreach (var (parameter, argument) in routine.Symbol!.Parameters.Zip(arguments, (left, right) => (left, right)))
            entry = entry.With(code.VariableOf(parameter), argument);

        var graph = GraphOf(routine);
        var summary = Summarise(graph, entry);
        thrown.AddAll(summary.Thrown.Select(Leave));
        return [.. summary.Returned.Select(end => new Outcome(Leave(end), ResultOf(graph, end)))];
    }

    /// <summary>The ways in which awaiting a task may end. One that is unknown may or may not wait.</summary>
    public IEnumerable<Outcome> Await(Value? task, State state)
    {
        if (task is Finished finished) return [new(state, finished.Result)];
        var wait = task as Wait ?? new Wait(SurelyWaits: false, InboxRounds: null);
        var locals = state
            .Forget(variable => variable.Owner is null)
            .With(InboxRounds, wait.InboxRounds is { } rounds ? new Number(rounds) : null)
            .With(AwaitedTag, wait.EndedBy is { } awaited ? new Number(awaited.Tag) : null);
        var result = wait.Gives is { } exchanged ? Traffic.Arrivals(exchanged, rounds: 1) : null;
        var later = AfterHandlers.Select(handled => new Outcome(handled.WithFactsOf(locals), result));
        return wait.SurelyWaits ? later : later.Append(new(state, null));
    }

    static Value? ResultOf(RoutineGraph graph, State end) =>
        graph.Routine.Symbol!.IsAsync ? new Finished(end[graph.Result]) : end[graph.Result];

    RoutineGraph GraphOf(Routine routine)
    {
        if (!graphs.ContainsKey(routine)) graphs[routine] = new(routine, code);
        return graphs[routine];
    }

    Summary Summarise(RoutineGraph graph, State entry)
    {
        var summary = SummaryFor(graph.Routine, entry);

        // A recursive call gets what is known so far. If that turns out to be too little, there is another pass.
        summary.IsRecursive |= summary.IsRunning;
        if (summary.IsCurrent) return summary;

        summary.IsCurrent = true;
        summary.IsRunning = true;
        var walk = BlockWalk.Through(graph.Root, [summary.Entry], graph, this);
        summary.IsRunning = false;
        var returnsMore = summary.Returned.AddAll(walk.Ended);
        var throwsMore = summary.Thrown.AddAll(walk.Thrown);
        recursionHasGrown |= summary.IsRecursive && (returnsMore || throwsMore);
        return summary;
    }

    Summary SummaryFor(Routine routine, State entry)
    {
        if (!summaries.TryGetValue(routine, out var known)) summaries[routine] = known = [];
        if (known.Count >= MostSummaries && !known.Exists(summary => summary.IsFor(entry)))
            entry = entry.Forget(_ => true);
        if (known.Find(summary => summary.IsFor(entry)) is { } found) return found;
        known.Add(new(entry));
        return known[^1];
    }

    sealed class Summary(State entry)
    {
        public State Entry => entry;

        public StateSet Returned { get; } = [];

        public StateSet Thrown { get; } = [];

        public bool IsCurrent { get; set; }

        public bool IsRunning { get; set; }

        public bool IsRecursive { get; set; }

        public bool IsFor(State state) => entry.Covers(state) && state.Covers(entry);
    }
}
