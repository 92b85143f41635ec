using Congest.Generator.Diagnostics;
using Congest.Generator.Model;
using Microsoft.CodeAnalysis;

namespace Congest.Generator.Parsing;

/// <summary>A message type that a method asks for. The handler is null if the method cannot be called as one.</summary>
sealed record MessageHandler(IParameterSymbol Message, Handler? Handler);

/// <summary>Finds a protocol's handlers, and checks their signatures.</summary>
sealed class HandlerParser(INamedTypeSymbol protocol, List<Problem> problems)
{
    public static bool CanBeMessage(ITypeSymbol type) =>
        (type.IsNumber() || type is ITypeParameterSymbol || type.Has(Known.Message)) && !HasMethodTypeParameter(type);

    public static bool HasMethodTypeParameter(ITypeSymbol type) =>
        type is ITypeParameterSymbol { TypeParameterKind: TypeParameterKind.Method }
        || (type is INamedTypeSymbol named && named.TypeArguments.Any(HasMethodTypeParameter));

    public static bool IsOnePerRound(IMethodSymbol handler) =>
        handler.Attribute(Known.OnMessage)?.Argument("OnePerRound") is true;

    /// <summary>The program of a class that has methods which wait.</summary>
    public Handler? Program()
    {
        if (Marked(Known.NodeProgram).Any()) return Hook(Known.NodeProgram);
        var procedures = protocol.GetMembers().OfType<IMethodSymbol>();
        if (procedures.FirstOrDefault(method => method.ReturnType.IsCongest("NodeTask")) is { } first)
        {
            problems.Add(Problem.At(
                first,
                Rules.NotAwaited,
                $"'{first.Name}' would never run, since '{protocol.Name}' has no program",
                "Mark the method with which a node starts as [NodeProgram]"));
        }

        return null;
    }

    /// <summary>The handler of an event that has no message.</summary>
    public Handler? Hook(string attribute)
    {
        var methods = Marked(attribute).ToList();
        problems.AddRange(methods.Skip(1).Select(
            extra => Problem.At(extra, Rules.DuplicateHandler, methods[0], $"[{Known.Short(attribute)}]")));
        if (methods is not [var method, ..]) return null;
        var isProgram = attribute == Known.NodeProgram;
        var fault = (isProgram ? FaultOfProgram(method) : FaultOfAnyHandler(method))
            ?? (method.Parameters.IsEmpty ? null : "it has parameters");
        if (fault is null) return new(method.Name, method.IsStatic);
        var signature = $"{(isProgram ? "async NodeTask" : "void")} {method.Name}()";
        problems.Add(Problem.At(method, Rules.BadHandler, method, Role(attribute), fault, signature));
        return null;
    }

    public List<MessageHandler> MessageHandlers()
    {
        List<MessageHandler> handlers = [];
        foreach (var method in Marked(Known.OnMessage))
        {
            // Even a faulty handler names its message, whose sends must exist or each would be one more error.
            var message = method.Parameters.FirstOrDefault(parameter => CanBeMessage(parameter.Type));
            var isHalfTyped = method.Parameters.Any(parameter => parameter.Type.TypeKind == TypeKind.Error);
            var fault = FaultOfAnyHandler(method) ?? FaultOfParameters(method);
            if (fault is not null && !isHalfTyped)
            {
                var type = message is null ? "TMessage" : Problem.Describe(message.Type);
                var signature = $"void {method.Name}({type} message, Port from)";
                problems.Add(
                    Problem.At(method, Rules.BadHandler, method, Role(Known.OnMessage), fault, signature));
            }

            if (message is null) continue;
            if (handlers.Find(earlier => earlier.Message.Type.Is(message.Type)) is { } first)
                problems.Add(Problem.At(
                    method,
                    Rules.DuplicateHandler,
                    first.Message.ContainingSymbol,
                    $"'{Problem.Describe(message.Type)}'"));
            else
                handlers.Add(new(message, fault is null ? Describe(method) : null));
        }

        return handlers;
    }

    static Handler Describe(IMethodSymbol handler) =>
        new(handler.Name, handler.IsStatic, TakesPort: handler.Parameters.Length == 2, IsOnePerRound(handler));

    static string Role(string attribute) =>
        attribute == Known.NodeProgram ? "a [NodeProgram]" : $"an [{Known.Short(attribute)}] handler";

    static string? FaultOfProgram(IMethodSymbol method) => method switch
    {
        { MethodKind: not MethodKind.Ordinary } => "it is not an ordinary method",
        { IsGenericMethod: true } => "it is generic",
        { ReturnType: INamedTypeSymbol { Arity: 0 } result } when result.IsCongest("NodeTask") => null,
        _ => $"it returns '{Problem.Describe(method.ReturnType)}'",
    };

    static string? FaultOfAnyHandler(IMethodSymbol method) => method switch
    {
        { MethodKind: not MethodKind.Ordinary } => "it is not an ordinary method",
        { IsAsync: true } => "it is async, and only a [NodeProgram] can wait",
        { ReturnsVoid: false } => "it returns a value",
        { IsGenericMethod: true } => "it is generic",
        _ => null,
    };

    static string? FaultOfParameters(IMethodSymbol method) => method.Parameters switch
    {
        [] => "it takes no message",
        [{ Type: var first }, ..] when !CanBeMessage(first) =>
            $"its first parameter has the type '{Problem.Describe(first)}', which is not a struct marked [Message]",
        [_, { Type: var second }] when !second.IsCongest("Port") => "its second parameter is not a Port",
        { Length: > 2 } => "it has more than two parameters",
        var all when all.Any(parameter => parameter.RefKind is not (RefKind.None or RefKind.In)) =>
            "it has a ref or out parameter",
        _ => null,
    };

    IEnumerable<IMethodSymbol> Marked(string attribute) =>
        protocol.GetMembers().OfType<IMethodSymbol>().Where(method => method.Has(attribute));
}
