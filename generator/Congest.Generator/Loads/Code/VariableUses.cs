using Congest.Generator.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Congest.Generator.Loads;

/// <summary>Notes how code uses each variable, which decides what may be remembered of it.</summary>
static class VariableUses
{
    public static void Note(IOperation operation, Routine routine, NodeCode code)
    {
        foreach (var place in operation.AssignedPlaces())
        {
            if (code.VariableOf(place.Whole()) is not { } written) continue;
            routine.Writes.Add(written);
            written.IsStepped |= operation is IIncrementOrDecrementOperation or ICompoundAssignmentOperation;
        }

        if (operation.Declared() is { } declared) routine.Writes.Add(code.VariableOf(declared));
        if (IsAliased(operation) && code.VariableOf(operation.Whole()) is { } aliased) aliased.IsVolatile = true;
        if (operation.PortIndex() is { } index && code.VariableOf(index) is { Owner: not null } counter)
            counter.IndexesPorts = true;
        if (code.VariableOf(operation) is { } variable) NoteTest(operation, variable);
    }

    static bool IsAliased(IOperation operation) =>
        operation.Parent is IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } or IAddressOfOperation
        || operation.Syntax.Ancestors().FirstOrDefault(outer => !IsTransparent(outer)) is RefExpressionSyntax
        || operation.Parent is IDeclarationExpressionOperation { Parent: IArgumentOperation };

    static bool IsTransparent(SyntaxNode syntax) =>
        syntax is ParenthesizedExpressionSyntax || syntax.IsKind(SyntaxKind.SuppressNullableWarningExpression);

    static void NoteTest(IOperation reference, Variable variable)
    {
        if (reference.Parent is ISimpleAssignmentOperation assignment && assignment.Target == reference) return;
        var use = reference.Ancestors().FirstOrDefault(outer =>
            outer is not (IConversionOperation or IIncrementOrDecrementOperation));
        var isComparison = use is IBinaryOperation { Type.SpecialType: SpecialType.System_Boolean };
        var isMatch = use is IIsPatternOperation or ISwitchOperation or ISwitchExpressionOperation;
        var isNullTest = use is ICoalesceAssignmentOperation || use?.Nullable("HasValue") is not null;
        if (isComparison || isMatch || isNullTest || reference.Type?.SpecialType == SpecialType.System_Boolean)
            variable.Tests++;
        variable.HasLimit |= isMatch || (isComparison && use!.ChildOperations.All(MayBeKnown));
    }

    static bool MayBeKnown(IOperation operand) => operand.ConstantValue.HasValue || operand.Unwrapped() switch
    {
        ILocalReferenceOperation or IParameterReferenceOperation or IIncrementOrDecrementOperation => true,
        IFieldReferenceOperation { Field.IsReadOnly: false } => true,
        IBinaryOperation sum => sum.ChildOperations.All(MayBeKnown),
        _ => false,
    };
}
