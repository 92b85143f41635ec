using Congest.Generator.Calls;
using Congest.Generator.Diagnostics;
using Congest.Generator.Locality;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Congest.Generator.Analyzers;

/// <summary>Keeps the observer out of a method marked <c>[Algorithm]</c>, and out of all that it calls.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class AlgorithmAnalyzer() : CongestAnalyzer(Rules.Observes)
{
    private protected override void Start(CompilationStartAnalysisContext context)
    {
        var rules = new AlgorithmRules();
        var reach = new Reach(new Sources(context.Compilation), rules);
        context.RegisterOperationBlockAction(reach.CheckMember);

        // A local function or a lambda has no block of its own, and in top-level code every function is one.
        context.RegisterSyntaxNodeAction(
            found =>
            {
                if (found.Node.ChildNodes().All(child => child is not AttributeListSyntax)) return;
                var model = found.SemanticModel;
                var cancellation = found.CancellationToken;
                var function = model.GetDeclaredSymbol(found.Node, cancellation)
                    ?? model.GetSymbolInfo(found.Node, cancellation).Symbol;
                if (function is null || !rules.Governs(function) || rules.Governs(function.ContainingSymbol)) return;
                if (model.GetOperation(found.Node, cancellation) is not { } code) return;
                foreach (var diagnostic in reach.Check(Footprint.Of([code], rules), cancellation))
                    found.ReportDiagnostic(diagnostic);
            },
            SyntaxKind.LocalFunctionStatement,
            SyntaxKind.ParenthesizedLambdaExpression);
    }
}
