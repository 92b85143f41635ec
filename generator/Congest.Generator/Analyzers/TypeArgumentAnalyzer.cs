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
        if (context.SemanticModel.GetSymbolInfo(name, context.CancellationToken).Symbol is not INamedTypeSymbol type)
            return;
        var places = name.TypeArgumentList.Arguments.Select(argument => argument.GetLocation());
        foreach (var (parameter, place) in type.TypeParameters.Zip(places, (parameter, place) => (parameter, place)))
        {
            if (Check(parameter, type.TypeArguments[parameter.Ordinal], place, context.Compilation) is { } fault)
                context.ReportDiagnostic(fault);
        }
    }

    static void CheckMethod(OperationAnalysisContext context)
    {
        if (context.Operation.Target() is not IMethodSymbol method) return;
        foreach (var parameter in method.TypeParameters)
        {
            var argument = method.TypeArguments[parameter.Ordinal];
            if (Check(parameter, argument, context.Operation.Head(), context.Compilation) is { } fault)
                context.ReportDiagnostic(fault);
        }
    }

    // A call through the base method is checked against the base's bound, so an override must accept as much.
    static void CheckOverride(SymbolAnalysisContext context)
    {
        if (context.Symbol is not IMethodSymbol { IsGenericMethod: true, ContainingType: var type } method) return;
        var parents = type.AllInterfaces
            .SelectMany(contract => contract.GetMembers())
            .Where(member => method.Is(type.FindImplementationForInterfaceMember(member)))
            .Append(method.OverriddenMethod)
            .OfType<IMethodSymbol>();
        foreach (var inherited in parents.SelectMany(parent => parent.TypeParameters))
        {
            var own = method.TypeParameters[inherited.Ordinal];
            if (Check(own, inherited, own.Locations[0], context.Compilation) is { } fault)
                context.ReportDiagnostic(fault);
        }
    }

    static void CheckBound(SyntaxNodeAnalysisContext context)
    {
        if (context.Node is not TypeParameterSyntax { AttributeLists.Count: > 0 } syntax) return;
        var parameter = context.SemanticModel.GetDeclaredSymbol(syntax, context.CancellationToken);
        if (parameter?.Attribute(Known.MaxWidth) is not { } bound) return;
        if (bound.Argument(0) is null || parameter.Bound() is not null) return;
        context.ReportDiagnostic(Diagnostic.Create(
            Rules.BadBudget,
            bound.Location(),
            $"The [MaxWidth] of '{parameter.Name}'",
            $"Give from 0 to {Width.LargestBudget} words, and from 0 to {Width.MostBits} bits"));
    }

    static Diagnostic? Check(ITypeParameterSymbol parameter, ITypeSymbol argument, Location at, Compilation compilation)
    {
        if (parameter.OriginalDefinition.Bound() is not { } bound) return null;
        var (name, owner) = (parameter.Name, parameter.ContainingSymbol.Name);
        if (argument is ITypeParameterSymbol && !argument.OriginalDefinition.Has(Known.MaxWidth))
        {
            var advice = $"Declare it as '[MaxWidth({bound.Words}, {bound.Bits})] {argument.Name}'";
            return Diagnostic.Create(Rules.Unbounded, at, $"{owner}<{name}>", argument.Name, advice);
        }

        if (parameter.TakesPlainValues() && PlainValues.PartWithoutCodec(argument, compilation) is { } part)
        {
            return Diagnostic.Create(
                Rules.Unbounded, at, $"{owner}<{name}>", Problem.Describe(part), Advice.ForTypeArgument(part));
        }

        // Whatever has no width has been reported where it is declared.
        var shape = ShapeParser.Measure(argument, compilation);
        return !shape.IsValid || shape.Width.FitsIn(bound) ? null : Diagnostic.Create(
            Rules.TooWide,
            at,
            $"Type argument '{Problem.Describe(argument)}'",
            shape.Width,
            $"'{name}' of '{owner}'",
            bound,
            string.Join(", ", Advice.Sum(shape, argument.Name)),
            shape.Width.IsUnbounded
                ? "Carry the items one by one"
                : $"Carry less, or declare '{name}' with "
                  + $"[MaxWidth({shape.Width.WordsNeeded(bound.Bits)}, {bound.Bits})]");
    }
}
