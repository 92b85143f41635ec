using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Congest.Generator.Analyzers;

/// <summary>Questions about code that several analyzers ask.</summary>
static class Code
{
    static readonly string GeneratedFolder = typeof(ProtocolGenerator).FullName;

    /// <summary>Whether <see cref="ProtocolGenerator"/> wrote a file. The compiler puts its name in the path.</summary>
    public static bool IsGenerated(this SyntaxTree tree) => tree.FilePath.Contains(GeneratedFolder);

    public static bool IsGenerated(this ISymbol symbol) =>
        symbol.Locations is [{ SourceTree: { } tree }] && tree.IsGenerated();

    /// <summary>The member that an operation calls, reads or writes.</summary>
    public static ISymbol? Target(this IOperation operation) => operation switch
    {
        IInvocationOperation call => call.TargetMethod,
        IObjectCreationOperation creation => creation.Constructor,
        IMemberReferenceOperation reference => reference.Member,
        IConversionOperation conversion => conversion.OperatorMethod,
        IUnaryOperation unary => unary.OperatorMethod,
        IBinaryOperation binary => binary.OperatorMethod,
        ICompoundAssignmentOperation assignment => assignment.OperatorMethod,
        IIncrementOrDecrementOperation step => step.OperatorMethod,
        ICollectionExpressionOperation collection => collection.ConstructMethod,
        _ => null,
    };

    /// <summary>The value inside any built-in conversions and delegate creations.</summary>
    public static IOperation Unwrapped(this IOperation value) => value switch
    {
        IConversionOperation { OperatorMethod: null, Operand: var inner }
            when inner is { Type: not null } or IAnonymousFunctionOperation => inner.Unwrapped(),
        IDelegateCreationOperation creation => creation.Target.Unwrapped(),
        _ => value,
    };

    public static bool IsNull(this IOperation value) => value.ConstantValue is { HasValue: true, Value: null };

    /// <summary>Where to point: at a call's name and not at its arguments, which may run over many lines.</summary>
    public static Location Head(this IOperation operation) =>
        (operation.Syntax is InvocationExpressionSyntax call ? call.Expression : operation.Syntax).GetLocation();

    /// <summary>Such as <c>Console.WriteLine</c> or <c>new Random</c>.</summary>
    public static string Title(this ISymbol symbol) => symbol switch
    {
        IMethodSymbol { MethodKind: MethodKind.Constructor } => $"new {symbol.ContainingType.Name}",
        IMethodSymbol { AssociatedSymbol: { } property } => property.Title(),
        IFieldSymbol { AssociatedSymbol: { } property } => property.Title(),
        ITypeSymbol or IMethodSymbol { MethodKind: MethodKind.LocalFunction } => symbol.Name,
        _ => $"{symbol.ContainingType?.Name}.{symbol.Name}",
    };
}
