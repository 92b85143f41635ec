using Congest.Generator.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Congest.Generator.Loads;

// Sends, waits, loops over collections, and calls to the protocol's own routines.
sealed partial class Evaluator
{
    IEnumerable<Outcome> Invoke(IInvocationOperation call, State state)
    {
        if (call.CanBeLeftOut()) return [new(state, null)];
        if (call.IsLoopStep("MoveNext") && Remainder(call, state) is { Length: 0 }) return [new(state, Value.False)];
        if (call.Nullable("get_HasValue") is { } tested) return HasValue(tested, state);
        if (call is { IsImplicit: true, Arguments: [] } && call.Nullable("GetValueOrDefault") is { } wrapped)
            return Map(Evaluate(wrapped, state), Constants.Unwrap);
        return WithValues(call.ChildOperations.Select(Operand), state, (values, after) =>
            Invoke(new EvaluatedCall(call, values), after));
    }

    static IOperation Operand(IOperation child) => child is IArgumentOperation argument ? argument.Value : child;

    List<Outcome> Invoke(EvaluatedCall call, State state)
    {
        var operation = call.Operation;
        var wait = Waits.Of(call, Code.Protocol, state[interpreter.IsRoundZero] is not null);
        if (Code.SendAt(operation) is { } send)
            return [new(MayUseWatchedEdge(call) ? MayThrowIn(interpreter.Traffic.Send(send, state)) : state, wait)];
        if (Code.Followed(operation.TargetMethod) is { } routine)
            return interpreter.Call(routine, call.InParameterOrder(), state, Thrown);
        if (operation.IsInherited("WakeAt") && call["round"] is not Number { Amount: > 0 })
            return [new(state.With(interpreter.IsAwake, null), null)];
        if (operation.IsInherited("Inbox")) return [new(state, Inbox(operation.TargetMethod.TypeArguments[0], state))];
        return [new(state, wait ?? (Value?)Sequences.Of(call))];
    }

    static bool MayUseWatchedEdge(EvaluatedCall send) =>
        (send["port"] ?? send["id"]) is not Destination { IsWatched: false }
        && send["except"] is not Destination { IsWatched: true };

    Sequence? Inbox(ITypeSymbol type, State state)
    {
        if (Code.Protocol.Message(type) is not { } message) return null;
        var endedTheWait = state[interpreter.AwaitedTag] is Number tag && tag.Amount == message.Tag;
        var rounds = endedTheWait ? 1 : (state[interpreter.InboxRounds] as Number)?.Amount;
        return interpreter.Traffic.Arrivals(message, rounds);
    }

    IEnumerable<Outcome> Await(IAwaitOperation wait, State state) =>
        from task in Evaluate(wait.Operation, state)
        from outcome in interpreter.Await(task.Value, task.State)
        select outcome with { State = MayThrowIn(outcome.State) };

    // A foreach keeps its enumerator in a temporary, and reads Current once in each turn.
    IEnumerable<Outcome> TakeItem(IOperation current, State state)
    {
        if (Remainder(current, state) is not { } items) return [new(state, null)];
        var enumerator = EnumeratorOf(current)!;
        return items.Next().Select(next => new Outcome(state.With(enumerator, next.Remainder), next.Item));
    }

    Sequence? Remainder(IOperation step, State state) =>
        EnumeratorOf(step) is { } enumerator ? state[enumerator] as Sequence : null;

    Variable? EnumeratorOf(IOperation step) =>
        step.ChildOperations.FirstOrDefault() is { } instance ? VariableOf(instance.Unwrapped()) : null;
}
