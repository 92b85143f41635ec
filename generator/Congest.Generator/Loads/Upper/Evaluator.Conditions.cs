using Congest.Generator.Analyzers;
using Congest.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Congest.Generator.Loads;

// Conditions and patterns. A latch needs nothing more than these: its test is false once the field has been set.
sealed partial class Evaluator
{
    // Each answer that a state holds may double the number of states.
    const int MostAnswers = 4;

    /// <summary>
    /// Evaluates what is about to be tested. If that is an unknown variable which is tested elsewhere too, each answer
    /// is followed by itself, so that the two tests agree.
    /// </summary>
    public IEnumerable<Outcome> Decide(IOperation operation, State state)
    {
        var outcomes = Evaluate(operation, state);
        if (VariableOf(operation) is not { Tests: > 1, IsVolatile: false, IsYesOrNo: true } variable) return outcomes;
        return outcomes.SelectMany(outcome => outcome.Value is not null || outcome.State.Answers >= MostAnswers
            ? [outcome]
            : Answers(operation.Type!).Select(answer => new Outcome(outcome.State.With(variable, answer), answer)));
    }

    static Value[] Answers(ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_Boolean ? [Value.True, Value.False] : [Value.Null, Value.NotNull];

    IEnumerable<Outcome> HasValue(IOperation nullable, State state) =>
        Map(Decide(nullable, state), value => Constants.Not(Constants.IsNull(value)));

    IEnumerable<Outcome> EvaluateBinary(IBinaryOperation binary, State state)
    {
        if (ComparedWithNull(binary) is { } tested)
        {
            var isNull = Map(Decide(tested, state), Constants.IsNull);
            return binary.OperatorKind == BinaryOperatorKind.Equals ? isNull : Map(isNull, Constants.Not);
        }

        return WithValues([binary.LeftOperand, binary.RightOperand], state, (values, after) =>
        [
            new(after, binary.OperatorMethod is null
                ? Constants.Apply(binary.OperatorKind, values[0], values[1], binary.Type)
                : null),
        ]);
    }

    // A class's own == may say anything of null.
    static IOperation? ComparedWithNull(IBinaryOperation binary)
    {
        if (binary.OperatorKind is not (BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals)) return null;
        if (binary is { OperatorMethod: not null, IsLifted: false }) return null;
        if (Constants.IsNullLiteral(binary.RightOperand)) return binary.LeftOperand.Unwrapped();
        return Constants.IsNullLiteral(binary.LeftOperand) ? binary.RightOperand.Unwrapped() : null;
    }

    IEnumerable<Outcome> Match(IIsPatternOperation test, State state) =>
        Decide(test.Value, state).Select(input =>
            new Outcome(Bind(test.Pattern, input), Constants.Matches(test.Pattern, input.Value)));

    State Bind(IPatternOperation pattern, Outcome input)
    {
        var state = input.State;
        foreach (var part in pattern.DescendantsAndSelf())
        {
            if (part.Declared() is not ILocalSymbol local) continue;
            var isWhole = part == pattern || (part.Parent == pattern && pattern is INegatedPatternOperation);
            var isSameType = local.Type.Is(pattern.InputType) || local.Type.Is(pattern.InputType.NullableValue());
            state = state.With(Code.VariableOf(local), isWhole && isSameType ? Constants.Unwrap(input.Value) : null);
        }

        return MayThrowIn(state);
    }
}
