using Congest.Generator.Analyzers;
using Congest.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Congest.Generator.Loads;

// Reads and writes. The operands of a place, as the i of a[i], are evaluated once, before it is read or written.
sealed partial class Evaluator
{
    IEnumerable<Outcome> EvaluateMember(IOperation member, State state)
    {
        if (member.IsLoopStep("Current")) return TakeItem(member, state);
        if (member.Nullable("HasValue") is { } tested) return HasValue(tested, state);
        if (member.Nullable("Value") is { } wrapped) return Map(Evaluate(wrapped, state), Constants.Unwrap);
        if (member.PortIndex() is not null) return WithValues(member.ChildOperations.Select(Operand), state, PortAt);
        if (NamesSameDestination(member))
            return Map(Evaluate(member.ChildOperations.First(), state), value => value as Destination);
        return EvaluateOperands(member, state).SelectMany(prepared => Read(member, prepared.State));

        static IEnumerable<Outcome> PortAt(IReadOnlyList<Value?> values, State after) =>
            [new(after, values[1] is PortIndex index ? new Destination(IsWatched: index.Sign == 0) : null)];
    }

    // An inbox item's From, or a port's Neighbour, by which a node of the clique can send.
    static bool NamesSameDestination(IOperation member) => member.Target() switch
    {
        IFieldSymbol field => field.ContainingType.IsTupleType && field.Type.IsCongest("Port"),
        IPropertySymbol property => property.Name == "Neighbour" && property.ContainingType.IsCongest("Port"),
        _ => false,
    };

    List<Outcome> Read(IOperation place, State state)
    {
        place = Resolve(place);
        if (VariableOf(place) is { } variable) return [new(state, state[variable])];
        if (place.Target() is not IPropertySymbol property) return [new(state, null)];
        if (Code.Followed(property.GetMethod) is { } getter) return interpreter.Call(getter, [], state, Thrown);
        if (place.IsInherited("Round") && state[interpreter.IsRoundZero] is not null)
            return [new(state, new Number(0))];
        return [new(state, property.Name == "AllIds" && property.IsGenerated() ? Sequence.DistinctPorts : null)];
    }

    IEnumerable<State> Write(IOperation place, Value? value, State state)
    {
        place = Resolve(place);
        if (VariableOf(place) is { } variable) return Store(variable, value, state);
        if (Code.Followed((place.Target() as IPropertySymbol)?.SetMethod) is { } setter)
        {
            Value?[] arguments = setter.Symbol!.Parameters.Length == 1 ? [value] : [];
            return interpreter.Call(setter, arguments, state, Thrown).Select(outcome => outcome.State);
        }

        // To write a part of a struct changes the whole.
        return VariableOf(place.Whole()) is { } whole ? Store(whole, null, state) : [state];
    }

    IEnumerable<State> Store(Variable variable, Value? value, State state)
    {
        // An index starts on one side of the watched port, or at it. Each case is followed by itself.
        Value?[] cases = variable.IndexesPorts && value is not PortIndex ? [.. PortIndex.All] : [value];
        return cases.Select(each => MayThrowIn(state.With(variable, each)));
    }

    IEnumerable<Outcome> Capture(IFlowCaptureOperation capture, State state) => graph.Place(capture.Id) is null
        ? Evaluate(capture.Value, state).Select(outcome =>
            new Outcome(outcome.State.With(graph.Temporary(capture.Id), outcome.Value), null))
        : EvaluateOperands(capture.Value, state);

    IEnumerable<Outcome> Assign(ISimpleAssignmentOperation assignment, State state) =>
        from prepared in EvaluateOperands(assignment.Target, state)
        from source in Evaluate(assignment.Value, prepared.State)
        from after in Write(assignment.Target, source.Value, source.State)
        select new Outcome(after, source.Value is Sequence ? null : source.Value);

    IEnumerable<Outcome> Accumulate(ICompoundAssignmentOperation assignment, State state)
    {
        // Through a temporary, the old value was read before the right side ran, and is no longer to be had.
        var isPlain = assignment is { OperatorMethod: null, Target: not IFlowCaptureReferenceOperation };
        return from prepared in EvaluateOperands(assignment.Target, state)
               from old in Read(assignment.Target, prepared.State)
               from operand in Evaluate(assignment.Value, old.State)
               let value = Constants.Apply(assignment.OperatorKind, old.Value, operand.Value, assignment.Type)
               from after in Write(assignment.Target, isPlain ? value : null, operand.State)
               select new Outcome(after, isPlain ? value : null);
    }

    IEnumerable<Outcome> Step(IIncrementOrDecrementOperation step, State state) =>
        from prepared in EvaluateOperands(step.Target, state)
        from old in Read(step.Target, prepared.State)
        from value in Constants.Stepped(old.Value, step)
        from after in Write(step.Target, value, old.State)
        select new Outcome(after, step.IsPostfix ? old.Value : value);

    IEnumerable<Outcome> Deconstruct(IDeconstructionAssignmentOperation assignment, State state)
    {
        var places = assignment.AssignedPlaces().ToList();
        var source = assignment.Value.Unwrapped();
        var parts = source is ITupleOperation tuple && tuple.Elements.Length == places.Count && IsFlat(assignment)
            ? tuple.Elements.ToList()
            : null;

        IEnumerable<State> prepared = [state];
        foreach (var place in places)
            prepared = [.. prepared.SelectMany(before => EvaluateOperands(place, before)).Select(done => done.State)];
        return prepared.SelectMany(before => WithValues(parts ?? [source], before, WriteAll));

        IEnumerable<Outcome> WriteAll(IReadOnlyList<Value?> values, State evaluated)
        {
            IEnumerable<State> states = [evaluated];
            for (var index = 0; index < places.Count; index++)
            {
                var place = places[index];
                var value = parts is null
                    ? PartOfItem(values[0], place)
                    : Constants.Convert(values[index], parts[index].Type, place.Type);
                states = [.. states.SelectMany(before => Write(place, value, before))];
            }

            return states.Select(after => new Outcome(after, null));
        }

        // Only an inbox's item is both a destination and a tuple, and its port comes last.
        Value? PartOfItem(Value? item, IOperation place) =>
            source.Type is { IsTupleType: true } && place == places[^1] && place.Type.IsCongest("Port")
                ? item as Destination
                : null;
    }

    static bool IsFlat(IDeconstructionAssignmentOperation assignment) =>
        assignment.Target.DescendantsAndSelf().OfType<ITupleOperation>().Count() == 1;

    IOperation Resolve(IOperation place) =>
        place is IFlowCaptureReferenceOperation reference && graph.Place(reference.Id) is { } named
            ? Resolve(named)
            : place;

    Variable? VariableOf(IOperation place) => Resolve(place) switch
    {
        IFlowCaptureReferenceOperation reference => graph.Temporary(reference.Id),
        var named => Code.VariableOf(named),
    };
}
