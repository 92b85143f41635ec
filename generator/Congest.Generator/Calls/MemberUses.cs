using Congest.Generator.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Congest.Generator.Calls;

/// <summary>Finds the members that one operation uses.</summary>
static class MemberUses
{
    /// <summary>What an operation calls, reads or writes, also where the source does not name it.</summary>
    public static IEnumerable<ISymbol> Uses(this IOperation operation) => (operation switch
    {
        IForEachLoopOperation { Syntax: ForEachVariableStatementSyntax loop, SemanticModel: var model } =>
        [
            model.GetForEachStatementInfo(loop).GetEnumeratorMethod,
            .. Deconstructors(model.GetDeconstructionInfo(loop)),
        ],
        IForEachLoopOperation { Syntax: CommonForEachStatementSyntax loop, SemanticModel: var model } =>
            [model.GetForEachStatementInfo(loop).GetEnumeratorMethod],
        IDeconstructionAssignmentOperation { Syntax: AssignmentExpressionSyntax assignment } =>
            Deconstructors(operation.SemanticModel.GetDeconstructionInfo(assignment)),
        IRecursivePatternOperation pattern => [pattern.DeconstructSymbol as IMethodSymbol],
        ICompoundAssignmentOperation assignment =>
            [assignment.OperatorMethod, assignment.InConversion.MethodSymbol, assignment.OutConversion.MethodSymbol],
        ICollectionExpressionOperation { ConstructMethod.MethodKind: MethodKind.Constructor } collection =>
            [collection.ConstructMethod, .. Extensions(collection, "Add")],
        ISpreadOperation spread => Extensions(spread.Operand, "GetEnumerator"),
        _ => [operation.Target()],
    }).OfType<ISymbol>();

    /// <summary>The methods that the use of a member may run: the member itself, or its accessors.</summary>
    public static IEnumerable<IMethodSymbol> Methods(this ISymbol member)
    {
        IMethodSymbol?[] methods = member switch
        {
            IPropertySymbol property => [property.GetMethod, property.SetMethod],
            IEventSymbol handlers => [handlers.AddMethod, handlers.RemoveMethod],
            _ => [member as IMethodSymbol],
        };
        return methods.OfType<IMethodSymbol>().Select(Implementation);
    }

    /// <summary>The declaration of a method that has its body.</summary>
    public static IMethodSymbol Implementation(this IMethodSymbol method) =>
        method.OriginalDefinition.PartialImplementationPart ?? method.OriginalDefinition;

    // A collection expression calls these by name, and its operation does not say which it found.
    static IEnumerable<ISymbol?> Extensions(IOperation value, string name)
    {
        if (value is not { Type: { } type, SemanticModel: { } model } || !type.GetMembers(name).IsEmpty) return [];
        return model.LookupSymbols(value.Syntax.SpanStart, type, name, includeReducedExtensionMethods: true)
            .OfType<IMethodSymbol>()
            .Select(method => method.ReducedFrom ?? method);
    }

    static IEnumerable<ISymbol?> Deconstructors(DeconstructionInfo info) =>
        info.Nested.SelectMany(Deconstructors).Append(info.Method);
}
