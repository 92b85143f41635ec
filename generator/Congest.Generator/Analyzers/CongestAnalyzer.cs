using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Congest.Generator.Analyzers;

/// <summary>An analyzer that reads all code but what <see cref="ProtocolGenerator"/> wrote.</summary>
public abstract class CongestAnalyzer : DiagnosticAnalyzer
{
    private protected CongestAnalyzer(params DiagnosticDescriptor[] rules) => SupportedDiagnostics = [.. rules];

    /// <inheritdoc />
    public sealed override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; }

    /// <inheritdoc />
    public sealed override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();

        // The model binds code from other generators too.
        context.ConfigureGeneratedCodeAnalysis(
            GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(Start);
    }

    private protected abstract void Start(CompilationStartAnalysisContext context);

    private protected static void OnOperations(
        CompilationStartAnalysisContext context,
        Action<OperationAnalysisContext> action,
        params OperationKind[] kinds) =>
        context.RegisterOperationAction(
            found =>
            {
                if (!found.Operation.Syntax.SyntaxTree.IsGenerated()) action(found);
            },
            kinds);
}
