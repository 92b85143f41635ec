using Congest.Generator.Analyzers;
using Congest.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Congest.Generator.Loads;

/// <summary>C#'s operators, conversions and patterns, on values that may be unknown.</summary>
static class Constants
{
    // No budget holds this many messages, so a counter that gets further proves nothing.
    const int LargestCount = 1000;

    public static Value? Of(IOperation constant) =>
        constant.IsNull() ? Value.Null : constant.Constant() is { } amount ? new Number(amount) : null;

    /// <summary>What is known of an operation that the evaluator has no other rule for.</summary>
    public static Value? OfNew(IOperation operation) => operation switch
    {
        _ when operation.WrittenLength() is { } length => new Sequence(length, Sequence.Unbounded, CanChange: true),
        IObjectCreationOperation or ICollectionExpressionOperation when operation.Type is { IsReferenceType: true } =>
            Value.NotNull,
        IDefaultValueOperation when operation.Type?.NullableValue() is not null => Value.Null,
        _ => null,
    };

    public static bool IsNullLiteral(IOperation operation) =>
        operation.IsNull()
            || (operation is IConversionOperation { OperatorMethod: null } cast && cast.Operand.IsNull());

    public static Value? Not(Value? truth) => truth is Number known ? Value.Of(known.Amount == 0) : null;

    public static Value? IsNull(Value? value) => value is null ? null : Value.Of(value == Value.Null);

    /// <summary>What is known of the value inside a nullable.</summary>
    public static Value? Unwrap(Value? value) => value == Value.Null || value == Value.NotNull ? null : value;

    public static Value? Convert(Value? value, IConversionOperation conversion)
    {
        if (conversion.OperatorMethod is not { } method)
            return Convert(value, conversion.Operand.Type, conversion.Type);
        var isLifted = conversion.Operand.Type?.NullableValue() is not null;
        return isLifted ? null : Convert(null, method.ReturnType, conversion.Type);
    }

    public static Value? Convert(Value? value, ITypeSymbol? from, ITypeSymbol? to)
    {
        if (to is null) return null;
        if (from is null || from.Is(to)) return value;
        if (from.Is(to.NullableValue())) return value ?? Value.NotNull;
        if (to.Is(from.NullableValue())) return Unwrap(value);
        if (to.NullableValue() is not null && from.IsValueType && from.TypeKind != TypeKind.TypeParameter)
            return from.NullableValue() is null && from.SpecialType != SpecialType.None ? Value.NotNull : null;
        var widens = from.SpecialType == SpecialType.System_Int32 && to.SpecialType == SpecialType.System_Int64;
        return value switch
        {
            Number when widens => value,
            Sequence when to.TypeKind == TypeKind.Interface => value,
            _ => null,
        };
    }

    public static IEnumerable<Value?> Stepped(Value? value, IIncrementOrDecrementOperation step)
    {
        var change = step.Kind == OperationKind.Increment ? 1 : -1;
        if (value is PortIndex index) return index.After(change);
        return [Apply(BinaryOperatorKind.Add, value, new Number(change), step.Type)];
    }

    public static Value? Apply(BinaryOperatorKind kind, Value? left, Value? right, ITypeSymbol? type)
    {
        if (left is not Number { Amount: var one } || right is not Number { Amount: var other }) return null;
        var isExact = type?.SpecialType is SpecialType.System_Int32 or SpecialType.System_Int64
            && IsSmall(one)
            && IsSmall(other);
        return kind switch
        {
            BinaryOperatorKind.Equals => Value.Of(one == other),
            BinaryOperatorKind.NotEquals => Value.Of(one != other),
            BinaryOperatorKind.LessThan => Value.Of(one < other),
            BinaryOperatorKind.LessThanOrEqual => Value.Of(one <= other),
            BinaryOperatorKind.GreaterThan => Value.Of(one > other),
            BinaryOperatorKind.GreaterThanOrEqual => Value.Of(one >= other),
            BinaryOperatorKind.Add when isExact => new Number(one + other),
            BinaryOperatorKind.Subtract when isExact => new Number(one - other),
            BinaryOperatorKind.Multiply when isExact => new Number(one * other),
            _ => null,
        };
    }

    public static Value? Matches(IPatternOperation pattern, Value? input) => pattern switch
    {
        IDiscardPatternOperation or IDeclarationPatternOperation { MatchesNull: true } => Value.True,
        INegatedPatternOperation negated => Not(Matches(negated.Pattern, input)),
        IBinaryPatternOperation both => Combine(
            Matches(both.LeftPattern, input),
            Matches(both.RightPattern, input),
            decisive: Value.Of(both.OperatorKind == BinaryOperatorKind.Or)),
        IConstantPatternOperation constant when IsNullLiteral(constant.Value) => IsNull(input),
        _ when input == Value.Null => Value.False,
        IConstantPatternOperation constant => Apply(BinaryOperatorKind.Equals, input, Of(constant.Value), null),
        IRelationalPatternOperation relation => Apply(relation.OperatorKind, input, Of(relation.Value), null),
        IRecursivePatternOperation { DeconstructionSubpatterns: [], PropertySubpatterns: [] }
            or IDeclarationPatternOperation or ITypePatternOperation when IsNullTest(pattern) => Not(IsNull(input)),
        _ => null,
    };

    static bool IsNullTest(IPatternOperation pattern) =>
        pattern.NarrowedType.Is(pattern.InputType.NullableValue() ?? pattern.InputType);

    static Value? Combine(Value? left, Value? right, Value decisive) =>
        left == decisive || right == decisive ? decisive : left == right ? left : null;

    static bool IsSmall(long amount) => amount is >= -LargestCount and <= LargestCount;
}
