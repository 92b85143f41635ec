using Congest.Generator.Calls;
using Congest.Generator.Diagnostics;
using Congest.Generator.Loads;
using Congest.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Congest.Generator.Analyzers;

/// <summary>Holds all that a node sends by one port in one round to its protocol's budget.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class LoadAnalyzer() : CongestAnalyzer(Rules.EdgeIsFull, Rules.LoadGrows, Rules.LoadNotProved)
{
    private protected override void Start(CompilationStartAnalysisContext context)
    {
        var sources = new Sources(context.Compilation);

        // At the end of a class the compiler has bound all its methods, so reading them costs little.
        context.RegisterSymbolStartAction(
            start =>
            {
                if (start.Symbol.Has(Known.Protocol)) start.RegisterSymbolEndAction(end => Check(end, sources));
            },
            SymbolKind.NamedType);
    }

    static void Check(SymbolAnalysisContext context, Sources sources)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        if (!MentionsSend(type, context.CancellationToken)) return;
        if (ProtocolFacts.Of(type, context.Compilation, context.CancellationToken) is not { } protocol) return;
        try
        {
            var code = Survey.Of(protocol, sources, context.CancellationToken);
            foreach (var diagnostic in new Verdicts(code).All()) context.ReportDiagnostic(diagnostic);
        }
        catch (Exception limit) when (limit is TooIntricateException or InsufficientExecutionStackException)
        {
            context.ReportDiagnostic(Verdicts.OfObstacle(new(
                type.Locations.First(location => !location.SourceTree!.IsGenerated()),
                $"'{type.Name}' has more paths than the compiler will follow",
                "Send from fewer places, or use Enqueue")));
        }
    }

    static bool MentionsSend(INamedTypeSymbol protocol, CancellationToken cancellation) => protocol
        .DeclaringSyntaxReferences
        .Where(part => !part.SyntaxTree.IsGenerated())
        .SelectMany(part => part.GetSyntax(cancellation).DescendantTokens())
        .Any(token => token.ValueText is "Send" or "SendAll" or InboxParser.Exchange);
}
