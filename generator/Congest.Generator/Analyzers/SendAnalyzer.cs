using System.Collections.Immutable;
using Congest.Generator.Diagnostics;
using Congest.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Congest.Generator.Analyzers;

/// <summary>Finds messages that are sent but have no handler.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SendAnalyzer() : CongestAnalyzer(Rules.NoHandler)
{
    private protected override void Start(CompilationStartAnalysisContext context) =>
        OnOperations(context, Check, OperationKind.Invocation, OperationKind.MethodReference);

    static void Check(OperationAnalysisContext context)
    {
        if (context.Operation.Target() is not IMethodSymbol send || !ClassChecks.Sends.Contains(send.Name)) return;
        if (!send.IsGenerated() && !send.ContainingType.IsCongest("ProtocolNode")) return;
        var protocol = context.ContainingSymbol.ContainingType.AndContainers()
            .FirstOrDefault(type => type.Has(Known.Protocol));
        var message = send.Parameters.First(parameter => parameter.Name == "message").Type;
        if (protocol is null || message.TypeKind == TypeKind.Error || HasHandler(protocol, message)) return;

        var name = Problem.Describe(message);
        var canHandle = HandlerParser.CanBeMessage(message);
        var advice = canHandle ? $"Add '[OnMessage] void On({name} message, Port from)'"
            : message.NullableValue() is not null ? "Send its Value, or make it a field of a message"
            : "Send a struct that is marked [Message], and give it an [OnMessage] method";
        var properties = ImmutableDictionary<string, string?>.Empty;
        if (canHandle) properties = properties.Add(MendKeys.Handler, message.Spelling());
        context.ReportDiagnostic(Diagnostic.Create(
            Rules.NoHandler, context.Operation.Syntax.GetLocation(), properties, protocol.Name, name, advice));
    }

    // A handler with a faulty signature counts: it has its own error.
    static bool HasHandler(INamedTypeSymbol protocol, ITypeSymbol message) => protocol.GetMembers()
        .OfType<IMethodSymbol>()
        .Any(method => method.Has(Known.OnMessage) && method.Parameters.Any(parameter => parameter.Type.Is(message)));
}
