using System.Runtime.CompilerServices;
using Congest.Generator.Analyzers;
using Congest.Generator.Calls;
using Congest.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Congest.Generator.Loads;

/// <summary>
/// Reads a protocol once, without regard to order. It lists the routines and what each does, and sets aside all that
/// the analysis could not follow. Sends are private, so no code outside the class can make one.
/// </summary>
sealed class Survey(NodeCode code)
{
    readonly HashSet<IMethodSymbol> delegates = new(SymbolEqualityComparer.Default);
    bool handsOutNode;

    public static NodeCode Of(ProtocolFacts protocol, Sources sources, CancellationToken cancellation)
    {
        var code = new NodeCode(protocol, cancellation);
        var survey = new Survey(code);
        foreach (var member in protocol.Type.GetMembers()) survey.Read(member, sources);
        survey.SetAsideDetachedCode();
        return code;
    }

    void Read(ISymbol member, Sources sources)
    {
        code.Cancellation.ThrowIfCancellationRequested();
        var method = (member as IMethodSymbol)?.Implementation();
        if (member is ITypeSymbol || code.RoutineOf(method) is not null) return;
        foreach (var body in sources.CodeOf(method ?? member, code.Cancellation))
        {
            var routine = code.Add(new(method, body, null) { Detachment = Detachment(method) });
            Visit(body, routine);
        }
    }

    static string? Detachment(IMethodSymbol? method) => method switch
    {
        null => "is in an initializer",
        { MethodKind: MethodKind.AnonymousFunction } => "is in a lambda",
        { MethodKind: MethodKind.EventAdd or MethodKind.EventRemove } => "is in an event's accessor",
        { MethodKind: MethodKind.Destructor } => "is in a finalizer",
        { IsConditional: true } => "is in a method whose calls a build may leave out",
        { RefKind: not RefKind.None } => "is in a member that returns a reference",
        { IsAsync: true } when !method.ReturnType.IsCongest("NodeTask") => "is in an async method that is no NodeTask",
        _ => null,
    };

    void Visit(IOperation operation, Routine routine)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (operation is INameOfOperation or IAttributeOperation) return;
        routine = RoutineFrom(operation, routine);
        NoteUses(operation, routine);
        NoteStructure(operation, routine);
        VariableUses.Note(operation, routine, code);
        foreach (var child in operation.ChildOperations) Visit(child, routine);
    }

    // Code that runs at another time than the lines around it is a routine of its own.
    Routine RoutineFrom(IOperation operation, Routine outer) => operation switch
    {
        IAnonymousFunctionOperation { Symbol: var lambda } =>
            code.Add(new(lambda, operation, outer) { Detachment = Detachment(lambda) }),
        ILocalFunctionOperation { Symbol: var function } =>
            code.Add(new(function, operation, outer) { Detachment = Detachment(function) }),
        IInvocationOperation call when call.CanBeLeftOut() =>
            code.Add(new(null, operation, outer) { Detachment = "is in a call that a build may leave out" }),
        { Parent: ICatchClauseOperation clause } when clause.Filter == operation =>
            code.Add(new(null, operation, outer) { Detachment = "is in an exception filter" }),
        _ => outer,
    };

    void NoteUses(IOperation operation, Routine routine)
    {
        foreach (var method in operation.Uses().SelectMany(member => member.Methods()))
        {
            // The type of an exchange's message is in the call, and not in the method's declaration.
            var called = ProtocolFacts.IsExchange(method) ? (IMethodSymbol)operation.Target()! : method;
            if (code.Protocol.MessageSentBy(called) is { } message) NoteSend(operation, method, message, routine);
            else if (operation is IMethodReferenceOperation) delegates.Add(method);
            else routine.Callees.Add(method);
        }

        if (!operation.IsInherited("WakeAt")) return;
        routine.SetsAlarm = true;
        code.HasHiddenAlarm |= operation is IMethodReferenceOperation;
    }

    void NoteSend(IOperation operation, IMethodSymbol method, MessageKind message, Routine routine)
    {
        var send = new SendSite(ProtocolFacts.IsExchange(method) ? "SendAll" : method.Name, message, operation.Head());
        if (method.Name.StartsWith("Enqueue", StringComparison.Ordinal))
        {
            code.Queued.Add(message);
        }
        else if (operation is IMethodReferenceOperation)
        {
            SetAside(send, "is made into a delegate");
        }
        else
        {
            code.Sends[operation.Syntax] = send;
            routine.Sends.Add(send);
        }
    }

    void NoteStructure(IOperation operation, Routine routine)
    {
        switch (operation)
        {
            case ILoopOperation loop:
                code.Loops[loop.Syntax] = loop;
                break;
            case ITryOperation:
                code.HasTry = true;
                break;
            case IAwaitOperation:
                routine.Awaits = true;
                break;
            case { Kind: OperationKind.YieldReturn or OperationKind.YieldBreak }:
                routine.Detachment = "is in an iterator";
                break;
            case IReturnOperation when routine is { ReturnsTask: true, Symbol.IsAsync: false }
                && operation.Ancestors().Any(outer => outer is ITryOperation { Finally: not null }):
                code.Obstacles.Add(new(
                    operation.Syntax.GetLocation(),
                    "this returns a task that may be waiting when 'finally' runs",
                    "Make the method async, and await the task"));
                break;
            case IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance }
                when operation.Parent is not (IInvocationOperation or IMemberReferenceOperation):
                handsOutNode = true;
                code.Obstacles.Add(new(
                    operation.Syntax.GetLocation(),
                    "this hands the node to other code, which could send for it",
                    "Pass the values that the code needs, and send from the protocol's own methods"));
                break;
        }
    }

    void SetAsideDetachedCode()
    {
        foreach (var root in code.Routines)
        {
            var isDelegate = root.Symbol is { } symbol && delegates.Contains(symbol);
            var reason = root.Detachment ?? (isDelegate ? "is in a method that is used as a delegate" : null);
            if (reason is null) continue;
            foreach (var routine in code.Reach(root))
            {
                foreach (var send in routine.Sends)
                    SetAside(send, routine == root ? reason : $"has a caller that {reason}");
                foreach (var variable in routine.Writes) variable.IsVolatile |= variable.Owner != routine;
                code.HasHiddenAlarm |= routine.SetsAlarm;
            }
        }

        foreach (var field in code.Variables.Where(variable => variable.Owner is null))
            field.IsVolatile |= handsOutNode;
    }

    void SetAside(SendSite send, string reason) => code.Obstacles.Add(new(
        send.Location,
        $"this send {reason}, and the compiler cannot tell how often that runs",
        $"Send from a loop or a method of the protocol, or use {send.Method.Replace("Send", "Enqueue")}",
        send));
}
