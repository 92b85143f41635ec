using Congest.Generator.Calls;
using Congest.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Congest.Generator.Loads;

/// <summary>Code that the analysis cannot follow, and that may send.</summary>
/// <param name="Location">Where it is.</param>
/// <param name="Cause">A clause that says what it does.</param>
/// <param name="Advice">A sentence that says what to write instead.</param>
/// <param name="Send">The send, if it is one.</param>
sealed record Obstacle(Location Location, string Cause, string Advice, SendSite? Send = null);

/// <summary>The routines, variables and sends of one protocol, as <see cref="Survey"/> found them.</summary>
sealed class NodeCode(ProtocolFacts protocol, CancellationToken cancellation)
{
    readonly Dictionary<IMethodSymbol, Routine> bySymbol = new(SymbolEqualityComparer.Default);
    readonly Dictionary<ISymbol, Variable> variables = new(SymbolEqualityComparer.Default);
    readonly Dictionary<Routine, HashSet<Routine>> reaches = [];
    readonly Dictionary<Routine, bool> matters = [];

    public ProtocolFacts Protocol => protocol;

    public CancellationToken Cancellation => cancellation;

    public List<Routine> Routines { get; } = [];

    /// <summary>By their syntax, which is all that an operation shares with its copy in a control-flow graph.</summary>
    public Dictionary<SyntaxNode, SendSite> Sends { get; } = [];

    public Dictionary<SyntaxNode, ILoopOperation> Loops { get; } = [];

    public HashSet<MessageKind> Queued { get; } = [];

    public List<Obstacle> Obstacles { get; } = [];

    public bool HasTry { get; set; }

    /// <summary>Whether <c>WakeAt</c> may be called where the analysis does not see it.</summary>
    public bool HasHiddenAlarm { get; set; }

    public IEnumerable<Variable> Variables => variables.Values;

    public Routine Add(Routine routine)
    {
        Routines.Add(routine);
        if (routine.Symbol is { } symbol) bySymbol[symbol] = routine;
        return routine;
    }

    public Routine? RoutineOf(IMethodSymbol? method) =>
        method is not null && bySymbol.TryGetValue(method.Implementation(), out var routine) ? routine : null;

    /// <summary>The routine behind a method, if running it can change a load or what decides one.</summary>
    public Routine? Followed(IMethodSymbol? method)
    {
        if (RoutineOf(method) is not { Detachment: null } routine) return null;
        if (!matters.ContainsKey(routine)) matters[routine] = Matters(routine);
        return matters[routine] ? routine : null;
    }

    /// <summary>A routine, and all that it may call.</summary>
    public HashSet<Routine> Reach(Routine start)
    {
        if (reaches.TryGetValue(start, out var known)) return known;
        HashSet<Routine> reached = [start];
        Stack<Routine> pending = new(reached);
        while (pending.Count > 0)
        {
            foreach (var callee in pending.Pop().Callees.Select(RoutineOf).OfType<Routine>())
            {
                if (reached.Add(callee)) pending.Push(callee);
            }
        }

        return reaches[start] = reached;
    }

    public SendSite? SendAt(IOperation operation) =>
        operation is IInvocationOperation { IsImplicit: false } && Sends.TryGetValue(operation.Syntax, out var send)
            ? send
            : null;

    /// <summary>The local, parameter, field or automatic property that an operation names.</summary>
    public Variable? VariableOf(IOperation operation) => operation switch
    {
        ILocalReferenceOperation reference => VariableOf(reference.Local),
        IParameterReferenceOperation reference => VariableOf(reference.Parameter),
        IMemberReferenceOperation { Member: var member } when protocol.Declares(member) && member.IsStorage() =>
            VariableOf(member.OriginalDefinition),
        _ => null,
    };

    public Variable VariableOf(ISymbol symbol)
    {
        if (variables.TryGetValue(symbol, out var known)) return known;
        var isAlias = symbol is ILocalSymbol { IsRef: true } or IParameterSymbol { RefKind: not RefKind.None };
        return variables[symbol] = new(RoutineOf(symbol.ContainingSymbol as IMethodSymbol))
        {
            IsVolatile = isAlias,
            IsYesOrNo = IsYesOrNo(symbol),
        };
    }

    static bool IsYesOrNo(ISymbol variable)
    {
        var type = (variable as ILocalSymbol)?.Type
            ?? (variable as IParameterSymbol)?.Type
            ?? (variable as IFieldSymbol)?.Type
            ?? ((IPropertySymbol)variable).Type;
        return type is { SpecialType: SpecialType.System_Boolean } or { IsReferenceType: true }
            || type.NullableValue() is not null;
    }

    bool Matters(Routine routine) =>
        routine.ReturnsTask
        || routine.Symbol?.ReturnType.SpecialType == SpecialType.System_Boolean
        || Reach(routine).Any(reached => reached.Sends.Count > 0 || reached.SetsAlarm || WritesOutside(reached));

    // A field is remembered only if something tests it.
    static bool WritesOutside(Routine routine) =>
        routine.Writes.Any(variable => variable.Owner is null ? variable.Tests > 0 : variable.Owner != routine);
}
