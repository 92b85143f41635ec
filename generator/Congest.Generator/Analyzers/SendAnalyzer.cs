using System.Collections.Concurrent;
using System.Collections.Immutable;
using Congest.Generator.Diagnostics;
using Congest.Generator.Model;
using Congest.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Congest.Generator.Analyzers;

/// <summary>Finds messages that are sent but never received, are sent to no port, or break the model.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SendAnalyzer() : CongestAnalyzer(Rules.NoHandler, Rules.NullPort, Rules.BadModel)
{
    private protected override void Start(CompilationStartAnalysisContext context)
    {
        ConcurrentDictionary<INamedTypeSymbol, List<ITypeSymbol>> received = new(SymbolEqualityComparer.Default);
        OnOperations(
            context,
            found => Check(found, protocol => received.GetOrAdd(protocol, _ => Received(protocol, found))),
            OperationKind.Invocation,
            OperationKind.MethodReference);
        OnOperations(context, CheckExchange, OperationKind.Invocation);
    }

    // A handler is not enough here, since an exchange gives what came.
    static void CheckExchange(OperationAnalysisContext context)
    {
        if (context.Operation.Target() is not IMethodSymbol { Name: InboxParser.Exchange } exchange) return;
        if (!exchange.ContainingType.IsCongest("ProgramNode")) return;
        var protocol = context.ContainingSymbol.ContainingType;
        var message = exchange.TypeArguments[0];
        if (message.TypeKind == TypeKind.Error) return;
        var isUsable = InboxParser.UsesExchange(protocol, context.CancellationToken);
        var kept = InboxParser.Named(protocol, context.Compilation, context.CancellationToken);
        if (isUsable && kept.Any(named => named.Type.Is(message))) return;

        var name = Problem.Describe(message);
        var advice = !isUsable ? "Rename your own 'Exchange', which hides this one from the generator"
            : HandlerParser.CanBeMessage(message) ? $"Name its type, as in 'Exchange<{name}>(...)'"
            : "Exchange a NodeId, a Count, a Weight or a struct that is marked [Message]";
        var place = context.Operation.Syntax.GetLocation();
        context.ReportDiagnostic(Diagnostic.Create(Rules.NoHandler, place, protocol.Name, name, advice));
    }

    static void Check(OperationAnalysisContext context, Func<INamedTypeSymbol, List<ITypeSymbol>> received)
    {
        if (context.Operation.Target() is not IMethodSymbol send || !ClassChecks.Sends.Contains(send.Name)) return;
        if (!send.IsGenerated() && !send.ContainingType.IsCongest("ProtocolNode")) return;
        var protocol = context.ContainingSymbol.ContainingType.AndContainers()
            .FirstOrDefault(type => type.Has(Known.Protocol));
        var message = send.Parameters.First(parameter => parameter.Name == "message").Type;
        if (protocol is null || message.TypeKind == TypeKind.Error) return;
        if (Breach(send, protocol, context.Operation) is var (cause, advice))
        {
            context.ReportDiagnostic(
                Diagnostic.Create(Rules.BadModel, context.Operation.Syntax.GetLocation(), cause, advice));
        }
        else if (send.Parameters[0] is { Name: "port" } port && port.Type.NullableValue() is not null)
        {
            var given = (context.Operation as IInvocationOperation)?.Arguments
                .First(argument => argument.Parameter.Is(port)).Value.Syntax ?? context.Operation.Syntax;
            context.ReportDiagnostic(Diagnostic.Create(Rules.NullPort, given.GetLocation(), given, send.Name));
        }
        else if (!received(protocol).Exists(message.Is))
        {
            context.ReportDiagnostic(NoHandler(protocol, message, context.Operation.Syntax.GetLocation()));
        }
    }

    static (string Cause, string Advice)? Breach(IMethodSymbol send, INamedTypeSymbol protocol, IOperation call)
    {
        var arguments = (call as IInvocationOperation)?.Arguments
            .Count(argument => argument.ArgumentKind == ArgumentKind.Explicit) ?? send.Parameters.Length;
        return protocol.Variant() switch
        {
            Variant.BroadcastCongest when arguments > 1 => (
                $"'{protocol.Name}' is of Broadcast CONGEST, where a node sends the same bits to every neighbour",
                $"Call {send.Name.Replace("All", "")}All with the message alone, and name in it whom it is for"),
            not Variant.CongestedClique when send.Parameters[0].Name == "id" => (
                $"'{protocol.Name}' sends to an ID, but only in the clique can a node reach any other",
                "Send to one of its Ports, or declare [Protocol(Model = Model.CongestedClique)]"),
            _ => null,
        };
    }

    static Diagnostic NoHandler(INamedTypeSymbol protocol, ITypeSymbol message, Location location)
    {
        var name = Problem.Describe(message);
        var canHandle = HandlerParser.CanBeMessage(message);
        var add = InboxParser.HasProgram(protocol) ? $"Read it with 'Inbox<{name}>()', or add" : "Add";
        var advice = canHandle ? $"{add} '[OnMessage] void On({name} message, Port from)'"
            : message.NullableValue() is not null ? "Send its Value, or make it a field of a message"
            : "Send a struct that is marked [Message], and give it an [OnMessage] method";
        var properties = ImmutableDictionary<string, string?>.Empty;
        if (canHandle) properties = properties.Add(MendKeys.Handler, message.Spelling());
        return Diagnostic.Create(Rules.NoHandler, location, properties, protocol.Name, name, advice);
    }

    // A handler with a faulty signature counts: it has its own error.
    static List<ITypeSymbol> Received(INamedTypeSymbol protocol, OperationAnalysisContext context) =>
    [
        .. protocol.GetMembers().OfType<IMethodSymbol>()
            .Where(method => method.Has(Known.OnMessage))
            .SelectMany(method => method.Parameters.Select(parameter => parameter.Type)),
        .. InboxParser.Named(protocol, context.Compilation, context.CancellationToken).Select(named => named.Type),
    ];
}
