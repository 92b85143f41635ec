using System.Collections.Immutable;
using Congest.Generator.Calls;
using Congest.Generator.Diagnostics;
using Congest.Generator.Locality;
using Congest.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Congest.Generator.Analyzers;

/// <summary>Keeps node code inside its node, and mutable objects out of the hands of several nodes.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class LocalityAnalyzer() : CongestAnalyzer(Rules.NotLocal, Rules.BadModel, Rules.UnseenFunction)
{
    private protected override void Start(CompilationStartAnalysisContext context)
    {
        var sources = new Sources(context.Compilation);
        var rules = new NodeRules(sources);
        var checker = new Checker(rules, new Reach(sources, rules));
        context.RegisterOperationBlockAction(checker.Reach.CheckMember);
        context.RegisterOperationBlockAction(new Reach(sources, new BlindRules(rules)).CheckMember);
        OnOperations(
            context,
            found => CheckHandOver(found, checker),
            OperationKind.Argument,
            OperationKind.Conversion,
            OperationKind.SimpleAssignment);
        OnOperations(context, CheckAssign, OperationKind.Invocation);
        OnOperations(context, found => CheckGivenFunctions(found, sources, checker), OperationKind.Invocation);
    }

    // These are the ways in which an algorithm hands code or a value to every node.
    static void CheckHandOver(OperationAnalysisContext context, Checker checker)
    {
        switch (context.Operation)
        {
            case IArgumentOperation { Parameter: { } parameter } argument when parameter.Has(Known.NodeCode):
                CheckCode(context, argument.Value, checker);
                break;
            case ISimpleAssignmentOperation { Target: IParameterReferenceOperation target } assignment
                when target.Parameter.Has(Known.NodeCode):
                CheckCode(context, assignment.Value, checker);
                break;
            case IArgumentOperation { Parameter: { Name: "common" or "common2" or "common3" } parameter } argument
                when parameter.ContainingType.IsCongest("PerNode") || parameter.ContainingType.IsCongest("PerNodeMaps"):
                CheckShared(context, argument.Value, checker);
                break;
            case IConversionOperation { OperatorMethod: { } method } conversion
                when method.ContainingType.IsCongest("PerNode"):
                CheckShared(context, conversion.Operand, checker);
                break;
        }
    }

    // Whether any other function gives each node its own object, only the run can tell.
    static void CheckAssign(OperationAnalysisContext context)
    {
        if (context.Operation is IInvocationOperation { TargetMethod: { Name: "Assign" } method } call
            && method.ContainingType.IsCongest("Observer")
            && call.Arguments.Any(argument => GivesOneObject(argument.Value.Unwrapped())))
            RefuseIfMutable(context, method.TypeArguments[0], call.Head());
    }

    static void CheckGivenFunctions(OperationAnalysisContext context, Sources sources, Checker checker)
    {
        var call = (IInvocationOperation)context.Operation;
        if (call.TargetMethod is not { Name: "Assign" or "Deal", TypeArguments: [var type] } method) return;
        if (!method.ContainingType.IsCongest("Observer") || !GivenFunctions.CanHoldFunction(type)) return;
        if (call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == "value") is not { } factory) return;

        var functions = new GivenFunctions(sources, factory.Value, context.CancellationToken);
        foreach (var function in functions.Found) checker.Report(context, Footprint.Of([function], checker.Rules));
        if (functions.Unknown is [var unknown, ..])
            context.ReportDiagnostic(Diagnostic.Create(Rules.UnseenFunction, call.Head(), unknown.Syntax.ToString()));
    }

    static bool GivesOneObject(IOperation function) =>
        function is IAnonymousFunctionOperation { Body.Operations: [IReturnOperation { ReturnedValue: { } value }] }
        && value.Unwrapped() is ILocalReferenceOperation or IParameterReferenceOperation
            or IFieldReferenceOperation { Instance: null or IInstanceReferenceOperation };

    static void CheckShared(OperationAnalysisContext context, IOperation operand, Checker checker)
    {
        var value = operand.Unwrapped();
        if (operand.IsNull()) return;
        if (operand.Type?.TypeKind == TypeKind.Delegate) CheckCode(context, operand, checker);
        else if (value.Type is { } type && !RefuseIfMutable(context, type, value.Syntax.GetLocation()))
            checker.Report(context, Footprint.OfValue(type, value.Syntax.GetLocation()));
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

    static void CheckCode(OperationAnalysisContext context, IOperation code, Checker checker)
    {
        switch (code.Unwrapped())
        {
            case IConditionalOperation { WhenFalse: { } otherwise } choice:
                Array.ForEach([choice.WhenTrue, otherwise], branch => CheckCode(context, branch, checker));
                break;
            case ICoalesceOperation choice:
                Array.ForEach([choice.Value, choice.WhenNull], branch => CheckCode(context, branch, checker));
                break;
            case ISwitchExpressionOperation choice:
                foreach (var arm in choice.Arms) CheckCode(context, arm.Value, checker);
                break;
            case IParameterReferenceOperation forwarded when forwarded.Parameter.Has(Known.NodeCode):
            case IMemberReferenceOperation input when input.Member.Has(Known.Input):
            case IInvalidOperation or IThrowOperation:
                break;
            case IAnonymousFunctionOperation { Symbol.IsStatic: true }:
            case IMethodReferenceOperation { Method.IsStatic: true, Instance: null }:
            case IMemberReferenceOperation { Member: (IFieldSymbol or IPropertySymbol) and { IsStatic: true } } stored
                when checker.Rules.IsFixedCode(stored.Member):
                checker.Report(context, Footprint.Of([code], checker.Rules));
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

    sealed record Checker(NodeRules Rules, Reach Reach)
    {
        public void Report(OperationAnalysisContext context, Footprint footprint)
        {
            // Inside node code, the check of the whole member has seen this already.
            if (Rules.Governs(context.ContainingSymbol)) return;
            foreach (var diagnostic in Reach.Check(footprint, context.CancellationToken))
                context.ReportDiagnostic(diagnostic);
        }
    }
}
