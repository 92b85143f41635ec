using Congest.Generator.Diagnostics;
using Congest.Generator.Model;
using Congest.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Congest.Generator.Analyzers;

/// <summary>Holds each type argument to its parameter's <c>[MaxWidth]</c>, on which generic budgets rest.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class TypeArgumentAnalyzer() : CongestAnalyzer(Rules.TooWide, Rules.Unbounded, Rules.BadBudget)
{
    private protected override void Start(CompilationStartAnalysisContext context)
    {
        context.RegisterSyntaxNodeAction(CheckType, SyntaxKind.GenericName);
        context.RegisterSyntaxNodeAction(CheckBound, SyntaxKind.TypeParameter);
        context.RegisterSymbolAction(CheckOverride, SymbolKind.Method);
        OnOperations(context, CheckMethod, OperationKind.Invocation, OperationKind.MethodReference);
    }

    static void CheckType(SyntaxNodeAnalysisContext context)
    {
        var name = (GenericNameSyntax)context.Node;
        if (name.IsUnboundGenericName || name.IsPartOfStructuredTrivia() || name.SyntaxTree.IsGenerated()) return;
        if (context.SemanticModel.GetSymbolInfo(name, context.CancellationToken).Symbol is not INamedTypeSymbol type) return;
        foreach (var (argument, index) in name.TypeArgumentList.Arguments.Take(type.Arity).Select((node, index) => (node, index)))
            Check(type.TypeParameters[index], type.TypeArguments[index], argument.GetLocation(), context.Compilation, context.ReportDiagnostic);
    }

    static void CheckMethod(OperationAnalysisContext context)
    {
        if (context.Operation.Target() is not IMethodSymbol method) return;
        for (var index = 0; index < method.Arity; index++)
            Check(method.TypeParameters[index], method.TypeArguments[index], context.Operation.Head(), context.Compilation, context.ReportDiagnostic);
    }

    // A call through the base method is checked against the base's bound, so an override must accept as much.
    static void CheckOverride(SymbolAnalysisContext context)
    {
        if (context.Symbol is not IMethodSymbol { IsGenericMethod: true, ContainingType: var type } method) return;
        var implemented = type.AllInterfaces
            .SelectMany(contract => contract.GetMembers())
            .Where(member => method.Is(type.FindImplementationForInterfaceMember(member)));
        foreach (var parent in implemented.Append(method.OverriddenMethod).OfType<IMethodSymbol>())
        {
            foreach (var own in method.TypeParameters)
                Check(own, parent.TypeParameters[own.Ordinal], own.Locations[0], context.Compilation, context.ReportDiagnostic);
        }
    }

    static void CheckBound(SyntaxNodeAnalysisContext context)
    {
        if (context.Node is not TypeParameterSyntax { AttributeLists.Count: > 0 } syntax) return;
        var parameter = context.SemanticModel.GetDeclaredSymbol(syntax, context.CancellationToken);
        if (parameter?.Attribute(Known.MaxWidth) is not { } bound || bound.Argument(0) is null || parameter.Bound() is not null) return;
        context.ReportDiagnostic(Diagnostic.Create(
            Rules.BadBudget,
            bound.Location(),
            $"The [MaxWidth] of '{parameter.Name}'",
            $"Give from 0 to {Width.LargestBudget} words, and from 0 to {Width.MostBits} bits"));
    }

    static void Check(
        ITypeParameterSymbol parameter, ITypeSymbol argument, Location location, Compilation compilation, Action<Diagnostic> report)
    {
        if (parameter.OriginalDefinition.Bound() is not { } bound) return;
        var owner = $"'{parameter.Name}' of '{parameter.ContainingSymbol.Name}'";
        if (argument is ITypeParameterSymbol && !argument.OriginalDefinition.Has(Known.MaxWidth))
        {
            var advice = $"Declare it as '[MaxWidth({bound.Words}, {bound.Bits})] {argument.Name}'";
            report(Diagnostic.Create(Rules.Unbounded, location, $"{parameter.ContainingSymbol.Name}<{parameter.Name}>", argument.Name, advice));
            return;
        }

        // Whatever has no width has been reported where it is declared.
        var shape = ShapeParser.Measure(argument, compilation);
        if (!shape.IsValid || shape.Width.FitsIn(bound)) return;
        report(Diagnostic.Create(
            Rules.TooWide,
            location,
            $"Type argument '{Problem.Describe(argument)}'",
            shape.Width,
            owner,
            bound,
            string.Join(", ", Advice.Sum(shape, argument.Name)),
            $"Carry less, or declare '{parameter.Name}' with [MaxWidth({shape.Width.WordsNeeded(bound.Bits)}, {bound.Bits})]"));
    }
}
