using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Congest.Generator.Loads;

/// <summary>
/// Evaluates the operations of one block. Of one that it has no rule for, it evaluates the operands in order and
/// knows nothing of the result. That is sound, because a control-flow graph has no branches inside an operation.
/// </summary>
sealed partial class Evaluator(RoutineGraph graph, Interpreter interpreter)
{
    /// <summary>Every state that the block passes through, if the protocol has a <c>try</c> that could care.</summary>
    public StateSet Thrown { get; } = [];

    NodeCode Code => interpreter.Code;

    public State MayThrowIn(State state)
    {
        if (Code.HasTry) Thrown.Add(state);
        return state;
    }

    /// <summary>Evaluates an operation for its effects alone.</summary>
    public IReadOnlyCollection<State> Execute(IOperation operation, IReadOnlyCollection<State> states)
    {
        var after = states.SelectMany(state => Evaluate(operation, state)).Select(outcome => outcome.State).ToList();
        return after.Count <= states.Count ? after : StateSet.Of(after);
    }

    IEnumerable<Outcome> Evaluate(IOperation operation, State state)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        interpreter.CountStep();
        if (operation.ConstantValue.HasValue) return [new(state, Constants.Of(operation))];
        return operation switch
        {
            ILocalReferenceOperation or IParameterReferenceOperation or IFlowCaptureReferenceOperation =>
                Read(operation, state),
            IFieldReferenceOperation or IPropertyReferenceOperation => EvaluateMember(operation, state),
            IFlowCaptureOperation capture => Capture(capture, state),
            ISimpleAssignmentOperation { IsRef: false } assignment => Assign(assignment, state),
            IDeconstructionAssignmentOperation assignment => Deconstruct(assignment, state),
            ICompoundAssignmentOperation assignment => Accumulate(assignment, state),
            IIncrementOrDecrementOperation step => Step(step, state),
            IInvocationOperation call => Invoke(call, state),
            IAwaitOperation wait => Await(wait, state),
            IConversionOperation conversion =>
                Map(Evaluate(conversion.Operand, state), value => Constants.Convert(value, conversion)),
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Not, OperatorMethod: null } negation =>
                Map(Decide(negation.Operand, state), Constants.Not),
            IBinaryOperation binary => EvaluateBinary(binary, state),
            IIsNullOperation test => Map(Decide(test.Operand, state), Constants.IsNull),
            IIsPatternOperation test => Match(test, state),
            _ => Map(EvaluateOperands(operation, state), _ => Constants.OfNew(operation)),
        };
    }

    IEnumerable<Outcome> EvaluateOperands(IOperation operation, State state)
    {
        IReadOnlyCollection<State> states = [state];
        foreach (var operand in operation.ChildOperations) states = Execute(operand, states);
        return states.Select(after => new Outcome(after, null));
    }

    /// <summary>Evaluates operations in order, and gives their values to what comes next.</summary>
    IEnumerable<Outcome> WithValues(
        IEnumerable<IOperation> operands, State state, Func<ImmutableList<Value?>, State, IEnumerable<Outcome>> next)
    {
        List<(ImmutableList<Value?> Values, State State)> paths = [([], state)];
        foreach (var operand in operands)
        {
            paths =
            [
                .. from path in paths
                   from outcome in Evaluate(operand, path.State)
                   select (path.Values.Add(outcome.Value), outcome.State),
            ];
        }

        return paths.SelectMany(path => next(path.Values, path.State));
    }

    static IEnumerable<Outcome> Map(IEnumerable<Outcome> outcomes, Func<Value?, Value?> change) =>
        outcomes.Select(outcome => outcome with { Value = change(outcome.Value) });
}
