using Congest.Generator.Calls;
using Congest.Generator.Diagnostics;
using Congest.Generator.Locality;
using Congest.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Congest.Generator.Analyzers;

/// <summary>Finds a protocol that writes into an input which is no output, and so into its caller's values.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class InputAnalyzer() : CongestAnalyzer(Rules.InputChanged)
{
    private protected override void Start(CompilationStartAnalysisContext context)
    {
        var sources = new Sources(context.Compilation);
        context.RegisterSymbolAction(found => CheckProtocol(found, sources), SymbolKind.NamedType);
    }

    static void CheckProtocol(SymbolAnalysisContext context, Sources sources)
    {
        var protocol = (INamedTypeSymbol)context.Symbol;
        if (!protocol.Has(Known.Protocol)) return;
        var inputs = protocol.GetMembers().Where(IsMutableInput).ToList();
        if (inputs.Count == 0) return;

        var methods = protocol.GetMembers().OfType<IMethodSymbol>().Where(method => !method.IsStatic);
        var code = methods.SelectMany(method => sources.CodeOf(method, context.CancellationToken)).ToList();
        foreach (var input in inputs)
        {
            if (new Writes(sources, code, input, context.CancellationToken).First() is not { } write) continue;
            context.ReportDiagnostic(Diagnostic.Create(Rules.InputChanged, write.Head(), protocol.Name, input.Name));
        }
    }

    static bool IsMutableInput(ISymbol member) =>
        member.Has(Known.Input) && !member.Has(Known.Output)
        && ((member as IFieldSymbol)?.Type ?? (member as IPropertySymbol)?.Type) is { } type
        && Writes.CanBeWrittenInto(type);
}
