using System.Collections.Immutable;
using Congest.Generator.Diagnostics;
using Congest.Generator.Locality;
using Congest.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Congest.Generator.Analyzers;

/// <summary>Keeps node code inside its node, and mutable objects out of the hands of several nodes.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class LocalityAnalyzer() : CongestAnalyzer(Rules.NotLocal)
{
    private protected override void Start(CompilationStartAnalysisContext context)
    {
        var reach = new Reach(context.Compilation);
        context.RegisterOperationBlockAction(blocks => CheckMember(blocks, reach));
        OnOperations(
            context,
            found => CheckHandOver(found, reach),
            OperationKind.Argument,
            OperationKind.Conversion,
            OperationKind.SimpleAssignment);
        OnOperations(context, CheckAssign, OperationKind.Invocation);
    }

    static void CheckMember(OperationBlockAnalysisContext context, Reach reach)
    {
        if (!Reach.IsNodeCode(context.OwningSymbol) || context.OwningSymbol.IsGenerated()) return;
        var code = context.OperationBlocks.Where(block => block is not IAttributeOperation);
        foreach (var diagnostic in reach.Check(Footprint.Of(code, reach.Members))) context.ReportDiagnostic(diagnostic);
    }

    // These are the ways in which an algorithm hands code or a value to every node.
    static void CheckHandOver(OperationAnalysisContext context, Reach reach)
    {
        switch (context.Operation)
        {
            case IArgumentOperation { Parameter: { } parameter } argument when parameter.Has(Known.NodeCode):
                CheckCode(context, argument.Value, reach);
                break;
            case ISimpleAssignmentOperation { Target: IParameterReferenceOperation target } assignment
                when target.Parameter.Has(Known.NodeCode):
                CheckCode(context, assignment.Value, reach);
                break;
            case IArgumentOperation { Parameter: { Name: "common" } parameter } argument
                when parameter.ContainingType.IsCongest("PerNode"):
                CheckShared(context, argument.Value, reach);
                break;
            case IConversionOperation { OperatorMethod: { } method } conversion
                when method.ContainingType.IsCongest("PerNode"):
                CheckShared(context, conversion.Operand, reach);
                break;
        }
    }

    static void CheckAssign(OperationAnalysisContext context)
    {
        if (context.Operation.Target() is IMethodSymbol { Name: "Assign", TypeArguments: [var type] } method
            && method.ContainingType.IsCongest("Observer"))
            RefuseIfMutable(context, type, context.Operation.Head());
    }

    static void CheckShared(OperationAnalysisContext context, IOperation operand, Reach reach)
    {
        var value = operand.Unwrapped();
        if (operand.IsNull()) return;
        if (operand.Type?.TypeKind == TypeKind.Delegate) CheckCode(context, operand, reach);
        else if (value.Type is { } type && !RefuseIfMutable(context, type, value.Syntax.GetLocation()))
            Report(context, Footprint.OfValue(type, value.Syntax.GetLocation()), reach);
    }

    static bool RefuseIfMutable(OperationAnalysisContext context, ITypeSymbol type, Location location)
    {
        if (!Mutability.IsSurelyMutable(type)) return false;
        context.ReportDiagnostic(Diagnostic.Create(
            Rules.NotLocal,
            location,
            $"Nodes cannot share a '{Problem.Describe(type)}': one could change it and another see the change",
            "Share a struct, an immutable collection or a sealed class of read-only members, "
            + "or let each node make its own with Map"));
        return true;
    }

    static void CheckCode(OperationAnalysisContext context, IOperation code, Reach reach)
    {
        switch (code.Unwrapped())
        {
            case IConditionalOperation { WhenFalse: { } otherwise } choice:
                Array.ForEach([choice.WhenTrue, otherwise], branch => CheckCode(context, branch, reach));
                break;
            case ICoalesceOperation choice:
                Array.ForEach([choice.Value, choice.WhenNull], branch => CheckCode(context, branch, reach));
                break;
            case ISwitchExpressionOperation choice:
                foreach (var arm in choice.Arms) CheckCode(context, arm.Value, reach);
                break;
            case IParameterReferenceOperation forwarded when forwarded.Parameter.Has(Known.NodeCode):
            case IMemberReferenceOperation input when input.Member.Has(Known.Input):
            case IInvalidOperation or IThrowOperation:
                break;
            case IAnonymousFunctionOperation { Symbol.IsStatic: true }:
            case IMethodReferenceOperation { Method.IsStatic: true, Instance: null }:
            case IMemberReferenceOperation { Member: (IFieldSymbol or IPropertySymbol) and { IsStatic: true } } stored
                when reach.Members.IsFixedCode(stored.Member):
                Report(context, Footprint.Of([code], reach.Members), reach);
                break;
            case var other when !code.IsNull():
                context.ReportDiagnostic(NotStatic(other));
                break;
        }
    }

    static Diagnostic NotStatic(IOperation code) => Diagnostic.Create(
        Rules.NotLocal,
        code.Syntax.GetLocation(),
        code is IAnonymousFunctionOperation
            ? ImmutableDictionary<string, string?>.Empty.Add(MendKeys.Static, null)
            : null,
        "Nodes will call this function, so it must be static: whatever it captured, they would share",
        code is IAnonymousFunctionOperation
            ? "Add 'static', and pass common knowledge as an argument"
            : "Pass a static lambda or method, or a parameter that is itself marked [NodeCode]");

    static void Report(OperationAnalysisContext context, Footprint footprint, Reach reach)
    {
        // Inside node code, the check of the whole member has seen this already.
        if (Reach.IsNodeCode(context.ContainingSymbol)) return;
        foreach (var diagnostic in reach.Check(footprint)) context.ReportDiagnostic(diagnostic);
    }
}
