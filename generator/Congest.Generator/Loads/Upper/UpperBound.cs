using Congest.Generator.Parsing;

namespace Congest.Generator.Loads;

/// <summary>
/// Finds every send that may overflow an edge, by running the protocol's code on <see cref="State"/>s in the order in
/// which the engine runs it in a round. If it finds none, and the survey no obstacle, no run can overflow.
/// </summary>
/// <remarks>
/// What a handler answers depends on what can arrive, and that on what can be sent. So the search starts from
/// "nothing arrives", and is repeated until nothing grows: a least fixed point.
/// </remarks>
sealed class UpperBound
{
    readonly NodeCode code;
    readonly Interpreter interpreter;
    readonly Dictionary<Receiver, Variable> undelivered;

    UpperBound(NodeCode code)
    {
        this.code = code;
        interpreter = new(code);
        var engine = new Routine(null, null!, null);
        undelivered = code.Protocol.Receivers
            .Where(receiver => code.Followed(receiver.Method) is not null)
            .ToDictionary(receiver => receiver, _ => new Variable(engine) { IsTemporary = true });
    }

    /// <summary>For each send that may not fit, a load that it may make.</summary>
    public static IReadOnlyDictionary<SendSite, Load> Overflows(NodeCode code)
    {
        var bound = new UpperBound(code);
        do
        {
            bound.interpreter.BeginPass();
            bound.interpreter.AfterHandlers = bound.HandlersOfALaterRound();
            bound.RunHook(Known.NodeProgram, bound.HandlersOfRoundZero());
        }
        while (bound.interpreter.NeedsAnotherPass);

        return bound.interpreter.Traffic.Overflows;
    }

    StateSet HandlersOfRoundZero()
    {
        var first = State.Initial
            .With(interpreter.IsRoundZero, Value.True)
            .With(interpreter.InboxRounds, new Number(0))
            .With(interpreter.IsAwake, code.HasHiddenAlarm ? null : Value.False);
        var states = RunHook(Known.OnStart, [first]);
        var awake = states.Where(state => state[interpreter.IsAwake] != Value.False);
        states.AddAll(RunHook(Known.OnRoundEnd, RunHook(Known.OnWake, awake)));
        return states;
    }

    // Nothing is remembered of the fields from earlier rounds, so one round stands for all. Each handler is optional.
    StateSet HandlersOfALaterRound()
    {
        var states = DeliverMessages();
        states.AddAll(RunHook(Known.OnWake, states));
        states.AddAll(RunHook(Known.OnRoundEnd, states));
        return states;
    }

    // The messages come in any order, for as long as there may be any left.
    StateSet DeliverMessages()
    {
        var first = undelivered.Aggregate(State.Initial, (state, tally) =>
            state.With(tally.Value, interpreter.Traffic.Arrivals(tally.Key.Message, rounds: 1)));
        StateSet states = [first];
        while (states.HasUnvisited)
        {
            foreach (var state in states.TakeUnvisited())
                states.AddAll(undelivered.Keys.SelectMany(receiver => Deliver(receiver, state)));
        }

        return StateSet.Of(states.Select(state => state.Forget(undelivered.ContainsValue)));
    }

    IEnumerable<State> Deliver(Receiver receiver, State state)
    {
        var tally = undelivered[receiver];
        var handler = code.Followed(receiver.Method)!;
        return ((Sequence)state[tally]!).Next()
            .SelectMany(next => interpreter.Call(handler, [null, next.Item], state.With(tally, next.Remainder), []))
            .Select(outcome => outcome.State);
    }

    StateSet RunHook(string attribute, IEnumerable<State> states)
    {
        if (code.Followed(code.Protocol.Hook(attribute)) is not { } hook) return StateSet.Of(states);

        // The engine awaits the program, which may be a bare wait. Nothing runs after it, so that changes no load.
        return StateSet.Of(states.SelectMany(state => interpreter.Call(hook, [], state, [])).Select(end => end.State));
    }
}
